//! Each run's own figures, for those who do their own statistics.

use serde::Serialize;
use serde_json::json;

use super::row::Row;
use crate::output::{Column, Report, Table, fixed};

#[derive(Serialize)]
struct Run<'a> {
    sort: &'a str,
    element: &'a str,
    pattern: &'a str,
    n: usize,
    /// From 1. Runs with one number have the same input.
    run: usize,
    comparisons: Option<u64>,
    /// For one array.
    nanoseconds: Option<f64>,
}

/// Adds the runs to the JSON and the tables. In the CSV they take the place of the rows.
pub(super) fn add(report: &mut Report, rows: &[&Row]) {
    let runs: Vec<Run> = rows.iter().flat_map(|row| runs_of(row)).collect();
    report.records = json!(runs);
    report.fields["each_run"] = report.records.clone();

    let cells = |run: &Run| {
        let names = [run.sort, run.element, run.pattern].map(Into::into);
        let places = [run.n, run.run].map(|number| number.to_string().into());
        let figures =
            [run.comparisons.map(|count| count.to_string()).into(), fixed(run.nanoseconds, 1)];
        names.into_iter().chain(places).chain(figures).collect()
    };
    let names = ["sort", "element", "pattern"].map(Column::text);
    let numbers = ["n", "run", "comparisons", "ns"].map(Column::number);
    report.tables.push(Table {
        title: "Each run".into(),
        columns: names.into_iter().chain(numbers).collect(),
        rows: runs.iter().map(cells).collect(),
        notes: Vec::new(),
    });
}

fn runs_of(row: &Row) -> impl Iterator<Item = Run<'_>> {
    (0..row.runs as usize).map(|i| Run {
        sort: &row.sort,
        element: row.element,
        pattern: &row.pattern,
        n: row.n,
        run: i + 1,
        comparisons: row.each_run.comparisons.0.get(i).map(|&count| count as u64),
        nanoseconds: row.each_run.times.0.get(i).copied(),
    })
}
