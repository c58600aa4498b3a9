//! One column of a CSV or TSV file.

use csv::{ReaderBuilder, StringRecord};

use super::number::{Number, is_label};
use super::{Field, shown};

/// In order of preference: a file with semicolons often has commas in its numbers too.
const DELIMITERS: [u8; 3] = [b'\t', b';', b','];

/// The rows in which the delimiter and the header are sought.
const HEAD: usize = 100;

struct Row {
    line: usize,
    cells: StringRecord,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or("").trim()
    }

    /// Its cells, less empty ones at the end.
    fn width(&self) -> usize {
        (0..self.cells.len())
            .rfind(|&column| !self.cell(column).is_empty())
            .map_or(0, |last| last + 1)
    }
}

/// The rows that are not blank.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut line, mut counted) = (1, 0);
    // Reading valid UTF-8 from memory, with rows of any width, cannot fail.
    let numbered = reader.into_records().flatten().map(move |cells| {
        // The reader's own count goes by LF alone, and its position may precede blank lines.
        let from = cells.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text[from..].trim_start_matches(['\r', '\n']).len();
        let passed = &text[counted..start];
        line += passed.matches(['\r', '\n']).count() - passed.matches("\r\n").count();
        counted = start;
        Row { line, cells }
    });
    numbered.filter(|row| row.width() > 0)
}

/// The delimiter under which most of the first rows have one number of cells, two or more.
fn delimiter(text: &str) -> u8 {
    let agreeing = |delimiter: &u8| {
        let widths: Vec<usize> =
            rows(text, *delimiter).take(HEAD).map(|row| row.cells.len()).collect();
        let like = |width: &usize| widths.iter().filter(|other| *other == width).count();
        widths.iter().filter(|&&width| width > 1).map(like).max().unwrap_or(0)
    };
    DELIMITERS.into_iter().rev().max_by_key(agreeing).unwrap_or(b',')
}

/// The cells of the column `wanted`, a name or a number from 1. `note` is told what is left out.
pub(super) fn read(
    text: &str,
    wanted: &str,
    numeric: bool,
    note: &mut dyn FnMut(String),
) -> Result<Vec<Field<'static>>, String> {
    // Spreadsheets may name the delimiter on a first line of its own.
    let named =
        text.trim_start_matches('"').strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let delimiter = named.filter(u8::is_ascii).unwrap_or_else(|| delimiter(text));
    let mut rows: Vec<Row> = rows(text, delimiter).skip(named.iter().count()).collect();
    if let Some(row) = rows.last()
        && text.matches('"').count() % 2 == 1
        && row.cells.iter().any(|cell| cell.trim_end().contains(['\r', '\n']))
    {
        return Err(format!("a quote that opens in the row on line {} is never closed", row.line));
    }

    let (column, first) = locate(&rows, wanted.trim(), numeric, note)?;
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
    let rows = rows.split_off(first);
    let filled = rows.iter().filter(|row| !row.cell(column).is_empty());
    let mut fields: Vec<Field> =
        filled.map(|row| (row.line, row.cell(column).to_owned().into())).collect();
    if fields.len() < rows.len() {
        note(format!(
            "skipped {} of {} cells, which are empty",
            rows.len() - fields.len(),
            rows.len()
        ));
    }
    if numeric && has_decimal_commas(&fields) {
        note("commas are read as decimal points".into());
        fields.iter_mut().for_each(|(_, text)| *text = text.replace(',', ".").into());
    }
    Ok(fields)
}

/// The column's index, and the first row of keys.
fn locate(
    rows: &[Row],
    wanted: &str,
    numeric: bool,
    note: &mut dyn FnMut(String),
) -> Result<(usize, usize), String> {
    let head = &rows[..rows.len().min(HEAD)];
    let width = head.iter().map(Row::width).max().unwrap_or(0);
    let titles = head
        .iter()
        .take_while(|row| width > 1 && row.width() == 1 && is_label(row.cell(0)))
        .count();
    let Some(top) = rows.get(titles) else { return Ok((0, rows.len())) };
    let number = wanted.parse::<usize>().ok();

    let Some(column) =
        number.filter(|number| (1..=width).contains(number)).map(|number| number - 1)
    else {
        return match by_name(&head[titles..], wanted)? {
            Some((column, header)) => Ok((column, titles + header + 1)),
            None if number.is_some() => Err(format!(
                "there is no column {wanted}: columns count from 1, and it has {width}"
            )),
            None => Err(no_such_name(top, wanted)),
        };
    };

    // Without a name to find, a header shows by standing above numbers.
    let heads_numbers = |column: usize| {
        let mut below = head[titles + 1..]
            .iter()
            .map(|row| row.cell(column))
            .filter(|cell| !cell.is_empty())
            .peekable();
        is_label(top.cell(column))
            && below.peek().is_some()
            && below.all(|cell| cell.replace(',', ".").parse::<Number>().is_ok())
    };
    let has_header = numeric && is_label(top.cell(column)) || (0..width).any(heads_numbers);
    for title in &rows[..titles] {
        note(format!("skipped the title `{}` on line {}", shown(title.cell(0)), title.line));
    }
    let (cell, line) = (shown(top.cell(column)), top.line);
    if has_header {
        note(format!("skipped the header `{cell}` on line {line}"));
    } else if !numeric {
        note(format!(
            "`{cell}` on line {line} is read as a key; if it is a header, give --column that name"
        ));
    }
    Ok((column, titles + usize::from(has_header)))
}

