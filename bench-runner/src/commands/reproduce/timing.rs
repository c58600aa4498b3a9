//! The paper's running-time experiments. It gives them as plots of another machine, so there is no
//! figure to hold ours against.

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::{Case, Element, Workload};
use quickxsort_harness::names::resolve;

use super::row::Row;
use super::verdict::Verdict;
use crate::cli::Reproduce;
use crate::output::{self, Column, Table, fixed, percent};

/// The first stands for the paper's `std::sort`, and is the baseline.
const SORTS: [&str; 14] = [
    "introsort",
    "mergesort/straight-insertion/median:1",
    "mergesort-full/straight-insertion/median:3",
    "mergesort/straight-insertion/median:3",
    "reinhardt/straight-insertion/median:3",
    "mergesort/straight-insertion/hybrid",
    "mergesort/merge-insertion-small/hybrid",
    "mergesort/binary-insertion/hybrid",
    "mergesort/merge-insertion/hybrid",
    "external-heapsort/none/median:3",
    "external-mergesort",
    "in-situ-mergesort",
    "block-mergesort",
    "std-stable",
];

pub(super) fn run(
    registry: &Registry,
    name: &'static str,
    element: Element,
    args: &Reproduce,
) -> Result<(Vec<Row>, Table)> {
    let (exponents, runs): (&[u32], _) =
        if args.paper { (&[10, 16, 22, 28], 100) } else { (&[10, 14, 18], 5) };
    let runs = args.runs.unwrap_or(runs);
    let sorts: Vec<_> =
        SORTS.iter().map(|label| resolve(registry, label)).collect::<Result<_>>()?;
    let case = |exponent: &u32| {
        let (workload, n, seed) = (Workload::RANDOM, 1 << exponent, args.seed);
        Case { element, workload, n, ranks: None, runs, seed, count: false, time: true }
    };
    let cases: Vec<Case> = exponents.iter().map(case).collect();
    cases.iter().try_for_each(|case| case.check(&sorts))?;
    output::warn_if_debug_build();

    let numbers = ["n", "ns per\nn lg n", "±", "ratio to\nintrosort"].map(Column::number);
    let verdict = Column::number("verdict").lesser(0);
    let mut table = Table {
        columns: [Column::text("sort")].into_iter().chain(numbers).chain([verdict]).collect(),
        notes: vec!["Time is the median, ± half the interquartile range.".into()],
        ..Table::default()
    };
    let mut rows = Vec::new();
    let progress = output::progress(cases.iter().map(Case::work).sum::<u64>() * sorts.len() as u64);
    for case in &cases {
        let results = case.measure(&sorts, &progress)?;
        let scaled = |ns: Option<f64>| Some(ns? / (case.n as f64 * (case.n as f64).log2()));
        let fastest =
            results.iter().filter_map(|result| scaled(result.times.median())).reduce(f64::min);
        for (sort, result) in sorts.iter().zip(&results) {
            let measured = scaled(result.times.median());
            table.rows.push(vec![
                sort.to_string().into(),
                format!("2^{}", case.n.ilog2()).into(),
                fixed(measured, 2).best_if(measured == fastest),
                percent(result.times.spread(), result.times.median()),
                fixed(result.times.ratio_to(&results[0].times), 2),
                Verdict::NoFigure.name().into(),
            ]);
            rows.push(Row {
                table: name,
                sort: sort.to_string(),
                quantity: "ns_per_n_lg_n",
                n: case.n,
                runs,
                measured,
                standard_error: scaled(result.times.standard_error()),
                tests: "time",
                verdict: Verdict::NoFigure,
                spread: scaled(result.times.spread()),
                ..Row::default()
            });
        }
    }
    Ok((rows, table))
}
