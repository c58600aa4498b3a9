//! The paper's explanations of its running times, held against simulated counts.

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::simulate::{CACHES, Simulated, Simulation};
use quickxsort_harness::measure::{Case, Workload};
use quickxsort_harness::names::resolve;

use super::row::Row;
use super::verdict::Verdict;
use crate::cli::Reproduce;
use crate::output::{self, Column, Table, fixed};

/// The first is QuickMergesort, which the others are held against.
const SORTS: [&str; 3] =
    ["mergesort/none/sqrt", "external-heapsort/none/sqrt", "external-mergesort"];

/// That a sort has more of something than QuickMergesort, or less.
struct Explanation {
    sort: usize,
    quantity: &'static str,
    of: fn(&Simulated) -> Option<f64>,
    is_more: bool,
}

const EXPLANATIONS: [Explanation; 2] = [
    Explanation {
        sort: 1,
        quantity: "cache_misses",
        of: |figures| figures.cache_misses,
        is_more: true,
    },
    Explanation { sort: 2, quantity: "writes", of: |figures| figures.writes, is_more: false },
];

pub(super) fn run(
    registry: &Registry,
    name: &'static str,
    args: &Reproduce,
) -> Result<(Vec<Row>, Table)> {
    let sorts: Vec<_> =
        SORTS.iter().map(|label| resolve(registry, label)).collect::<Result<_>>()?;
    let exponents: &[u32] = if args.paper { &[16, 20, 24] } else { &[16, 18] };
    let cases = Vec::from_iter(
        exponents.iter().map(|lg| Case::counted(Workload::RANDOM, 1 << lg, 1, args.seed)),
    );
    cases.iter().try_for_each(|case| case.check(&sorts))?;
    let simulation = Simulation { writes: true, events: true };
    let work: u64 = cases.iter().map(|case| case.work() + simulation.work(case)).sum();
    let progress = output::progress(work * sorts.len() as u64);

    let number = Column::number;
    let mut columns =
        vec![Column::text("sort"), number("n"), Column::text("per element"), Column::text("paper")];
    columns.extend(["simulated", "Quick-\nMergesort", "verdict"].map(number));
    let notes = vec![format!(
        "Cache misses are those of data in the first level. The caches have {CACHES}."
    )];
    let (mut rows, mut table) = (Vec::new(), Table { columns, notes, ..Table::default() });
    for case in &cases {
        case.measure(&sorts, &progress)?;
        let figures = simulation.run(case, &Vec::from_iter(sorts.iter().map(Some)), &progress)?;
        for Explanation { sort, quantity, of, is_more } in EXPLANATIONS {
            let (measured, reference) = (of(&figures[sort]), of(&figures[0]));
            let holds = if is_more { measured > reference } else { measured < reference };
            let verdict = if holds { Verdict::Agrees } else { Verdict::Differs };
            let row = Row {
                table: name,
                sort: sorts[sort].to_string(),
                quantity,
                n: case.n,
                runs: 1,
                measured,
                agrees: verdict.agrees(),
                tests: if is_more { "more" } else { "less" },
                verdict,
                reference,
                ..Row::default()
            };
            table.rows.push(vec![
                row.sort.as_str().into(),
                format!("2^{}", case.n.ilog2()).into(),
                quantity.replace('_', " ").into(),
                row.tests.into(),
                fixed(measured, 2),
                fixed(reference, 2),
                row.verdict_name().into(),
            ]);
            rows.push(row);
        }
    }
    Ok((rows, table))
}
