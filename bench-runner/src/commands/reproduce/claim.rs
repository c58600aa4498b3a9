//! Measuring what the paper says about a sort.

use std::collections::hash_map::{Entry, HashMap};

use indicatif::ProgressBar;
use quickxsort_core::registry::{Registry, Role, Sort};
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::measure::{self, Case, Sample, Workload};
use quickxsort_harness::names::resolve;
use quickxsort_harness::theory::{self, Expectation, MAX_EXACT_N};

use super::row::Row;
use super::verdict::{Estimate, Evidence, Judgement, Statement, TREND_STEP, Verdict};
use super::worst;
use crate::cli::Reproduce;
use crate::output;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Quantity {
    B,
    /// The greatest b on the costliest inputs that we know, from n / 2 to n.
    WorstB,
    /// b, less that of X.
    Penalty,
    Comparisons,
    StddevPerN,
    VariancePerNSquared,
}

/// In a claim's place for a sort: lg n!.
pub(super) const LOWER_BOUND: &str = "lower bound";

/// The least difference that a run must be able to see: in b, and as a share of a standard deviation.
pub(super) const RESOLUTION: f64 = 0.05;

/// What the paper says about one sort, and where to test it.
pub(super) struct Claim {
    pub(super) sort: String,
    pub(super) quantity: Quantity,
    pub(super) n: usize,
    pub(super) runs: u32,
    pub(super) statement: Statement,
    /// Why ours is known to differ.
    pub(super) cause: Option<&'static str>,
}

/// By sort, n and runs. Several claims may be about the same runs.
type Counts = HashMap<(String, usize, u32), Sample>;

pub(super) fn run(
    registry: &Registry,
    table: &'static str,
    claims: &[Claim],
    args: &Reproduce,
) -> Result<Vec<Row>> {
    let plan = |claim: &Claim| {
        let runs = args.runs.unwrap_or(claim.runs);
        let case = Case::counted(Workload::RANDOM, claim.n, runs, args.seed);
        let sort =
            (claim.sort != LOWER_BOUND).then(|| resolve(registry, &claim.sort)).transpose()?;
        case.check(sort.as_slice())?;
        let work =
            if claim.quantity == Quantity::WorstB { worst::work(claim.n) } else { case.work() };
        Ok((sort, runs, work))
    };
    let plans: Vec<_> = claims.iter().map(plan).collect::<Result<_>>()?;
    let progress = output::progress(plans.iter().map(|(.., work)| work).sum());
    let mut counts = Counts::new();
    let row = |(claim, (sort, runs, _)): (&Claim, &(Option<Sort>, u32, u64))| match sort {
        Some(sort) if claim.quantity == Quantity::WorstB => {
            claim.worst_row(table, registry, sort, args.seed, &progress)
        }
        Some(sort) => Ok(claim.row(
            table,
            Some(sort),
            claim.evidence(sort, *runs, args.seed, &mut counts, &progress)?,
        )),
        None => Ok(claim.row(table, None, lower_bound(claim.n))),
    };
    claims.iter().zip(&plans).map(row).collect()
}

fn lower_bound(n: usize) -> Evidence {
    let b = measure::b(measure::lg_factorial(n), n).unwrap_or(0.0);
    let (limit, stirling) =
        (-std::f64::consts::LOG2_E, (std::f64::consts::TAU * n as f64).log2() / 2.0);
    Evidence {
        measured: (b, 0.0),
        runs: 0,
        resolution: RESOLUTION,
        limit: Some(limit),
        at_n: Some(limit + stirling / n as f64),
        trend: Vec::new(),
    }
}

/// A base case's b oscillates with lg n. This is its limit along n, 2n, 4n and so on.
fn periodic_limit(sort: &Sort, n: usize) -> Option<f64> {
    let cost = sort.entry().cost();
    let mean = cost.mean.filter(|_| cost.is_average && sort.entry().role() == Role::Base)?;
    let far = n << 22u32.saturating_sub(n.ilog2());
    measure::b(mean(far), far)
}

