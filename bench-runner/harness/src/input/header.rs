//! Finding a column by its name.

use super::field::shown;
use super::table::{self, DELIMITERS, HEAD, Row};

/// The rows of `text` and the column `name`, if it is a well-formed table whose first row has that name. Nothing
/// needs guessing then.
pub(super) fn as_it_stands(text: &str, name: &str) -> Option<Result<(Vec<Row>, usize), String>> {
    let likeliest = table::delimiter(text);
    let others = DELIMITERS.into_iter().filter(|&delimiter| delimiter != likeliest);
    [likeliest].into_iter().chain(others).find_map(|delimiter| {
        let top = table::rows(text, delimiter).next()?;
        let is_number = name.parse().is_ok_and(|number| (1..=top.cells.len()).contains(&number));
        // Any text is one column under a delimiter that it lacks, so only that of CSV counts.
        if is_number || top.cells.len() == 1 && delimiter != b',' {
            return None;
        }
        let column = in_row(&top, name)?;
        if top.width() == 1 && DELIMITERS.into_iter().any(|other| is_titled(text, other, name)) {
            return None;
        }
        let rows = table::well_formed(text, delimiter)?;
        Some(column.map(|column| (rows, column)))
    })
}

/// Whether lone cells stand above a table of several columns that has the `name`. They are titles, though a
/// spreadsheet pads them to the table's width, and though one may be that name.
fn is_titled(text: &str, delimiter: u8, name: &str) -> bool {
    let head: Vec<Row> = table::rows(text, delimiter).take(HEAD).collect();
    let titles = head.iter().take_while(|row| row.width() == 1).count();
    let [header, below @ ..] = &head[titles..] else { return false };
    titles > 0
        && !below.is_empty()
        && in_row(header, name).is_some()
        && below.iter().all(|row| row.cells.len() == header.cells.len())
}

/// The column and row of the header `name` among the first of `rows`. That is the first row which has the name, and
/// is wide enough for the rows below; or else the first that has it.
pub(super) fn by_name(rows: &[Row], name: &str) -> Result<Option<(usize, usize)>, String> {
    let is_narrow =
        |header: usize| rows[header..].iter().any(|row| row.width() > rows[header].cells.len());
    let named =
        rows.iter().enumerate().take(10).filter_map(|(i, row)| Some((in_row(row, name)?, i)));
    let found = named.min_by_key(|&(_, header)| is_narrow(header));
    found.map(|(column, header)| Ok((column?, header))).transpose()
}

/// The column of `row` that has the `name`. Case counts only if that finds one.
fn in_row(row: &Row, name: &str) -> Option<Result<usize, String>> {
    let tests =
        [|a: &str, b: &str| a == b, |a: &str, b: &str| a.to_lowercase() == b.to_lowercase()];
    tests.into_iter().find_map(|same| {
        let mut found = (0..row.width()).filter(|&column| same(row.cell(column), name));
        let column = found.next()?;
        Some(found.next().map_or(Ok(column), |other| {
            let (a, b) = (column + 1, other + 1);
            Err(format!("columns {a} and {b} are both `{}`; give a number", shown(name)))
        }))
    })
}