/// The column and row of the header `name`. Case counts only if that finds one.
fn by_name(rows: &[Row], name: &str) -> Result<Option<(usize, usize)>, String> {
    for same in [|a: &str, b: &str| a == b, |a: &str, b: &str| a.to_lowercase() == b.to_lowercase()]
    {
        for (header, row) in rows.iter().enumerate().take(10) {
            let mut found = (0..row.width()).filter(|&column| same(row.cell(column), name));
            let Some(column) = found.next() else { continue };
            let Some(other) = found.next() else { return Ok(Some((column, header))) };
            let (a, b) = (column + 1, other + 1);
            return Err(format!("columns {a} and {b} are both `{}`; give a number", shown(name)));
        }
    }
    Ok(None)
}

fn no_such_name(top: &Row, name: &str) -> String {
    let names: Vec<String> =
        (0..top.width().min(20)).map(|column| format!("`{}`", shown(top.cell(column)))).collect();
    format!("there is no column `{}`; line {} has {}", shown(name), top.line, names.join(", "))
}

/// Whether no cell has a point, and some comma cannot mark thousands.
fn has_decimal_commas(fields: &[Field]) -> bool {
    let is_decimal = |text: &str| {
        text.split_once(',').is_some_and(|(_, rest)| rest.len() != 3 && !rest.contains(','))
    };
    fields.iter().all(|(_, text)| !text.contains('.'))
        && fields.iter().any(|(_, text)| is_decimal(text))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cells(text: &str, wanted: &str, numeric: bool) -> Result<Vec<String>, String> {
        Ok(read(text, wanted, numeric, &mut |_| {})?
            .into_iter()
            .map(|(_, text)| text.into())
            .collect())
    }

    #[test]
    fn tables_as_people_save_them_give_the_same_cells() {
        for text in [
            "name,price\nfig,2.5\nnut,\n\"pear, red\",10\n",
            "name;price\r\nfig;2,5\r\nnut;\r\npear, red;10\r\n",
            "name\tprice\rfig\t2.5\rnut\r\"pear, red\"\t 10 ",
            "Prices in 2024\n\nname,Price\nfig,2.5\nnut,\n,\n\"pear, red\",10",
            "Prices;;\n\"name\";\"price\";\nfig;\"2.5\";\nnut;;\npear, red;10;",
            "sep=|\nname|price\nfig|2.5\nnut|\npear, red|10",
        ] {
            for (prices, names) in [("price", "name"), ("2", "1")] {
                assert_eq!(cells(text, prices, true).unwrap(), ["2.5", "10"], "{text}");
                assert_eq!(
                    cells(text, names, false).unwrap(),
                    ["fig", "nut", "pear, red"],
                    "{text}"
                );
            }
        }
    }

    #[test]
    fn a_first_row_of_keys_is_kept_and_a_year_can_be_a_name() {
        assert_eq!(cells("b,1\na,2", "1", false).unwrap(), ["b", "a"]);
        assert_eq!(cells("city,2024\nRome,7", "2024", true).unwrap(), ["7"]);
    }

    #[test]
    fn cells_know_their_lines() {
        let fields = read("a,b\r\n\r\n\"x\ny\",1\rz,2", "b", true, &mut |_| {}).unwrap();
        assert_eq!(fields, [(3, "1".into()), (5, "2".into())]);
    }

    #[test]
    fn what_cannot_be_read_is_named() {
        for (text, wanted, expected) in [
            ("a,b\n1,2", "c", "line 1 has `a`, `b`"),
            ("a,b\n1,2", "0", "count from 1, and it has 2"),
            ("a,b\n1,2", "3", "no column 3"),
            ("a,a\n1,2", "a", "columns 1 and 2"),
            ("a,b\n1,2\n3,4\n1,000,5", "b", "line 4 has 3 cells"),
            ("a,b\n1,2\n\"3,4\n5,6\n", "b", "line 3 is never closed"),
        ] {
            let message = cells(text, wanted, true).unwrap_err();
            assert!(message.contains(expected), "{message}");
        }
    }
}