impl Claim {
    fn worst_row(
        &self,
        table: &'static str,
        registry: &Registry,
        sort: &Sort,
        seed: u64,
        progress: &ProgressBar,
    ) -> Result<Row> {
        let worst = worst::up_to(registry, sort, self.n, seed, progress)?;
        let shorter =
            |step| worst::up_to(registry, sort, self.n / step, seed, &ProgressBar::hidden());
        let trend = self.trend(worst.b, |step| Ok((shorter(step)?.b, 0.0)))?;
        let (measured, resolution) = ((worst.b, 0.0), RESOLUTION);
        let evidence = Evidence { measured, runs: 1, resolution, limit: None, at_n: None, trend };
        Ok(Row { n: worst.n, input: Some(worst.input), ..self.row(table, Some(sort), evidence) })
    }

    /// If the `measured` value is above a bound, those at lengths that are shorter by a factor.
    fn trend(
        &self,
        measured: f64,
        at: impl FnMut(usize) -> Result<Estimate>,
    ) -> Result<Vec<Estimate>> {
        let is_above = matches!(self.statement, Statement::AtMost(high) if measured > high);
        [TREND_STEP * TREND_STEP, TREND_STEP].into_iter().filter(|_| is_above).map(at).collect()
    }

    fn evidence(
        &self,
        sort: &Sort,
        runs: u32,
        seed: u64,
        counted_before: &mut Counts,
        progress: &ProgressBar,
    ) -> Result<Evidence> {
        let mut at = |n: usize, runs: u32, progress: &ProgressBar| {
            let counts = match counted_before.entry((sort.to_string(), n, runs)) {
                Entry::Occupied(known) => {
                    progress.inc(u64::from(runs) * n as u64);
                    known.into_mut()
                }
                Entry::Vacant(new) => new
                    .insert(Case::counted(Workload::RANDOM, n, runs, seed).counts(sort, progress)?),
            };
            self.estimate(sort, counts, n)
                .ok_or_else(|| Error::Run(format!("{sort} gave no count at n = {n}")))
        };
        let measured = at(self.n, runs, progress)?;
        let shorter = |step| at(self.n / step, runs * step as u32, &ProgressBar::hidden());
        let trend = self.trend(measured.0, shorter)?;
        let resolution = RESOLUTION
            * match self.quantity {
                Quantity::B | Quantity::WorstB | Quantity::Penalty => 1.0,
                Quantity::Comparisons => self.n as f64,
                Quantity::StddevPerN => self.statement.range().1,
                Quantity::VariancePerNSquared => 2.0 * self.statement.range().1,
            };
        let (limit, at_n) = self.predict(sort);
        Ok(Evidence { measured, runs, resolution, limit, at_n, trend })
    }

    fn estimate(&self, sort: &Sort, counts: &Sample, n: usize) -> Option<Estimate> {
        let of = |sample: &Sample, scale: f64| {
            Some((sample.mean()? / scale, sample.standard_error()? / scale))
        };
        // A few runs misjudge their own error, which the theory may know.
        let known = (theory::predict(sort, None).stddev_per_n)
            .filter(|&stddev| stddev > 0.0 && counts.0.len() < 100)
            .map(|stddev| stddev / (counts.0.len() as f64).sqrt());
        let b = || {
            let error = counts.standard_error()? / n as f64;
            Some((measure::b(counts.mean()?, n)?, known.unwrap_or(error)))
        };
        let variance = || of(&counts.squared_deviations(), (n as f64).powi(2));
        match self.quantity {
            Quantity::B | Quantity::WorstB => b(),
            Quantity::Penalty => {
                b().zip(sort.entry().cost().estimate).map(|((b, error), of_x)| (b - of_x, error))
            }
            Quantity::Comparisons => of(counts, 1.0),
            Quantity::StddevPerN => {
                variance().map(|(v, error)| (v.sqrt(), error / (2.0 * v.sqrt()).max(f64::EPSILON)))
            }
            Quantity::VariancePerNSquared => variance(),
        }
    }

