//! The paper's result that √n is the best sample size.

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::{self, Case, Workload};
use quickxsort_harness::names::resolve;

use super::row::Row;
use super::verdict::{STANDARD_ERRORS, Verdict};
use crate::cli::Reproduce;
use crate::output::{self, Column, Table, fixed, signed};

const EXPONENTS: [f64; 7] = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];
const BEST: usize = 3;

pub(super) fn run(
    registry: &Registry,
    name: &'static str,
    args: &Reproduce,
) -> Result<(Vec<Row>, Table)> {
    let sizes: &[_] =
        if args.paper { &[(18, 4000), (22, 400), (26, 40)] } else { &[(18, 400), (22, 30)] };
    let cases = Vec::from_iter(sizes.iter().map(|&(lg, runs)| {
        Case::counted(Workload::RANDOM, 1 << lg, args.runs.unwrap_or(runs), args.seed)
    }));
    let progress =
        output::progress(cases.iter().map(|case| case.work() * EXPONENTS.len() as u64).sum());

    let number = Column::number;
    let mut columns = vec![Column::text("sort"), number("n"), number("runs").lesser(0)];
    columns.extend(["sample", "b", "±", "over\nE = 1/2", "verdict"].map(number));
    let (mut rows, mut table) = (Vec::new(), Table { columns, ..Table::default() });
    for case in &cases {
        let (n, mut curve) = (case.n, Vec::new());
        for exponent in EXPONENTS {
            let sort = resolve(registry, &format!("mergesort/power:{exponent}"))?;
            let counts = case.counts(&sort, &progress)?;
            let b = counts.mean().and_then(|mean| measure::b(mean, n)).unwrap_or(f64::NAN);
            curve.push((sort, b, counts.standard_error().unwrap_or(f64::NAN) / n as f64));
        }
        let (_, best, best_error) = curve[BEST];
        for (i, (sort, b, error)) in curve.into_iter().enumerate() {
            let (excess, reach) = (b - best, STANDARD_ERRORS * error.hypot(best_error));
            let verdict = match excess.abs() > reach {
                _ if i == BEST => Verdict::None,
                true if excess > 0.0 => Verdict::Agrees,
                true => Verdict::Differs,
                false => Verdict::Inconclusive,
            };
            let row = Row {
                table: name,
                sort: sort.to_string(),
                quantity: "b",
                n,
                runs: case.runs,
                measured: Some(b),
                standard_error: Some(error),
                agrees: verdict.agrees(),
                tests: "optimum",
                verdict,
                ..Row::default()
            };
            let sample = sort.composition().and_then(|parts| parts.median_of(n));
            table.rows.push(vec![
                row.sort.as_str().into(),
                format!("2^{}", n.ilog2()).into(),
                case.runs.to_string().into(),
                sample.map(|k| k.to_string()).into(),
                signed(Some(b), 4),
                fixed(Some(error), 4),
                signed(Some(excess).filter(|_| i != BEST), 4),
                row.verdict_name().into(),
            ]);
            rows.push(row);
        }
    }
    Ok((rows, table))
}
