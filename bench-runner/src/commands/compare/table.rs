//! `compare`'s tables: one for each kind of input, and a legend after the last.

use quickxsort_harness::measure::{Case, budget};

use super::Group;
use super::row::{LONGEST_EXACT, Row};
use crate::output::{Cell, Column, Table, fixed, grouped, percent, signed};

pub(super) fn all(groups: &[Group], baseline: &str) -> Vec<Table> {
    let mut tables: Vec<Table> = groups.iter().map(table).collect();
    if let Some((table, Group { case, .. })) = tables.last_mut().zip(groups.last()) {
        table.notes.extend((case.count && case.ranks.is_none()).then(|| {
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
        if groups.iter().any(|group| group.rows.iter().any(|row| row.is_typed)) {
            table.notes.push(format!(
                "A sort that takes no comparator has no counts. The library's instruction set here is {}.",
                crate::linked::instruction_set()
            ));
        }
    }
    tables
}

/// Whether `row` has the fewest comparisons among several `rows`, and whether it is the fastest.
pub(super) fn best(rows: &[Row], row: &Row) -> [bool; 2] {
    let figures: [fn(&Row) -> Option<f64>; 2] = [|row| row.comparisons.mean, |row| row.time.rank()];
    figures.map(|figure| {
        let least = rows.iter().filter_map(figure).reduce(f64::min);
        rows.len() > 1 && least.is_some() && figure(row) == least
    })
}

pub(super) fn runs_and_seed(Case { runs, seed, .. }: &Case) -> String {
    format!("{runs} run{}, seed {seed}", if *runs == 1 { "" } else { "s" })
}

fn table(group @ Group { case, rows }: &Group) -> Table {
    let (mut columns, number) = (vec![Column::text("sort")], Column::number);
    if case.count {
        columns.push(number("comparisons").lesser(1));
        columns.push(number(if case.ranks.is_some() { "per\nelem." } else { "b" }));
        columns.push(number("±").lesser_as(4, "± of the comparisons"));
    }
    if case.count && case.ranks.is_none() {
        columns.extend([number("pred.\nb"), number("over\nlg n!").lesser(0)]);
    }
    if case.time {
        let spread = number("±").lesser_as(3, "± of the time");
        columns.extend([number("ns per\nelem."), spread, number("ratio")]);
    }
    columns.push(number("heap\nbytes").lesser(2));
    // A sort that was stopped says so in the first column, which must then stay.
    if case.count && rows.iter().any(|row| row.over_budget) {
        columns[1] = number("comparisons");
    }

    let cells = |row: &Row| {
        let [is_fewest, is_fastest] = best(rows, row);
        let mut cells = vec![row.sort.as_str().into()];
        if case.count {
            cells.extend(count_cells(row, is_fewest, case.ranks.is_some()));
        }
        if case.time {
            cells.extend(time_cells(row, is_fastest));
        }
        cells.push(row.heap_bytes.map(|bytes| bytes.to_string()).into());
        if row.over_budget {
            cells[1] = "over budget".into();
        }
        cells
    };
    let (input, n) = (group.input(), grouped(case.n as u64));
    let ranks = match &case.ranks {
        Some(ranks) if ranks.len() == 1 => format!(", rank {}", grouped(ranks.start as u64)),
        Some(ranks) => format!(", top {}", grouped(ranks.len() as u64)),
        None => String::new(),
    };
    let stopped = format!("Over budget: stopped after {} comparisons.", grouped(budget(case.n)));
    Table {
        title: format!("{input}, n = {n}{ranks}, {}", runs_and_seed(case)),
        columns,
        rows: rows.iter().map(cells).collect(),
        notes: rows.iter().any(|row| row.over_budget).then_some(stopped).into_iter().collect(),
    }
}

fn count_cells(Row { comparisons: c, .. }: &Row, is_fewest: bool, selects: bool) -> Vec<Cell> {
    let mean =
        |mean: f64| if mean < 999.5 { format!("{mean:.2}") } else { grouped(mean.round() as u64) };
    let figure = if selects { fixed(c.per_element, 3) } else { signed(c.b, 3) };
    let mut cells =
        vec![c.mean.map(mean).into(), figure.best_if(is_fewest), fixed(c.b_standard_error, 3)];
    if !selects {
        cells.extend([signed(c.predicted_b, 3), fixed(c.above_bound, 3)]);
    }
    cells
}

fn time_cells(Row { time, .. }: &Row, is_fastest: bool) -> [Cell; 3] {
    let spread = percent(time.spread, time.ns_per_element);
    [fixed(time.ns_per_element, 1), spread, fixed(time.ratio, 2).best_if(is_fastest)]
}