    /// Our theory's limit for the quantity, and its value at the claim's n.
    fn predict(&self, sort: &Sort) -> (Option<f64>, Option<f64>) {
        let (n, limit) = (self.n as f64, theory::predict(sort, None));
        let is_needed = matches!(
            self.statement,
            Statement::Limit { .. } | Statement::Measured { runs: Some(_), .. }
        );
        // Past the table's end, a value repeats with each doubling of n, but for terms that about halve.
        // Adding the last step once more leaves some 0.002 of those in b.
        let near = self.n >> self.n.div_ceil(MAX_EXACT_N).next_power_of_two().ilog2();
        let exact = is_needed.then(|| Expectation::of(sort, near).ok()).flatten();
        let at_n = |at: &dyn Fn(usize) -> Option<f64>| {
            if near == self.n { at(near) } else { Some(2.0 * at(near)? - at(near / 2)?) }
        };
        let b = at_n(&|n| measure::b(exact.as_ref()?.at(n)?, n));
        let variance = at_n(&|n| Some(exact.as_ref()?.variance_at(n)? / (n * n) as f64));
        match self.quantity {
            Quantity::B => (periodic_limit(sort, self.n).or(limit.b), b),
            Quantity::WorstB => (None, None),
            Quantity::Penalty => {
                (limit.penalty, b.zip(sort.entry().cost().estimate).map(|(b, of_x)| b - of_x))
            }
            Quantity::Comparisons => (limit.b.map(|b| n * (n.log2() + b)), None),
            Quantity::StddevPerN => (limit.stddev_per_n, variance.map(f64::sqrt)),
            Quantity::VariancePerNSquared => (limit.stddev_per_n.map(|s| s * s), variance),
        }
    }

    fn row(&self, table: &'static str, sort: Option<&Sort>, evidence: Evidence) -> Row {
        let Judgement { verdict, decisive, tolerance, runs_needed } =
            self.statement.judge(&evidence);
        let (low, high) = self.statement.range();
        Row {
            table,
            sort: sort.map_or(self.sort.clone(), Sort::to_string),
            quantity: match self.quantity {
                Quantity::B => "b",
                Quantity::WorstB => "worst_b",
                Quantity::Penalty => "penalty",
                Quantity::Comparisons => "comparisons",
                Quantity::StddevPerN => "stddev_per_n",
                Quantity::VariancePerNSquared => "variance_per_n2",
            },
            n: self.n,
            runs: evidence.runs,
            published_low: low,
            published_high: Some(high),
            predicted: evidence.limit,
            measured: Some(evidence.measured.0),
            standard_error: Some(evidence.measured.1),
            tolerance: Some(tolerance),
            agrees: verdict.agrees(),
            tests: self.statement.name(),
            predicted_at_n: evidence.at_n,
            measured_at_a_sixteenth: evidence.trend.first().map(|estimate| estimate.0),
            measured_at_a_quarter: evidence.trend.last().map(|estimate| estimate.0),
            verdict,
            cause: self.cause.filter(|_| verdict == Verdict::Differs),
            runs_needed,
            decisive: decisive.0,
            decided_by: Some(decisive.1),
            ..Row::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::experiments::{ALL, Design};
    use super::*;

    /// The verdict on the first claim about `right` in `table`, with `sort` in its place.
    fn verdict(table: &str, right: &str, sort: &str, n: usize, runs: u32) -> Verdict {
        let experiment = ALL.iter().find(|experiment| experiment.name == table).unwrap();
        let Design::Counts(claims) = experiment.design else { unreachable!() };
        let claim = claims(false).into_iter().find(|claim| claim.sort == right).unwrap();
        let claim = Claim { n, ..claim };
        let sort = resolve(&Registry::load().unwrap(), sort).unwrap();
        claim
            .row(
                "",
                Some(&sort),
                claim.evidence(&sort, runs, 1, &mut Counts::new(), &ProgressBar::hidden()).unwrap(),
            )
            .verdict
    }

    #[test]
    fn a_wrong_algorithm_in_a_rows_place_differs() {
        for (table, right, wrong, n, runs) in [
            ("milestones", "combination", "one-two-insertion", 8000, 200),
            ("milestones", "weak-heapsort", "bottom-up-heapsort", 50_000, 3),
            (
                "milestones",
                "mergesort/combination/sqrt",
                "mergesort/binary-insertion/sqrt",
                1 << 19,
                2,
            ),
            ("penalties", "mergesort/none/median:3", "reinhardt/none/median:3", 1024, 300),
            ("comparisons", "mergesort/none/median:1", "mergesort/none/median:3", 1 << 13, 6),
            ("base-cases", "binary-insertion", "one-two-insertion", 512, 200),
        ] {
            assert_ne!(verdict(table, right, right, n, runs), Verdict::Differs, "{right}");
            assert_eq!(verdict(table, right, wrong, n, runs), Verdict::Differs, "{wrong}");
        }
    }
}
