//! The paper's proposition that a bad case of median-of-√n is exponentially unlikely.

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::{self, Case, Sample, Workload};
use quickxsort_harness::names::resolve;

use super::row::Row;
use crate::cli::Reproduce;
use crate::output::{self, Column, Table, fixed, signed};

/// A bad case takes this many comparisons for each element beyond the worst case of X.
const BAD: f64 = 6.0;

pub(super) fn run(
    registry: &Registry,
    name: &'static str,
    args: &Reproduce,
) -> Result<(Vec<Row>, Table)> {
    let (sizes, times) = if args.paper { (4, 10) } else { (3, 1) };
    let case = |&(lg, runs): &(u32, u32)| {
        Case::counted(Workload::RANDOM, 1 << lg, args.runs.unwrap_or(runs * times), args.seed)
    };
    let cases = Vec::from_iter(
        [(8, 200_000), (12, 40_000), (16, 4000), (20, 400)].iter().take(sizes).map(case),
    );
    let progress = output::progress(cases.iter().map(|case| case.work()).sum());
    let sort = resolve(registry, "mergesort/sqrt")?;
    let bound = sort.entry().cost().worst.map(|worst| worst + BAD);

    let headers = [
        "n",
        "runs",
        "least\nb",
        "mean\nb",
        "greatest\nb",
        "stddev",
        "bad\nabove",
        "chance\nat most",
        "bad\nruns",
    ];
    let (mut rows, mut table) =
        (Vec::new(), Table { columns: headers.map(Column::number).into(), ..Table::default() });
    for case in &cases {
        let n = case.n;
        let b = Sample(
            case.counts(&sort, &progress)?
                .0
                .iter()
                .filter_map(|&count| measure::b(count, n))
                .collect(),
        );
        let [least, greatest] = [f64::min, f64::max].map(|pick| b.0.iter().copied().reduce(pick));
        table.rows.push(vec![
            format!("2^{}", n.ilog2()).into(),
            case.runs.to_string().into(),
            signed(least, 3),
            signed(b.mean(), 3),
            signed(greatest, 3),
            fixed(b.stddev(), 4),
            signed(bound, 2),
            fixed(Some(0.75f64.powf((n as f64).powf(0.25))), 4),
            bound.map(|bound| b.0.iter().filter(|&&b| b > bound).count().to_string()).into(),
        ]);
        rows.push(Row {
            table: name,
            sort: sort.to_string(),
            quantity: "b",
            n,
            runs: case.runs,
            published_high: bound,
            measured: b.mean(),
            standard_error: b.standard_error(),
            tests: "tail",
            least,
            greatest,
            ..Row::default()
        });
    }
    Ok((rows, table))
}
