//! Holding a measured count against a published one.

use quickxsort_core::registry::{Registry, Sort};

use super::Row;
use crate::args::resolve;
use crate::cli::Reproduce;
use crate::error::Result;
use crate::measure::{self, Case, Element, Sample, Workload};
use crate::output::{self, Column, Table, fixed};
use crate::theory;

/// A difference of more standard errors than this is not put down to chance.
const STANDARD_ERRORS: f64 = 4.0;

#[derive(Clone, Copy)]
pub(super) enum Quantity {
    B,
    /// b, less that of X.
    Penalty,
    Comparisons,
    StddevPerN,
    VariancePerNSquared,
}

/// What the paper says about one sort, and how to test it.
pub(super) struct Claim {
    pub(super) sort: String,
    pub(super) quantity: Quantity,
    pub(super) n: usize,
    pub(super) runs: u32,
    /// The published range; one figure has both ends equal, and an upper bound has no lower end.
    pub(super) low: Option<f64>,
    pub(super) high: f64,
    /// The runs behind the published figure, if it was measured and so has an error of its own.
    pub(super) published_runs: Option<u32>,
    /// What rounding and lower-order terms may add. `None` if the two figures are not comparable.
    pub(super) allowance: Option<f64>,
}

pub(super) fn run(
    registry: &Registry,
    table: &'static str,
    claims: &[Claim],
    args: &Reproduce,
) -> Result<(Vec<Row>, Table)> {
    let plan = |claim: &Claim| {
        let case = Case {
            element: Element::U32,
            workload: Workload::RANDOM,
            n: claim.n,
            ranks: None,
            runs: args.runs.unwrap_or(claim.runs),
            seed: args.seed,
            count: true,
            time: false,
        };
        let sorts = [resolve(registry, &claim.sort)?];
        case.check(&sorts).map(|()| (case, sorts))
    };
    let plans: Vec<_> = claims.iter().map(plan).collect::<Result<_>>()?;
    let progress = output::progress(plans.iter().map(|(case, _)| case.work()).sum());
    let mut rows = Vec::new();
    for (claim, (case, sorts)) in claims.iter().zip(&plans) {
        let counts = &case.measure(sorts, &progress)?[0].comparisons;
        rows.push(claim.judge(table, &sorts[0], counts));
    }
    let table = tabulate(&rows, claims);
    Ok((rows, table))
}

impl Claim {
    fn judge(&self, table: &'static str, sort: &Sort, counts: &Sample) -> Row {
        let runs = counts.0.len() as u32;
        let (quantity, predicted, estimate) = self.evaluate(sort, counts);
        let (measured, standard_error) = estimate.unzip();
        // The published mean is taken to scatter as ours does.
        let both = self
            .published_runs
            .map_or(1.0, |theirs| (1.0 + f64::from(runs) / f64::from(theirs)).sqrt());
        let tolerance = self
            .allowance
            .map(|allowance| allowance + STANDARD_ERRORS * both * standard_error.unwrap_or(0.0));
        let within = |tolerance| self.low.unwrap_or(f64::MIN) - tolerance..=self.high + tolerance;
        Row {
            table,
            sort: sort.to_string(),
            quantity,
            n: self.n,
            runs,
            published_low: self.low,
            published_high: Some(self.high),
            predicted,
            measured,
            standard_error,
            tolerance,
            agrees: tolerance
                .map(|tolerance| measured.is_some_and(|m| within(tolerance).contains(&m))),
        }
    }

    /// The quantity's name, its prediction, and its measured value with a standard error.
    fn evaluate(
        &self,
        sort: &Sort,
        counts: &Sample,
    ) -> (&'static str, Option<f64>, Option<(f64, f64)>) {
        let (n, theory) = (self.n as f64, theory::predict(sort, None));
        let estimate = |sample: &Sample| sample.mean().zip(sample.standard_error());
        let b =
            estimate(counts).and_then(|(mean, error)| Some((measure::b(mean, self.n)?, error / n)));
        let variance =
            estimate(&counts.squared_deviations()).map(|(v, error)| (v / n / n, error / n / n));
        match self.quantity {
            Quantity::B => ("b", theory.b, b),
            Quantity::Penalty => {
                let of_x = sort.entry().cost().estimate;
                ("penalty", theory.penalty, b.zip(of_x).map(|((b, error), of_x)| (b - of_x, error)))
            }
            Quantity::Comparisons => {
                ("comparisons", theory.b.map(|b| n * (n.log2() + b)), estimate(counts))
            }
            Quantity::StddevPerN => {
                let root =
                    |(v, error): (f64, f64)| (v.sqrt(), error / (2.0 * v.sqrt()).max(f64::EPSILON));
                ("stddev_per_n", theory.stddev_per_n, variance.map(root))
            }
            Quantity::VariancePerNSquared => {
                ("variance_per_n2", theory.stddev_per_n.map(|s| s * s), variance)
            }
        }
    }
}

fn tabulate(rows: &[Row], claims: &[Claim]) -> Table {
    let cells = |(row, claim): (&Row, &Claim)| {
        let decimals = if matches!(claim.quantity, Quantity::Comparisons) { 0 } else { 4 };
        let high = claim.high;
        let published = match claim.low {
            None => format!("≤ {high:.decimals$}"),
            Some(low) if low == high => format!("{high:.decimals$}"),
            Some(low) => format!("{low:.2}..{high:.2}"),
        };
        let length = if row.n.is_power_of_two() && row.n > 9999 {
            format!("2^{}", row.n.ilog2())
        } else {
            row.n.to_string()
        };
        vec![
            row.sort.as_str().into(),
            length.into(),
            row.runs.to_string().into(),
            published.into(),
            fixed(row.predicted, decimals),
            fixed(row.measured, decimals),
            fixed(row.standard_error, decimals),
            row.agrees.map(|agrees| if agrees { "yes" } else { "NO" }.to_owned()).into(),
        ]
    };
    let headers = ["n", "runs", "published", "predicted", "measured", "±", "agrees"];
    Table {
        columns: [Column::text("sort")].into_iter().chain(headers.map(Column::number)).collect(),
        rows: rows.iter().zip(claims).map(cells).collect(),
        notes: vec![format!(
            "± is the standard error. A row agrees within {STANDARD_ERRORS} of them, the published \
             figure's included, plus the allowance."
        )],
        ..Table::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_disagrees_only_beyond_its_errors_and_allowance() {
        let sort = resolve(&Registry::load().unwrap(), "mergesort").unwrap();
        // The mean is 100, and its standard error 1.
        let counts = Sample(vec![99.0, 101.0]);
        let agrees = |low, high, published_runs, allowance| {
            let quantity = Quantity::Comparisons;
            let claim = Claim {
                sort: String::new(),
                quantity,
                n: 30,
                runs: 2,
                low,
                high,
                published_runs,
                allowance,
            };
            claim.judge("", &sort, &counts).agrees
        };
        assert_eq!(agrees(Some(103.9), 103.9, None, Some(0.0)), Some(true));
        assert_eq!(agrees(Some(105.0), 105.0, None, Some(0.0)), Some(false));
        assert_eq!(agrees(Some(105.0), 105.0, Some(2), Some(0.0)), Some(true));
        assert_eq!(agrees(Some(105.0), 105.0, None, Some(1.5)), Some(true));
        assert_eq!(agrees(None, 500.0, None, Some(0.0)), Some(true));
        assert_eq!(agrees(None, 95.0, None, Some(0.0)), Some(false));
        assert_eq!(agrees(None, 95.0, None, None), None);
    }
}
