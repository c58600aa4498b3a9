//! Users' own keys: one a line or one column of a table, as text or as numbers.

mod column;
mod decode;
mod number;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::error::{Error, Result, refuse};
use crate::memory::require_memory;
use crate::message;
use number::Number;

const MAX_BYTES: u64 = 1 << 30;

/// What a line costs beyond its text, in the copies that reading and measuring make.
const BYTES_PER_KEY: u64 = 200;

/// The keys of a file, in its order.
#[derive(Debug, PartialEq)]
pub struct Keys {
    /// The file's name, fit to print.
    pub name: String,
    /// Each key's place among the distinct keys. Numbers are sorted as these, which keeps their order
    /// exactly, however many digits they have.
    pub ranks: Vec<u32>,
    /// The length of all keys together, if they are text.
    pub bytes: usize,
    /// The distinct keys in order, if they are text.
    pub words: Option<Vec<String>>,
}

pub fn read(path: &Path, numeric: bool, column: Option<&str>) -> Result<Keys> {
    let (bytes, name) = load(path)?;
    parse(&bytes, name, numeric, column)
}

/// The text of each key, in the file's order. There may be none.
pub fn read_texts(path: &Path, column: Option<&str>) -> Result<Vec<String>> {
    let (bytes, name) = load(path)?;
    let text = text_of(&bytes, &name, false)?;
    Ok(fields_of(&text, &name, false, column)?.into_iter().map(|(_, text)| text.into()).collect())
}

/// The bytes of a file, and its name.
fn load(path: &Path) -> Result<(Vec<u8>, String)> {
    let from_stdin = path == Path::new("-");
    let name =
        if from_stdin { "standard input".into() } else { printable(&path.to_string_lossy()) };
    let unreadable = |error: io::Error| Error::Usage(format!("cannot read {name}: {error}"));
    let (source, len): (Box<dyn Read>, u64) = if from_stdin {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(path).map_err(unreadable)?;
        let len = file.metadata().map_err(unreadable)?.len();
        (Box::new(file), len)
    };
    let mut bytes = Vec::new();
    if len > MAX_BYTES
        || source.take(MAX_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)? as u64
            > MAX_BYTES
    {
        refuse!("{name} is past the limit of 1 GiB");
    }
    Ok((bytes, name))
}

/// A key's text, and the line that it stands on.
type Field<'a> = (usize, Cow<'a, str>);

fn note(name: &str, text: String) {
    message(format_args!("note: {name}: {text}"));
}

fn text_of<'a>(bytes: &'a [u8], name: &str, numeric: bool) -> Result<Cow<'a, str>> {
    let (text, guess) =
        decode::text(bytes).map_err(|why| Error::Usage(format!("{name}: {why}")))?;
    if let Some(guess) = guess.filter(|_| !numeric) {
        note(name, format!("it is not UTF-8, and is read as {guess}"));
    }
    require_memory(
        4 * text.len() as u64 + decode::lines(&text).count() as u64 * BYTES_PER_KEY,
        name,
    )?;
    Ok(text)
}

fn fields_of<'a>(
    text: &'a str,
    name: &str,
    numeric: bool,
    column: Option<&str>,
) -> Result<Vec<Field<'a>>> {
    match column {
        Some(column) => column::read(text, column, numeric, &mut |text| note(name, text))
            .map_err(|why| Error::Usage(format!("{name}: {why}"))),
        None => Ok(decode::lines(text).map(|(line, text)| (line, text.into())).collect()),
    }
}

fn parse(bytes: &[u8], name: String, numeric: bool, column: Option<&str>) -> Result<Keys> {
    let text = text_of(bytes, &name, numeric)?;
    let mut fields = fields_of(&text, &name, numeric, column)?;
    if numeric && column.is_none() {
        let headers = fields.iter().take_while(|(_, text)| number::is_label(text)).count();
        // More than a title and a header are a sign that the file is not numbers.
        for (line, text) in
            fields.drain(..if headers <= 2 && headers < fields.len() { headers } else { 0 })
        {
            note(&name, format!("skipped the header `{}` on line {line}", shown(&text)));
        }
    }
    if fields.is_empty() {
        refuse!("{name} is empty: it has no keys");
    }

    if !numeric {
        let (ranks, words) = rank(fields.into_iter().map(|(_, text)| text).collect());
        let bytes = ranks.iter().map(|&rank| words[rank as usize].len()).sum();
        let words = Some(words.into_iter().map(String::from).collect());
        return Ok(Keys { name, ranks, bytes, words });
    }
    let number = |(line, text): Field| {
        (text.parse::<Number>())
            .map_err(|why| Error::Usage(format!("{name}, line {line}: `{}` {why}", shown(&text))))
    };
    let (ranks, _) = rank(fields.into_iter().map(number).collect::<Result<_>>()?);
    Ok(Keys { name, ranks, bytes: 0, words: None })
}

