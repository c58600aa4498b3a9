//! From bytes to lines.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The text, and the name of its encoding if that had to be guessed.
pub(super) fn text(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>), String> {
    let (encoding, bom_len) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let bytes = &bytes[bom_len..];
    // The standard library is optimised in every build.
    let utf_8 = str::from_utf8(bytes).ok().filter(|_| encoding == UTF_8).map(Cow::Borrowed);
    let Some(text) =
        utf_8.or_else(|| encoding.decode_without_bom_handling_and_without_replacement(bytes))
    else {
        return Err(format!("it starts as {}, but is not valid in that encoding", encoding.name()));
    };
    if text.contains('\0') {
        return Err("it has NUL bytes, so it is not text in UTF-8, UTF-16 or Windows-1252".into());
    }
    Ok((text, (bom_len == 0 && encoding != UTF_8).then(|| encoding.name())))
}

/// Text has zero bytes only in UTF-16. Line ends tell its byte order, since U+0A00 and U+0D00 are next
/// to unused; other letters with a zero byte, such as U+3000, can mislead, and decide only a single line.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let evidence = |unit: fn([u8; 2]) -> u16| {
        let units = || bytes.as_chunks().0.iter().map(|&pair| unit(pair));
        (
            units().filter(|unit| matches!(unit, 0x0a | 0x0d)).count(),
            units().filter(|&unit| unit < 0x100).count(),
        )
    };
    let (big, little) = (evidence(u16::from_be_bytes), evidence(u16::from_le_bytes));
    // Line ends that are bytes alone are those of other text, with a stray zero in it.
    let has_narrow_lines = big.0 + little.0 == 0 && bytes.contains(&b'\n');
    match bytes.contains(&0) && bytes.len().is_multiple_of(2) && !has_narrow_lines {
        true if big > little => UTF_16BE,
        true => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// The lines that are not blank, with their numbers. LF, CRLF and CR all end a line.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    // Files that were joined keep each one's byte-order mark.
    let lines =
        text.lines().flat_map(|line| line.split('\r')).map(|l| l.trim_start_matches('\u{feff}'));
    (1..).zip(lines).filter(|(_, line)| !line.trim().is_empty())
}

/// How many lines end in `text`.
pub(super) fn line_ends(text: &str) -> usize {
    text.matches(['\r', '\n']).count() - text.matches("\r\n").count()
}
