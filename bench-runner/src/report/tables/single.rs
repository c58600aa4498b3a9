//! The table for one kind of input and one length.

use quickxsort_harness::measure::budget;

use super::{figure, marked, ranked_figure, runs_and_seed};
use crate::output::{Cell, Column, Table, decimals_for, fixed, grouped, percent, signed};
use crate::report::row::Row;
use crate::report::{Group, Metric, Report};

/// More figures than these do not fit a line beside their label, and continue in another table.
const MOST_COLUMNS: usize = 9;

pub(super) fn tables(report: &Report, group: &Group) -> Vec<Table> {
    let (selects, has_stopped) =
        (group.first().ranks.is_some(), group.rows.iter().any(|row| row.over_budget));
    let labels = || Table {
        title: format!("{}, {}", group.title(), runs_and_seed(report, group.first())),
        columns: vec![Column::text("sort")],
        rows: group.rows.iter().map(|row| vec![row.sort.as_str().into()]).collect(),
        notes: Vec::new(),
    };
    let (mut tables, mut table) = (Vec::new(), labels());
    for metric in report.shown_metrics() {
        let columns = columns(metric, selects, has_stopped);
        if table.columns.len() + columns.len() > 1 + MOST_COLUMNS {
            tables.push(std::mem::replace(&mut table, labels()));
        }
        table.columns.extend(columns);
        table
            .rows
            .iter_mut()
            .zip(&group.rows)
            .for_each(|(line, row)| line.extend(cells(metric, group, row)));
    }
    table.columns.push(Column::number("heap\nbytes").lesser(2));
    for (line, row) in table.rows.iter_mut().zip(&group.rows) {
        line.push(row.heap_bytes.map(|bytes| bytes.to_string()).into());
    }
    let stopped =
        format!("Over budget: stopped after {} comparisons.", grouped(budget(group.first().n)));
    table.notes.extend(has_stopped.then_some(stopped));
    tables.push(table);
    for (line, _) in tables[0].rows.iter_mut().zip(&group.rows).filter(|(_, row)| row.over_budget) {
        line[1] = "over budget".into();
    }
    tables
}

fn columns(metric: Metric, selects: bool, has_stopped: bool) -> Vec<Column> {
    let (own, number) = (Column::number(metric.header(selects)), Column::number);
    let error = |turn| number("±").lesser_as(turn, &format!("± of the {}", metric.name()));
    match metric {
        Metric::Comparisons => {
            // A sort that was stopped says so in the first column, which must then stay.
            let mean =
                if has_stopped { number("comparisons") } else { number("comparisons").lesser(1) };
            let of_sorts = [number("pred.\nb"), number("over\nlg n!").lesser(0)];
            [mean, own, error(4)]
                .into_iter()
                .chain(of_sorts.into_iter().filter(|_| !selects))
                .collect()
        }
        Metric::Time => vec![own, error(3), number("ratio")],
        Metric::ComparisonsStddev | Metric::TimeStddev => vec![own, error(3)],
        _ => vec![own],
    }
}

fn cells(metric: Metric, group: &Group, row: &Row) -> Vec<Cell> {
    let own = marked(ranked_figure(metric, row), metric, group, row);
    let error = fixed(metric.error(row), decimals_for(metric.error(row)));
    let (comparisons, time) = (&row.comparisons, &row.time);
    match metric {
        Metric::Comparisons => {
            let mean = |mean: f64| {
                if mean < 999.5 { format!("{mean:.2}") } else { grouped(mean.round() as u64) }
            };
            let of_sorts = [signed(comparisons.predicted_b, 3), fixed(comparisons.above_bound, 3)];
            let of_sorts = of_sorts.into_iter().filter(|_| row.ranks.is_none());
            [comparisons.mean.map(mean).into(), own, error].into_iter().chain(of_sorts).collect()
        }
        Metric::Time => vec![figure(metric, row), percent(time.spread, time.ns_per_element), own],
        Metric::ComparisonsStddev | Metric::TimeStddev => vec![own, error],
        _ => vec![own],
    }
}

pub(super) fn legend(report: &Report) -> Vec<String> {
    let counts = report.metrics.contains(&Metric::Comparisons);
    let exact = report.rows.iter().filter(|row| row.comparisons.exact_b.is_some());
    let prediction = match exact.map(|row| row.n).max() {
        Some(n) => format!(
            "exact up to n = {} where the recurrence applies, and else the limit",
            grouped(n as u64)
        ),
        None => "the limit as n grows".into(),
    };
    let b = format!(
        "b = (comparisons − n lg n) / n, ± its standard error. Its prediction is {prediction}. Over lg n! is per \
         element. The best is marked."
    );
    let time = format!(
        "Time is the median, ± half the interquartile range. Ratios are to {}, run by run. The best is marked only \
         if it is ahead by more than the spreads.",
        report.baseline()
    );
    let lacks_counts =
        counts && report.rows.iter().any(|row| row.comparisons.mean.is_none() && !row.over_budget);
    let vectors = report
        .instruction_set
        .as_ref()
        .map(|name| format!(" The library's instruction set was {name}."));
    let typed =
        format!("A sort that takes no comparator has no counts.{}", vectors.unwrap_or_default());
    let notes = [
        (counts && !report.selects(), b),
        (report.metrics.contains(&Metric::Time), time),
        (lacks_counts, typed),
    ];
    notes.into_iter().filter_map(|(applies, note)| applies.then_some(note)).collect()
}
