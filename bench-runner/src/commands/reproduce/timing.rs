//! The paper's running-time experiments. It gives them as plots of another machine, so there is no
//! figure to hold ours against.

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::{
    Case, Element, LARGE_SPREAD, Load, Measurement, Workload, is_ahead,
};
use quickxsort_harness::names::resolve;

use super::row::Row;
use super::verdict::Verdict;
use crate::cli::Reproduce;
use crate::output::{self, Column, Table, fixed, percent};

/// The first stands for the paper's `std::sort`, and is the baseline.
const SORTS: [&str; 15] = [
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
    "external-mergesort/straight-insertion",
    "in-situ-mergesort",
    "block-mergesort",
    "std-stable",
];

pub(super) fn run(
    registry: &Registry,
    name: &'static str,
    element: Element,
    args: &Reproduce,
    loads: &mut Vec<Load>,
) -> Result<(Vec<Row>, Table)> {
    let (exponents, runs): (&[u32], _) =
        if args.paper { (&[10, 16, 22, 28], 100) } else { (&[10, 14, 18], 5) };
    let runs = args.runs.unwrap_or(runs);
    let sorts: Vec<_> =
        SORTS.iter().map(|label| resolve(registry, label)).collect::<Result<_>>()?;
    let case = |exponent: &u32| {
        let counted = Case::counted(Workload::RANDOM, 1 << exponent, runs, args.seed);
        Case { element, count: false, time: true, ..counted }
    };
    let cases: Vec<Case> = exponents.iter().map(case).collect();
    cases.iter().try_for_each(|case| case.check(&sorts))?;
    output::warn_if_debug_build();

    let numbers = ["n", "ns per\nn lg n", "±", "ratio to\nintrosort"].map(Column::number);
    let verdict = Column::number("verdict").lesser(0);
    let mut table = Table {
        columns: [Column::text("sort")].into_iter().chain(numbers).chain([verdict]).collect(),
        notes: vec![format!(
            "Time is the median, ± half the interquartile range; ? marks over {:.0}%. The best is marked only if it is ahead by more than the spreads.",
            100.0 * LARGE_SPREAD
        )],
        ..Table::default()
    };
    let mut rows = Vec::new();
    let progress = output::progress(cases.iter().map(Case::work).sum::<u64>() * sorts.len() as u64);
    for case in &cases {
        let results = case.measure(&sorts, &progress)?;
        let scaled = |ns: Option<f64>| Some(ns? / (case.n as f64 * (case.n as f64).log2()));
        loads.extend(results.iter().map(|result| result.load));
        let time =
            |result: &Measurement| Some((result.times.median()?, result.times.relative_spread()));
        for (i, (sort, result)) in sorts.iter().zip(&results).enumerate() {
            let others = results[..i].iter().chain(&results[i + 1..]).filter_map(time);
            let is_best = time(result).is_some_and(|own| is_ahead(own, others));
            let is_noisy =
                result.times.relative_spread().is_some_and(|spread| spread > LARGE_SPREAD);
            let measured = scaled(result.times.median());
            table.rows.push(vec![
                sort.to_string().into(),
                format!("2^{}", case.n.ilog2()).into(),
                fixed(measured, 2).best_if(is_best).noisy_if(is_noisy),
                percent(result.times.spread(), result.times.median()),
                fixed(result.times.ratios_to(&results[0].times).median(), 2),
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
