//! Printing the order, and what it overrules.

use std::cmp::Ordering;
use std::io::{self, IsTerminal};

use quickxsort_harness::error::Result;
use quickxsort_harness::output::{self, Cell, Column, Format, Printout, Table, message};
use serde_json::{Map, Value, json};

use crate::facts::Answer;
use crate::items::{Items, one_line, quoted, shown};
use crate::session::Outcome;

/// How many contradicted answers are shown.
const MOST_SHOWN: usize = 5;

/// The first `top` rows. Without a `format`, only their items.
pub(crate) fn print(
    items: &Items,
    outcome: &Outcome,
    top: usize,
    format: Option<Format>,
) -> Result<()> {
    // Each row with its rank and item.
    let mut rows = Vec::new();
    for equal in &outcome.order {
        let rank = rows.len() + 1;
        rows.extend(
            equal
                .iter()
                .flat_map(|&item| items.rows[item].iter().map(move |cells| (rank, item, cells))),
        );
    }
    rows.truncate(top);
    let for_terminal = io::stdout().is_terminal();
    let Some(format) = format else {
        let line = if for_terminal { shown } else { one_line };
        return output::print(
            String::from_iter(rows.iter().map(|row| line(&items.texts[row.1]) + "\n")).as_bytes(),
        );
    };

    let names = names(items);
    let is_verbatim = format == Format::Json || format == Format::Csv && !for_terminal;
    let text = |text: &str| if is_verbatim { text.to_owned() } else { shown(text) };
    let cells = |cells: &[String]| {
        Vec::from_iter((1..names.len()).map(|i| text(cells.get(i - 1).map_or("", String::as_str))))
    };
    let records = Vec::from_iter(rows.iter().map(|&(rank, _, own)| {
        let values = [json!(rank)].into_iter().chain(cells(own).into_iter().map(Value::from));
        Map::from_iter(names.iter().map(|name| text(name)).zip(values))
    }));
    // A narrow terminal loses the last columns first.
    let column = |(i, name): (usize, &String)| match i {
        0 => Column::number(name),
        _ if i == 1 + items.column && (for_terminal || format == Format::Latex) => {
            Column::prose(&shown(name))
        }
        _ => Column::text(&shown(name)).lesser(names.len() - i),
    };
    let table = Table {
        title: if outcome.is_finished { "Ranking" } else { "Unfinished ranking" }.into(),
        columns: names.iter().enumerate().map(column).collect(),
        rows: rows
            .iter()
            .map(|(rank, _, own)| {
                [rank.to_string()].into_iter().chain(cells(own)).map(Cell::from).collect()
            })
            .collect(),
        notes: Vec::new(),
    };
    Printout::new(json!({ "finished": outcome.is_finished }), &records, vec![table]).print(format)
}

/// `rank`, and a name of its own for each column of the input.
fn names(items: &Items) -> Vec<String> {
    let width = items.rows.iter().flatten().chain([&items.header]).map(Vec::len).max().unwrap_or(0);
    let mut names = vec!["rank".to_owned()];
    for column in 0..width {
        let given =
            items.header.get(column).map(|name| name.trim()).filter(|name| !name.is_empty());
        let stem = given.map_or(format!("column {}", column + 1), String::from);
        let numbered = (2..).map(|number| format!("{stem} {number}"));
        let is_free = |name: &String| names.iter().all(|taken| shown(taken) != shown(name));
        names.extend([stem.clone()].into_iter().chain(numbered).find(is_free));
    }
    names
}

pub(crate) fn report_contradicted(items: &Items, outcome: &Outcome) {
    let Some((overruled, all)) = &outcome.contradicted else { return };
    let line = |&(a, b, ordering): &Answer| {
        let [a, b] = [a, b].map(|item| quoted(&items.texts[item]));
        match ordering {
            Ordering::Less => format!("\n  {a} before {b}"),
            Ordering::Equal => format!("\n  {a} equal to {b}"),
            Ordering::Greater => format!("\n  {b} before {a}"),
        }
    };
    let (count, lines) =
        (overruled.len(), String::from_iter(overruled.iter().take(MOST_SHOWN).map(line)));
    let rest = match count {
        0 => "are contradicted.".into(),
        1 => "is contradicted by the others, and overruled:".into(),
        2..=MOST_SHOWN => "are contradicted by the others, and overruled:".into(),
        _ => format!("are contradicted by the others, and overruled. The first {MOST_SHOWN}:"),
    };
    message(format_args!("{count} of {all} answers {rest}{lines}"));
}
