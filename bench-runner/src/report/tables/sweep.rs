//! A sweep's table: n down the side, and the sorts across.

use super::{figure, marked, ranked_figure, runs_and_seed};
use crate::output::{Cell, Column, Table, decimals_for, grouped};
use crate::report::{Group, Metric, Report};

const GAP: usize = 2;

/// One table for each element and pattern; more where the sorts do not fit side by side in `width`.
pub(super) fn tables(report: &Report, groups: &[Group], width: usize) -> Vec<Table> {
    let (mut tables, metrics, selection) = (Vec::new(), report.shown_metrics(), report.selection());
    for groups in groups.chunk_by(|a, b| a.first().input() == b.first().input()) {
        let last = &groups[groups.len() - 1];
        let lengths = || groups.iter().map(|group| grouped(group.first().n as u64));
        let side = || Table {
            title: format!(
                "{}{selection}, {}",
                last.first().input(),
                runs_and_seed(report, last.first())
            ),
            columns: vec![Column::number("n")],
            rows: lengths().map(|n| vec![n.into()]).collect(),
            notes: Vec::new(),
        };
        let room = width.saturating_sub(lengths().map(|n| n.len()).max().unwrap_or(0));
        let (mut table, mut used) = (side(), 0);
        for sort in last.rows.iter().map(|row| row.sort.as_str()) {
            let cells =
                |group| metrics.iter().map(|&metric| cell(report, metric, group, sort)).collect();
            let own = Table {
                columns: headers(report, &metrics, sort)
                    .iter()
                    .map(|header| Column::number(header))
                    .collect(),
                rows: groups.iter().map(cells).collect(),
                ..Table::default()
            };
            let width: usize = (0..metrics.len()).map(|column| GAP + own.width(column)).sum();
            if used > 0 && used + width > room {
                tables.push(std::mem::replace(&mut table, side()));
                used = 0;
            }
            used += width;
            table.columns.extend(own.columns);
            table.rows.iter_mut().zip(own.rows).for_each(|(line, cells)| line.extend(cells));
        }
        tables.push(table);
    }
    tables
}

/// The first stands under the sort's label, which gets a line for each part.
fn headers(report: &Report, metrics: &[Metric], sort: &str) -> Vec<String> {
    let header = |&metric: &Metric| match metric {
        Metric::Comparisons if report.selects() => "cmp./n".into(),
        Metric::Time => if sort == report.baseline() { "ns/n" } else { "ratio" }.into(),
        _ => metric.header(false).to_owned(),
    };
    let mut headers = Vec::from_iter(metrics.iter().map(header));
    headers[0].insert_str(0, &format!("{}\n", sort.replace('/', "/\n")));
    headers
}

fn cell(report: &Report, metric: Metric, group: &Group, sort: &str) -> Cell {
    match group.rows.iter().find(|row| row.sort == sort) {
        None => None.into(),
        Some(row) if row.over_budget => "over".into(),
        Some(row) if sort == report.baseline() => marked(figure(metric, row), metric, group, row),
        Some(row) => marked(ranked_figure(metric, row), metric, group, row),
    }
}

pub(super) fn legend(report: &Report) -> Vec<String> {
    let rows = || report.rows.iter();
    let error = rows().filter_map(|row| row.comparisons.b_standard_error).reduce(f64::max);
    let error = error.map_or(String::new(), |error| {
        format!(
            " Its last digit is uncertain, and no standard error is above {error:.0$}.",
            decimals_for(Some(error))
        )
    });
    let count = if report.selects() {
        "cmp./n is the comparisons per element."
    } else {
        "b = (comparisons − n lg n) / n."
    };
    let spread = rows().filter_map(|row| row.time.relative_spread()).reduce(f64::max);
    let time = format!(
        "ns/n is the median time per element of {}, and ratios are to that.{}",
        report.baseline(),
        spread.map_or(String::new(), |spread| format!(
            " No spread is above {:.0}%.",
            (100.0 * spread).ceil()
        ))
    );
    let marks = "The best in each line is marked, and a time only if it is ahead by more than the spreads. --plot and \
                 --format csv give errors and predictions.";
    let notes = [
        report.metrics.contains(&Metric::Comparisons).then(|| format!("{count}{error}")),
        report.metrics.contains(&Metric::Time).then_some(time),
        rows()
            .any(|row| row.over_budget)
            .then(|| "over: stopped at its budget of comparisons.".into()),
        Some(marks.into()),
    ];
    notes.into_iter().flatten().collect()
}
