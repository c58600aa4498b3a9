//! The rows of a CSV or TSV file.

use csv::{ReaderBuilder, StringRecord};

use super::decode::line_ends;
use super::field::{Note, is_missing};
use super::notation::is_one_number;
use super::number::is_label;

/// In order of preference: a file with semicolons often has commas in its numbers too.
pub(super) const DELIMITERS: [u8; 3] = [b'\t', b';', b','];

/// The rows in which the delimiter and the header are sought.
pub(super) const HEAD: usize = 100;

pub(super) struct Row {
    pub(super) line: usize,
    /// Where it starts in the text.
    start: usize,
    pub(super) cells: StringRecord,
}

impl Row {
    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or("").trim()
    }

    /// Its cells, less empty ones at the end.
    pub(super) fn width(&self) -> usize {
        (0..self.cells.len())
            .rfind(|&column| !self.cell(column).is_empty())
            .map_or(0, |last| last + 1)
    }

    /// The reader lets a quoted cell run on to the end of the text, or to any next quote, and takes a quote elsewhere
    /// literally. This tells whether it did so in a cell that has one of `marks`: that cell is then not in the row's
    /// `own` text as it would be written.
    fn is_misquoted(&self, own: &str, marks: &[char]) -> bool {
        let quoted = |cell: &str| format!("\"{}\"", cell.replace('"', "\"\""));
        self.cells.iter().filter(|cell| cell.contains(marks)).any(|cell| {
            // Spaces may follow the closing quote.
            let written = [cell, cell.trim_end_matches(' ')].map(quoted);
            !written.iter().any(|cell| own.contains(cell))
        })
    }
}

/// The first of the `rows` of `text` that [is misquoted](Row::is_misquoted).
fn misquoted<'a>(text: &str, rows: &'a [Row], marks: &[char]) -> Option<&'a Row> {
    let ends = rows.iter().skip(1).map(|row| row.start).chain([text.len()]);
    let mut spans = rows.iter().zip(ends);
    spans.find(|(row, end)| row.is_misquoted(&text[row.start..*end], marks)).map(|(row, _)| row)
}

/// The rows that are not blank.
pub(super) fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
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
        line += line_ends(&text[counted..start]);
        counted = start;
        Row { line, start, cells }
    });
    numbered.filter(|row| row.width() > 0)
}

/// The delimiter under which most of the first rows have one number of cells, two or more. One that leaves a quote
/// out of place comes last, since it cuts through quoted cells, whose lines then count as rows.
pub(super) fn delimiter(text: &str) -> u8 {
    let fit = |delimiter: &u8| {
        let head: Vec<Row> = rows(text, *delimiter).take(HEAD).collect();
        let widths = || head.iter().map(|row| row.cells.len());
        let like = |width: usize| widths().filter(|&other| other == width).count();
        let agreeing = widths().filter(|&width| width > 1).map(like).max().unwrap_or(0);
        (agreeing > 0 && misquoted(text, &head, &['"', '\r', '\n']).is_none(), agreeing)
    };
    DELIMITERS.into_iter().rev().max_by_key(fit).unwrap_or(b',')
}

/// The rows of `text`, if all have the same number of cells under `delimiter`, and no quote is left open.
pub(super) fn well_formed(text: &str, delimiter: u8) -> Option<Vec<Row>> {
    let text = &format!("{text}\n");
    let mut width = None;
    let is_even =
        |row: Row| (*width.get_or_insert(row.cells.len()) == row.cells.len()).then_some(row);
    closed(text, rows(text, delimiter).map(is_even).collect::<Option<_>>()?).ok()
}

/// The rows of `text`. If `may_be_one_column`, commas may be those of numbers.
pub(super) fn read(text: &str, may_be_one_column: bool, note: Note) -> Result<Vec<Row>, String> {
    // With a last line end, a quote that is left open always shows as a cell of several lines.
    let text = &format!("{text}\n");
    // Spreadsheets may name the delimiter on a first line of its own.
    let first = text.trim_start().trim_start_matches('"');
    let named = first.strip_prefix("sep=").and_then(|rest| rest.bytes().next());
    let mut delimiter = named.filter(u8::is_ascii).unwrap_or_else(|| delimiter(text));
    if named.is_none() && delimiter == b',' && may_be_one_column {
        let head: Vec<Row> = rows(text, b';').take(HEAD).collect();
        let cells = || head.iter().map(|row| row.cell(0));
        let labels = cells().take_while(|cell| is_label(cell) && !cell.contains(',')).count();
        let numbers = || cells().skip(labels).filter(|cell| !is_missing(cell));
        // Quotes around a cell with a comma leave no doubt.
        if numbers().all(is_one_number) && rows(text, b',').take(HEAD).any(|row| row.width() > 1) {
            if labels > 0 {
                note("the header has one cell, so commas are taken for part of the numbers".into());
                delimiter = b';';
            } else {
                note(
                    "commas are taken to part the columns; if they are part of the numbers, add a \
                     header or a first line `sep=;`"
                        .into(),
                );
            }
        }
    }
    closed(text, rows(text, delimiter).skip(named.iter().count()).collect())
}

/// The rows of `text` with one cell each, which may be in quotes.
pub(super) fn undivided(text: &str) -> Result<Vec<Row>, String> {
    let text = &format!("{text}\n");
    // No text holds this byte.
    closed(text, rows(text, 0xff).collect())
}

/// The `rows` of `text`, unless one leaves a quote open.
fn closed(text: &str, rows: Vec<Row>) -> Result<Vec<Row>, String> {
    match misquoted(text, &rows, &['\r', '\n']) {
        Some(row) => {
            Err(format!("a quote that opens in the row on line {} is never closed", row.line))
        }
        None => Ok(rows),
    }
}
