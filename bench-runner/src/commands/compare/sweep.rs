//! A sweep's table: n down the side, and the sorts across.

use super::Group;
use super::row::Row;
use super::table::{best, runs_and_seed};
use crate::output::{Cell, Column, Table, fixed, grouped, signed};

/// The room for a figure with its mark, and for the gap before it.
const FIGURE_WIDTH: usize = 7;
const GAP: usize = 2;

/// One table for each element and pattern; more where the sorts do not fit side by side in `width`.
pub(super) fn tables(
    groups: &[Group],
    baseline: &str,
    selection: &str,
    width: usize,
) -> Vec<Table> {
    let mut tables = Vec::new();
    for groups in groups.chunk_by(|a, b| a.input() == b.input()) {
        let last = &groups[groups.len() - 1];
        let lengths = || groups.iter().map(|group| grouped(group.case.n as u64));
        let side = || Table {
            title: format!("{}{selection}, {}", last.input(), runs_and_seed(last.case)),
            columns: vec![Column::number("n")],
            rows: lengths().map(|n| vec![n.into()]).collect(),
            notes: Vec::new(),
        };
        let room = width.saturating_sub(lengths().map(|n| n.len()).max().unwrap_or(0));
        let (mut table, mut used) = (side(), 0);
        for sort in last.rows.iter().map(|row| row.sort.as_str()) {
            let headers = headers(last, sort, baseline);
            let longest = |header: &String| header.lines().map(|line| line.chars().count()).max();
            let width = |header| GAP + longest(header).unwrap_or(0).max(FIGURE_WIDTH);
            let width: usize = headers.iter().map(width).sum();
            if used > 0 && used + width > room {
                tables.push(std::mem::replace(&mut table, side()));
                used = 0;
            }
            used += width;
            table.columns.extend(headers.iter().map(|header| Column::number(header)));
            for (line, group) in table.rows.iter_mut().zip(groups) {
                let row = group.rows.iter().find(|row| row.sort == sort);
                line.extend(row.into_iter().flat_map(|row| cells(group, row, baseline)));
            }
        }
        tables.push(table);
    }
    if let Some(table) = tables.last_mut() {
        table.notes = legend(groups, baseline);
    }
    tables
}

/// The first stands under the sort's label, which gets a line for each part.
fn headers(Group { case, .. }: &Group, sort: &str, baseline: &str) -> Vec<String> {
    let count = case.count.then_some(if case.ranks.is_some() { "cmp./n" } else { "b" });
    let time = case.time.then_some(if sort == baseline { "ns/n" } else { "ratio" });
    let mut headers: Vec<String> = count.into_iter().chain(time).map(String::from).collect();
    headers[0].insert_str(0, &format!("{}\n", sort.replace('/', "/\n")));
    headers
}

fn cells(Group { case, rows }: &Group, row: &Row, baseline: &str) -> Vec<Cell> {
    let (comparisons, time) = (&row.comparisons, &row.time);
    let count = match case.ranks {
        Some(_) => fixed(comparisons.per_element, 3),
        None => signed(comparisons.b, 3),
    };
    let time =
        if row.sort == baseline { fixed(time.ns_per_element, 1) } else { fixed(time.ratio, 2) };
    let [is_fewest, is_fastest] = best(rows, row);
    let count = case.count.then_some(count.best_if(is_fewest));
    let cells = count.into_iter().chain(case.time.then_some(time.best_if(is_fastest)));
    cells.map(|cell| if row.over_budget { "over".into() } else { cell }).collect()
}

fn legend(groups: &[Group], baseline: &str) -> Vec<String> {
    let (case, rows) = (groups[0].case, || groups.iter().flat_map(|group| &group.rows));
    let error = rows().filter_map(|row| row.comparisons.b_standard_error).reduce(f64::max);
    let error =
        error.map_or(String::new(), |error| format!(" No standard error is above {error:.3}."));
    let count = match case.ranks {
        Some(_) => "cmp./n is the comparisons per element.",
        None => "b = (comparisons − n lg n) / n.",
    };
    let time =
        format!("ns/n is the median time per element of {baseline}, and ratios are to that.");
    [
        case.count.then(|| format!("{count}{error}")),
        case.time.then_some(time),
        rows()
            .any(|row| row.over_budget)
            .then(|| "over: stopped at its budget of comparisons.".into()),
        Some(
            "The best in each line is marked. --plot and --format csv give errors and predictions."
                .into(),
        ),
    ]
    .into_iter()
    .flatten()
    .collect()
}
