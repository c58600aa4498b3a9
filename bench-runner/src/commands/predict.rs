//! `predict`: what the theorems and the recurrence say, without measuring.

use quickxsort_core::registry::{Composition, Registry, Sort};
use quickxsort_harness::error::{Result, refuse};
use quickxsort_harness::measure;
use quickxsort_harness::theory::{self, Expectation, MAX_EXACT_N};
use serde::Serialize;
use serde_json::json;

use crate::args::{Sizes, Sorts, limit_rows};
use crate::cli::Predict;
use crate::output::{Cell, Column, Printout, Table, fixed, signed};

#[derive(Serialize)]
struct Row {
    sort: String,
    alpha: Option<f64>,
    penalty: Option<f64>,
    /// Exact if `comparisons` is known, and otherwise the limit.
    b: Option<f64>,
    b_low: Option<f64>,
    b_high: Option<f64>,
    stddev_per_n: Option<f64>,
    n: Option<usize>,
    comparisons: Option<f64>,
    note: String,
    /// That of the comparisons at `n`, where `stddev_per_n` is the limit.
    stddev: Option<f64>,
    worst_b: Option<f64>,
    /// Whether `b` holds at `n`.
    exact: bool,
}

pub(super) fn run(registry: &Registry, args: &Predict) -> Result<()> {
    let lengths = Sizes::expand(&args.n, args.per_doubling);
    let sorts = Sorts::of(registry, &args.sorts)?.all;
    limit_rows(&[sorts.len(), lengths.len().max(1)])?;
    if let Some(sort) =
        sorts.iter().find(|sort| args.alpha.is_some() && sort.composition().is_none())
    {
        refuse!("--alpha applies to the X of a composition, and {sort} is a whole sort");
    }
    let rows: Vec<Row> = sorts.iter().flat_map(|sort| rows(sort, args.alpha, &lengths)).collect();
    Printout::new(json!({}), &rows, vec![table(&rows, !lengths.is_empty())])
        .print(args.output.format)
}

fn rows(sort: &Sort, alpha: Option<f64>, lengths: &[usize]) -> Vec<Row> {
    let limit = theory::predict(sort, alpha);
    let longest = lengths.iter().copied().filter(|&n| n <= MAX_EXACT_N).max();
    let exact = Expectation::of(sort, longest.unwrap_or(0));
    let row = |n: Option<usize>| {
        let comparisons = n.and_then(|n| exact.as_ref().ok()?.at(n));
        let about_n = match (n, comparisons, &exact) {
            (None, ..) => String::new(),
            (_, Some(_), _) => " At this n, the recurrence gives exact values.".into(),
            (_, _, Err(why)) => format!(" {why}"),
            _ => format!(
                " The exact recurrence goes up to n = {MAX_EXACT_N}, and to samples of 255."
            ),
        };
        let caveat = theory::caveat(sort, n.unwrap_or(1 << 20)).map(|caveat| format!(" {caveat}"));
        Row {
            sort: sort.to_string(),
            alpha: alpha.or(sort.composition().map(Composition::alpha)),
            penalty: limit.penalty,
            b: comparisons.zip(n).map_or(limit.b, |(comparisons, n)| measure::b(comparisons, n)),
            b_low: limit.b_low,
            b_high: limit.b_high,
            stddev_per_n: limit.stddev_per_n,
            n,
            comparisons,
            note: format!("{}{about_n}{}", limit.note, caveat.unwrap_or_default()),
            stddev: n.and_then(|n| exact.as_ref().ok()?.variance_at(n)).map(f64::sqrt),
            worst_b: theory::worst_b(sort, alpha),
            exact: comparisons.is_some(),
        }
    };
    if lengths.is_empty() {
        vec![row(None)]
    } else {
        lengths.iter().map(|&n| row(Some(n))).collect()
    }
}

fn table(rows: &[Row], with_n: bool) -> Table {
    let number = Column::number;
    let mut columns = vec![Column::text("sort")];
    if with_n {
        columns.extend([number("n"), number("comparisons").lesser(3), Column::text("values")]);
    }
    // Beside an n, a limit could be taken for the value at that n.
    let limit = |header: &str| number(&format!("{}{header}", if with_n { "limit\n" } else { "" }));
    columns.extend([
        number("b"),
        number("stddev\n/ n"),
        limit("b from").lesser(1),
        limit("b to").lesser(1),
    ]);
    columns.extend([
        limit("worst b"),
        limit("penalty").lesser(2),
        number("α").lesser(0),
        number("note"),
    ]);

    let mut notes: Vec<&str> = Vec::new();
    let mut table = Table {
        title: "Predicted comparisons on random permutations: n lg n + b·n".into(),
        columns,
        ..Table::default()
    };
    for row in rows {
        let note = notes.iter().position(|note| *note == row.note).unwrap_or_else(|| {
            notes.push(&row.note);
            notes.len() - 1
        });
        let mut cells: Vec<Cell> = vec![row.sort.as_str().into()];
        let mut stddev = row.stddev_per_n;
        if let Some(n) = row.n {
            let values = if row.exact { "exact" } else { "limit" };
            cells.extend([n.to_string().into(), fixed(row.comparisons, 3), values.into()]);
            stddev = if row.exact {
                row.stddev.filter(|_| n > 0).map(|all| all / n as f64)
            } else {
                stddev
            };
        }
        cells.extend([signed(row.b, 4), fixed(stddev, 4)]);
        cells.extend([row.b_low, row.b_high, row.worst_b].map(|b| signed(b, 4)));
        cells.extend([
            fixed(row.penalty, 4),
            fixed(row.alpha, 2),
            format!("({})", note + 1).into(),
        ]);
        table.rows.push(cells);
    }
    table.notes = (1..).zip(notes).map(|(number, note)| format!("({number}) {note}")).collect();
    table.notes.extend(with_n.then(|| {
        "values: whether b and stddev are exact at this n, or only their limits as n grows.".into()
    }));
    table.notes.push("The worst b is on any input. For a composition it is known with the guard in-place-mergesort, if X and the base case have a known worst case.".into());
    table
}
