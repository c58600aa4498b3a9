//! A key's text, and how messages show it.

use std::borrow::Cow;

/// A key's text, and the line that it stands on.
pub(super) type Field<'a> = (usize, Cow<'a, str>);

/// Is told what was skipped or assumed.
pub(super) type Note<'a> = &'a mut dyn FnMut(String);

/// Whether `cell` says that there is no value.
pub(super) fn is_missing(cell: &str) -> bool {
    let marks = ["na", "n/a", "n.a.", "#n/a", "<na>", "null", "nil", "none", "nan", "-", "–", "—"];
    cell.is_empty() || marks.iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// Says `why` a field cannot be read.
pub(super) fn fault((line, text): &Field, why: &str) -> String {
    format!("line {line}: `{}` {why}", shown(text))
}

/// The start of `text`, fit for a message.
pub(super) fn shown(text: &str) -> String {
    printable(text.trim()).chars().take(40).collect()
}

/// Control characters would steer a terminal, break a table's row, or make an SVG invalid.
pub fn printable(text: &str) -> String {
    let unfit = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace('\t', " ").replace(unfit, "\u{fffd}")
}
