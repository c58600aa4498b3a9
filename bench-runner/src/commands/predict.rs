//! `predict`: what the theorems and the recurrence say, without measuring.

use quickxsort_core::registry::{Registry, Sort};
use quickxsort_harness::error::{Result, refuse};
use quickxsort_harness::measure;
use quickxsort_harness::names::resolve;
use quickxsort_harness::theory::{self, Expectation, MAX_EXACT_N};
use serde::Serialize;
use serde_json::json;

use crate::args::{Sizes, limit_rows};
use crate::cli::Predict;
use crate::output::{Column, Report, Table, fixed, signed};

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
}

pub(super) fn run(registry: &Registry, args: &Predict) -> Result<()> {
    let lengths = Sizes::expand(&args.n, args.per_doubling);
    limit_rows(&[args.sorts.len(), lengths.len().max(1)])?;
    let sorts: Vec<Sort> =
        args.sorts.iter().map(|label| resolve(registry, label)).collect::<Result<_>>()?;
    if let Some(sort) =
        sorts.iter().find(|sort| args.alpha.is_some() && sort.composition().is_none())
    {
        refuse!("--alpha applies to the X of a composition, and {sort} is a whole sort");
    }
    let rows: Vec<Row> = sorts.iter().flat_map(|sort| rows(sort, args.alpha, &lengths)).collect();
    Report::new(json!({}), &rows, vec![table(&rows, !lengths.is_empty())]).print(args.output.format)
}

fn rows(sort: &Sort, alpha: Option<f64>, lengths: &[usize]) -> Vec<Row> {
    let limit = theory::predict(sort, alpha);
    let longest = lengths.iter().copied().filter(|&n| n <= MAX_EXACT_N).max();
    let exact = Expectation::of(sort, longest.unwrap_or(0));
    let row = |n: Option<usize>| {
        let comparisons = n.and_then(|n| exact.as_ref().ok()?.at(n));
        let about_n = match (n, comparisons, &exact) {
            (None, ..) => String::new(),
            (_, Some(_), _) => " The comparisons and b are exact, from the recurrence.".into(),
            (_, _, Err(why)) => format!(" {why}"),
            _ => format!(
                " The exact recurrence goes up to n = {MAX_EXACT_N}; beyond it, b is the limit."
            ),
        };
        Row {
            sort: sort.to_string(),
            alpha: alpha.or(sort.entry().alpha()),
            penalty: limit.penalty,
            b: comparisons.zip(n).map_or(limit.b, |(comparisons, n)| measure::b(comparisons, n)),
            b_low: limit.b_low,
            b_high: limit.b_high,
            stddev_per_n: limit.stddev_per_n,
            n,
            comparisons,
            note: limit.note.clone() + &about_n,
        }
    };
    if lengths.is_empty() {
        vec![row(None)]
    } else {
        lengths.iter().map(|&n| row(Some(n))).collect()
    }
}

fn table(rows: &[Row], with_n: bool) -> Table {
    let headers =
        ["α", "penalty", "b", "b from", "b to", "stddev\n/ n", "note", "n", "comparisons"];
    let shown = if with_n { headers.len() } else { headers.len() - 2 };
    let mut table = Table {
        title: "Predicted comparisons on random permutations: n lg n + b·n".into(),
        columns: [Column::text("sort")]
            .into_iter()
            .chain(headers.map(Column::number))
            .take(1 + shown)
            .collect(),
        ..Table::default()
    };
    let mut notes: Vec<&str> = Vec::new();
    for row in rows {
        let note = notes.iter().position(|note| *note == row.note).unwrap_or_else(|| {
            notes.push(&row.note);
            notes.len() - 1
        });
        let cells = [
            row.sort.as_str().into(),
            fixed(row.alpha, 2),
            fixed(row.penalty, 4),
            signed(row.b, 4),
            signed(row.b_low, 4),
            signed(row.b_high, 4),
            fixed(row.stddev_per_n, 4),
            format!("({})", note + 1).into(),
            row.n.map(|n| n.to_string()).into(),
            fixed(row.comparisons, 3),
        ];
        table.rows.push(cells.into_iter().take(1 + shown).collect());
    }
    table.notes = (1..).zip(notes).map(|(number, note)| format!("({number}) {note}")).collect();
    table
}
