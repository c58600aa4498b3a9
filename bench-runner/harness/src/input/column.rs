//! One column of a table: where its keys start and end.

use super::field::{Field, Note, is_missing, shown};
use super::frame;
use super::header::{self, by_name};
use super::notation::is_value;
use super::number::is_label;
use super::table::{self, HEAD, Row};

/// What the first cell of a row says if that row only sums up the others.
const SUMMARIES: [&str; 10] = [
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "average",
    "mean",
    "median",
];

/// The rows that have a key in a column.
pub(super) struct Located {
    pub(super) header: Option<Row>,
    pub(super) column: usize,
    pub(super) rows: Vec<Row>,
}

/// The cells of the column `wanted`, a name or a number from 1. `note` is told what is left out.
pub(super) fn read(
    text: &str,
    wanted: &str,
    numeric: bool,
    note: Note,
) -> Result<Vec<Field<'static>>, String> {
    let Located { column, rows, .. } = locate_rows(text, wanted, numeric, note)?;
    Ok(rows.iter().map(|row| (row.line, row.cell(column).to_owned().into())).collect())
}

/// The same with the rest of each row.
pub(super) fn locate_rows(
    text: &str,
    wanted: &str,
    numeric: bool,
    note: Note,
) -> Result<Located, String> {
    let wanted = wanted.trim();
    let (mut rows, column, first) = match header::as_it_stands(text, wanted) {
        Some(found) => found.map(|(rows, column)| (rows, column, 1))?,
        None => {
            let rows = within_frame(text, wanted, numeric, note)?;
            let (column, first) = locate(&rows, wanted, numeric, note)?;
            (rows, column, first)
        }
    };
    let header =
        first.checked_sub(1).map(|header| &rows[header]).filter(|header| header.width() > column);
    if let Some(header) = header
        && let Some(row) = rows[first..].iter().find(|row| row.width() > header.cells.len())
    {
        return Err(format!(
            "line {} has {} cells and the header {}; put quotes around a cell that holds the delimiter",
            row.line,
            row.width(),
            header.cells.len()
        ));
    }
    let has_header = header.is_some();
    let (mut rows, header) = (rows.split_off(first), rows.pop().filter(|_| has_header));
    drop_summaries(&mut rows, note);

    // In a column of words, `NA` may be Namibia.
    let is_key = |cell: &str| if numeric { !is_missing(cell) } else { !cell.is_empty() };
    let all = rows.len();
    let (keys, blanks): (Vec<Row>, Vec<Row>) =
        rows.into_iter().partition(|row| is_key(row.cell(column)));
    if let Some(blank) = blanks.first() {
        let marked = blanks.iter().map(|row| row.cell(column)).find(|cell| !cell.is_empty());
        let or = marked.map_or(String::new(), |mark| format!(" or like `{mark}`"));
        let (count, line) = (blanks.len(), blank.line);
        note(format!(
            "skipped {count} of {all} cells, which are empty{or}; the first is on line {line}"
        ));
    }
    Ok(Located { header, column, rows: keys })
}

/// The rows of `text`, less a fence and comments around them.
fn within_frame(text: &str, wanted: &str, numeric: bool, note: Note) -> Result<Vec<Row>, String> {
    let text = frame::unfenced_table(text, note);
    let text = frame::uncommented(&text, wanted, numeric, note);
    // A larger number may be a name, such as a year.
    let may_be_one_column = numeric && !matches!(wanted.parse(), Ok(2usize..=9));
    let rows = table::read(&text, may_be_one_column, note)?;
    if numeric || !is_one_column(&rows, wanted) {
        return Ok(rows);
    }
    note("the header has one cell, so each line is read as one".into());
    table::undivided(&text)
}

/// Whether `rows` are a list, some of whose lines only happen to hold a delimiter. Otherwise the lone cells at the
/// top are titles.
fn is_one_column(rows: &[Row], wanted: &str) -> bool {
    let head = &rows[..rows.len().min(HEAD)];
    let lone = head.iter().take_while(|row| row.cells.len() == 1).count();
    let is_named = |rows: &[Row]| by_name(rows, wanted) != Ok(None);
    let is_mostly_lone = 2 * head.iter().filter(|row| row.cells.len() == 1).count() > head.len();
    lone > 0
        && rows.iter().any(|row| row.cells.len() > 1)
        && (is_named(&head[..lone]) && !is_named(&head[lone..]) || wanted == "1" && is_mostly_lone)
}

