//! What stands around the keys: a Markdown fence, or comments. It is blanked, so that lines keep their
//! numbers.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::collections::HashSet;
use std::ops::Range;

use super::field::Note;
use super::notation::is_value;
use super::{decode, table};

/// `text` with only what is inside its one fenced block. Unless `amid_prose`, the block must be all of it:
/// any line can be a key, and a page of Markdown may be what is to be sorted.
pub(super) fn unfenced<'a>(text: &'a str, amid_prose: bool, note: Note) -> Cow<'a, str> {
    between(text, fences(text), amid_prose, note)
}

/// The same for a table, in which only a row of its own can be a fence, and no line of a cell.
pub(super) fn unfenced_table<'a>(text: &'a str, note: Note) -> Cow<'a, str> {
    let lone_rows: LazyCell<HashSet<usize>, _> = LazyCell::new(|| {
        let rows = table::rows(text, table::delimiter(text));
        rows.filter(|row| row.cells.len() == 1).map(|row| row.line).collect()
    });
    between(text, fences(text).filter(|(line, _)| lone_rows.contains(line)), true, note)
}

/// The lines that look like fences, with their numbers.
fn fences(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let is_fence = |line: &str| ["```", "~~~"].iter().any(|mark| line.trim().starts_with(mark));
    decode::lines(text).filter(move |(_, line)| is_fence(line))
}

fn between<'a>(
    text: &'a str,
    fences: impl Iterator<Item = (usize, &'a str)>,
    amid_prose: bool,
    note: Note,
) -> Cow<'a, str> {
    let fences: Vec<_> = fences.take(3).collect();
    let [(first, open), (last, close)] = fences[..] else { return text.into() };
    let (start, end) = (place(text, open), place(text, close));
    if !amid_prose && decode::lines(text).any(|(line, _)| !(first..=last).contains(&line)) {
        return text.into();
    }
    note(format!("read only what is between the Markdown fences on lines {first} and {last}"));
    blanked(&text[..end.start], start.end).into()
}

/// `text` less the comments at its top. The last one stays if it has the header `name`, less its mark.
pub(super) fn uncommented<'a>(
    text: &'a str,
    name: &str,
    numeric: bool,
    note: Note,
) -> Cow<'a, str> {
    let is_delimiter = |c: char| ",;\t".contains(c);
    // `#` alone may head a column. `#ff0000` may be a key, unless only numbers are wanted and it has none.
    let is_comment = |line: &str| match line.strip_prefix('#') {
        Some(rest) if rest.is_empty() || rest.starts_with([' ', '#', '-', '=', '*', '!']) => true,
        Some(rest) if numeric && !rest.starts_with(is_delimiter) => {
            !rest.split(is_delimiter).any(|cell| is_value(cell.trim().trim_matches('"')))
        }
        _ => false,
    };
    let mut comments: Vec<_> =
        decode::lines(text).take_while(|(_, line)| is_comment(line)).collect();
    let Some(&(_, last)) = comments.last() else { return text.into() };
    let has_name = |line: &str| {
        let mut cells = line.trim_start_matches('#').split(is_delimiter);
        cells.any(|cell| cell.trim().trim_matches('"').eq_ignore_ascii_case(name))
    };
    let below = decode::lines(text).nth(comments.len());
    let mut end = place(text, last).end;
    if name.parse::<usize>().is_err() && has_name(last) && !below.is_some_and(|(_, l)| has_name(l))
    {
        comments.pop();
        end -= last.trim_start_matches(['#', ' ']).len();
    }
    if let Some((line, _)) = comments.last() {
        note(format!("skipped the comments up to line {line}"));
    }
    blanked(text, end).into()
}

/// Where `line`, which is a part of `text`, stands in it.
fn place(text: &str, line: &str) -> Range<usize> {
    let start = line.as_ptr().addr() - text.as_ptr().addr();
    start..start + line.len()
}

/// `text` with nothing but line ends before the place `end`.
fn blanked(text: &str, end: usize) -> String {
    "\n".repeat(decode::line_ends(&text[..end])) + &text[end..]
}
