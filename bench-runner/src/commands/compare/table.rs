//! `compare`'s tables: one for each kind of input, and a legend after the last.

use super::Group;
use super::row::{LONGEST_EXACT, Row};
use crate::measure::budget;
use crate::output::{Cell, Column, Table, fixed, grouped, signed};

pub(super) fn all(groups: &[Group], baseline: &str) -> Vec<Table> {
    let mut tables: Vec<Table> = groups.iter().map(table).collect();
    if let Some((table, Group { case, .. })) = tables.last_mut().zip(groups.last()) {
        table.notes.extend(case.count.then(|| {
            format!(
                "b = (comparisons − n lg n) / n, ± its standard error. Its prediction is the limit, \
                 or up to n = {LONGEST_EXACT} exact where the recurrence applies. \
                 Over lg n! is per element. The best is marked."
            )
        }));
        table.notes.extend(case.time.then(|| {
            format!(
                "Time is the median, ± half the interquartile range. Ratios are to {baseline}, run by run."
            )
        }));
    }
    tables
}

fn table(Group { case, rows }: &Group) -> Table {
    let least = |figure: fn(&Row) -> Option<f64>| {
        rows.iter().filter_map(figure).reduce(f64::min).filter(|_| rows.len() > 1)
    };
    let (fewest, fastest) = (least(|row| row.comparisons.b), least(|row| row.time.rank()));

    let mut headers = Vec::new();
    if case.count {
        headers.extend(["comparisons", "b", "±", "pred.\nb", "over\nlg n!"]);
    }
    if case.time {
        headers.extend(["ns per\nelem.", "±", "ratio"]);
    }
    headers.push("heap\nbytes");

    let cells = |row: &Row| {
        let mut cells = vec![row.sort.as_str().into()];
        if case.count {
            cells.extend(count_cells(row, fewest));
        }
        if case.time {
            cells.extend(time_cells(row, fastest));
        }
        cells.push(row.heap_bytes.map(|bytes| bytes.to_string()).into());
        if row.over_budget {
            cells[1] = "over budget".into();
        }
        cells
    };
    let runs = if case.runs == 1 { "1 run".into() } else { format!("{} runs", case.runs) };
    let (element, n) = (case.element.name, grouped(case.n as u64));
    let stopped = format!("Over budget: stopped after {} comparisons.", grouped(budget(case.n)));
    Table {
        title: format!("{element}, {}, n = {n}, {runs}, seed {}", case.workload, case.seed),
        columns: [Column::text("sort")]
            .into_iter()
            .chain(headers.into_iter().map(Column::number))
            .collect(),
        rows: rows.iter().map(cells).collect(),
        notes: rows.iter().any(|row| row.over_budget).then_some(stopped).into_iter().collect(),
    }
}

fn count_cells(Row { comparisons: c, .. }: &Row, fewest: Option<f64>) -> [Cell; 5] {
    let mean =
        |mean: f64| if mean < 999.5 { format!("{mean:.2}") } else { grouped(mean.round() as u64) };
    [
        c.mean.map(mean).into(),
        signed(c.b, 3).best_if(fewest.is_some() && c.b == fewest),
        fixed(c.b_standard_error, 3),
        signed(c.predicted_b, 3),
        fixed(c.above_bound, 3),
    ]
}

fn time_cells(Row { time, .. }: &Row, fastest: Option<f64>) -> [Cell; 3] {
    let spread = time.spread.zip(time.ns_per_element.filter(|&ns| ns > 0.0));
    [
        fixed(time.ns_per_element, 1),
        spread.map(|(spread, ns)| format!("{:.0}%", 100.0 * spread / ns)).into(),
        fixed(time.ratio, 2).best_if(fastest.is_some() && time.ratio == fastest),
    ]
}