/// Takes off the last rows if they are totals or the like. Where most rows are, those are the data.
fn drop_summaries(rows: &mut Vec<Row>, note: Note) {
    fn title(row: &Row) -> &str {
        row.cells.iter().map(str::trim).find(|cell| !cell.is_empty()).unwrap_or("")
    }
    let sums_up = |row: &Row| {
        let words = title(row).trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
        SUMMARIES.contains(&words.as_str()) && row.cells.iter().any(|cell| is_value(cell.trim()))
    };
    let keys = rows.len() - rows.iter().rev().take_while(|row| sums_up(row)).count();
    if 2 * keys >= rows.len() {
        for row in rows.drain(keys..) {
            note(format!("skipped the row `{}` on line {}", shown(title(&row)), row.line));
        }
    }
    // `Total Recall` is a film, so a row that only resembles a summary stays.
    if let [above @ .., last] = &rows[..] {
        let words = title(last).to_lowercase();
        let is_unnamed = last.cell(0).is_empty() && above.iter().all(|row| !row.cell(0).is_empty());
        if is_unnamed
            || words.split(|c: char| !c.is_alphanumeric()).any(|word| SUMMARIES.contains(&word))
        {
            note(format!(
                "the row on line {} may be a total, but is read like the others",
                last.line
            ));
        }
    }
}

/// The column's index, and the first row of keys.
fn locate(rows: &[Row], wanted: &str, numeric: bool, note: Note) -> Result<(usize, usize), String> {
    let head = &rows[..rows.len().min(HEAD)];
    let width = head.iter().map(Row::width).max().unwrap_or(0);
    let lone_labels =
        head.iter().take_while(|row| row.width() == 1 && is_label(row.cell(0))).count();
    // Above one column, the last label is the header. Only numbers below tell labels from keys.
    let titles = match head.get(lone_labels) {
        _ if width > 1 => lone_labels,
        Some(row) if numeric && (is_value(row.cell(0)) || is_missing(row.cell(0))) => {
            lone_labels.saturating_sub(1)
        }
        _ => 0,
    };
    let Some(top) = rows.get(titles) else { return Ok((0, rows.len())) };
    let number = wanted.parse::<usize>().ok();

    let Some(column) =
        number.filter(|number| (1..=width).contains(number)).map(|number| number - 1)
    else {
        let skipped = if width > 1 { titles } else { 0 };
        let below = by_name(&head[skipped..], wanted)?.map(|(column, row)| (column, skipped + row));
        // What looks like a title may be a header whose other cells are empty.
        return match below.or(by_name(&head[..skipped], wanted)?) {
            Some((column, header)) => Ok((column, header + 1)),
            None if number.is_some() => Err(format!(
                "there is no column {wanted}: columns count from 1, and it has {width}"
            )),
            None => Err(no_such_name(top, wanted)),
        };
    };

    // Without a name to find, a header shows by standing above numbers, or by naming years.
    let below = &head[titles + 1..];
    let heads_values = |column: usize| {
        let mut cells =
            below.iter().map(|row| row.cell(column)).filter(|cell| !is_missing(cell)).peekable();
        is_label(top.cell(column)) && cells.peek().is_some() && cells.all(is_value)
    };
    let has_header = numeric && is_label(top.cell(column))
        || (0..width).any(heads_values)
        || names_years(top) && !below.is_empty() && !below.iter().any(names_years);
    for title in &rows[..titles] {
        note(format!("skipped the title `{}` on line {}", shown(title.cell(0)), title.line));
    }
    let (cell, line) = (shown(top.cell(column)), top.line);
    if has_header {
        note(format!("skipped the header `{cell}` on line {line}"));
    } else if !cell.is_empty() && (!numeric || top.cells.iter().any(is_label)) {
        note(format!(
            "`{cell}` on line {line} is read as a key; if it is a header, give --column that name"
        ));
    }
    Ok((column, titles + usize::from(has_header)))
}

/// Whether `row` has two or more years, and no other numbers.
fn names_years(row: &Row) -> bool {
    let numbers: Vec<&str> =
        row.cells.iter().map(str::trim).filter(|cell| is_value(cell)).collect();
    numbers.len() > 1 && numbers.iter().all(|cell| matches!(cell.parse(), Ok(1800..=2100)))
}

fn no_such_name(top: &Row, name: &str) -> String {
    let names: Vec<String> =
        (0..top.width().min(20)).map(|column| format!("`{}`", shown(top.cell(column)))).collect();
    format!("there is no column `{}`; line {} has {}", shown(name), top.line, names.join(", "))
}