/// The start of `text`, fit for a message.
fn shown(text: &str) -> String {
    printable(text.trim()).chars().take(40).collect()
}

/// Each key's place among the distinct keys, and those.
fn rank<K: Ord>(keys: Vec<K>) -> (Vec<u32>, Vec<K>) {
    let mut ranks = vec![0; keys.len()];
    let mut placed: Vec<(K, usize)> = keys.into_iter().zip(0..).collect();
    placed.sort_unstable();
    let mut distinct = Vec::new();
    for (key, place) in placed {
        if distinct.last() != Some(&key) {
            distinct.push(key);
        }
        ranks[place] = distinct.len() as u32 - 1;
    }
    (ranks, distinct)
}

/// Control characters would steer a terminal, break a table's row, or make an SVG invalid.
pub fn printable(text: &str) -> String {
    let unfit = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace('\t', " ").replace(unfit, "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys(bytes: &[u8], numeric: bool) -> Result<Keys> {
        parse(bytes, "keys".into(), numeric, None)
    }

    #[test]
    fn files_as_people_save_them_give_the_same_keys() {
        let clean = "pear\ncafé\nfig\n€uro\nfig\n";
        let expected = keys(clean.as_bytes(), false).unwrap();
        assert_eq!(expected.ranks, [2, 0, 1, 3, 1]);
        assert_eq!(expected.words.as_deref().unwrap(), ["café", "fig", "pear", "€uro"]);

        let marked = format!("\u{feff}{clean}");
        let mut variants: Vec<Vec<u8>> = vec![
            marked.clone().into(),
            clean.replace('\n', "\r\n").into(),
            clean.replace('\n', "\r").into(),
            clean.replace('\n', "\n\n \t\n").into(),
            clean.trim_end().into(),
            encoding_rs::WINDOWS_1252.encode(clean).0.into(),
        ];
        for text in [clean, &marked] {
            variants.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            variants.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        for variant in variants {
            assert_eq!(keys(&variant, false).unwrap(), expected, "{variant:?}");
        }
    }

    #[test]
    fn utf_16_without_a_mark_is_read_by_its_line_ends() {
        let lines = ["山田　太郎", "鈴木　一郎", "佐藤　花子"];
        for text in [lines.join("\n"), lines.join("\n") + "\n", lines.join("\r\n")] {
            for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(unit).collect();
                assert_eq!(
                    keys(&bytes, false).unwrap().words.unwrap(),
                    [lines[2], lines[0], lines[1]]
                );
            }
        }
    }

    #[test]
    fn a_header_above_numbers_is_skipped() {
        for text in ["size\n30\n4\n", "Files in 2024\n\n\"size (kB)\"\n30\n4\n"] {
            assert_eq!(keys(text.as_bytes(), true).unwrap().ranks, [1, 0]);
        }
    }

    #[test]
    fn numbers_keep_their_exact_order() {
        let text = "18446744073709551615\n18446744073709551614\n -9223372036854775808 \n\
                    -9223372036854775807\n+1e3\n1000.0\n-0\n0\n.5\n2.5E-1\n−2\n1e400";
        assert_eq!(
            keys(text.as_bytes(), true).unwrap().ranks,
            [8, 7, 0, 1, 6, 6, 3, 3, 5, 4, 2, 9]
        );
    }

    #[test]
    fn a_spreadsheets_single_column_is_read() {
        assert_eq!(keys(b"\"12\"\n3,\n\"-1.5\";\n", true).unwrap().ranks, [2, 1, 0]);
        assert!(keys(b"\"1,234\",", true).unwrap_err().to_string().contains("ambiguous"));
    }

    #[test]
    fn what_is_no_number_is_named_with_its_line() {
        for (text, expected) in [
            ("1\nvalue\n2", "line 2: `value` is not a number"),
            ("NaN\n1", "line 1: `NaN` is not a number"),
            ("fig\npear", "line 1: `fig` is not a number"),
            ("id,size\n1,20", "--column"),
            ("1\r\n\r\n1,234", "line 3: `1,234` is ambiguous"),
            ("1\r1 234", "line 2: `1 234` is ambiguous"),
            ("1\nNaN", "line 2: `NaN` is not a number"),
            ("1e99999999999", "exponent"),
            ("-\n", "not a number"),
            ("\n \n", "is empty"),
            ("\0\0\0\x01\x02", "not text"),
            ("12\n3\x004\n5", "NUL"),
        ] {
            let message = keys(text.as_bytes(), true).unwrap_err().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }
}
