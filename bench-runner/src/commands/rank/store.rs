//! The answers file: one JSON object a line, which is only ever appended to.

use std::cmp::Ordering;
use std::fs::{File, TryLockError};
use std::io::{self, Read, Write};
use std::path::Path;

use quickxsort_harness::error::{Error, Result, refuse};
use quickxsort_harness::input::printable;
use serde::{Deserialize, Serialize};

use crate::output::message;

const SCHEMA: u64 = 1;

/// How each line starts. It tells a torn line from a foreign file.
const START: &[u8] = br#"{"schema":1,"answer":""#;

/// How the item `a` compares with the item `b`.
pub(super) struct Answer {
    pub(super) a: String,
    pub(super) b: String,
    pub(super) ordering: Ordering,
}

#[derive(Serialize, Deserialize)]
struct Line {
    schema: u64,
    answer: Verdict,
    first: String,
    second: String,
}

/// Which item comes first; or that the last answer on this pair is taken back.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    First,
    Second,
    Equal,
    Undo,
}

/// An open answers file, which no other run has.
pub(super) struct Store {
    pub(super) name: String,
    file: File,
    /// The length of its whole lines.
    len: u64,
    /// Whether an editor has left the last of those without its line break.
    lacks_break: bool,
}

impl Store {
    /// Opens or creates the file, and returns the answers that stand in it.
    pub(super) fn open(path: &Path) -> Result<(Self, Vec<Answer>)> {
        let name = printable(&path.to_string_lossy());
        let failed =
            |error: io::Error| Error::Usage(format!("cannot keep answers in {name}: {error}"));
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            refuse!("cannot keep answers in {name}: it is not a regular file");
        }
        let mut file =
            File::options().read(true).append(true).create(true).open(path).map_err(failed)?;
        match file.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => {
                return Err(Error::Run(format!("another run is using the answers file {name}")));
            }
            Err(TryLockError::Error(error)) => return Err(failed(error)),
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).map_err(failed)?;
        let (answers, len) = parse(&bytes)
            .map_err(|why| Error::Usage(format!("{name} {why}; it is left as it is")))?;
        if len < bytes.len() {
            message(format_args!("note: {name}: the last line was cut short, and is dropped"));
            file.set_len(len as u64).map_err(failed)?;
        }
        let lacks_break = bytes[..len].last().is_some_and(|&byte| byte != b'\n');
        Ok((Self { name, file, len: len as u64, lacks_break }, answers))
    }

    /// Keeps how `a` compares with `b`, or with `None` that the answer is taken back. It is on the disk when
    /// this returns.
    pub(super) fn keep(&mut self, a: &str, b: &str, ordering: Option<Ordering>) -> Result<()> {
        let answer = match ordering {
            Some(Ordering::Less) => Verdict::First,
            Some(Ordering::Greater) => Verdict::Second,
            Some(Ordering::Equal) => Verdict::Equal,
            None => Verdict::Undo,
        };
        let line = Line { schema: SCHEMA, answer, first: a.into(), second: b.into() };
        self.append(&line).map_err(|error| {
            // A part of a line must not end up before a whole one. If this fails too, the next run drops it.
            let _ = self.file.set_len(self.len);
            Error::Run(format!("cannot write to {}: {error}", self.name))
        })
    }

    fn append(&mut self, line: &Line) -> io::Result<()> {
        let before = if self.lacks_break { "\n" } else { "" };
        let text = format!("{before}{}\n", serde_json::to_string(line)?);
        if self.file.metadata()?.len() != self.len {
            self.file.set_len(self.len)?;
        }
        self.file.write_all(text.as_bytes())?;
        self.file.sync_data()?;
        (self.len, self.lacks_break) = (self.len + text.len() as u64, false);
        Ok(())
    }
}

/// The answers that stand, and the length of all but a torn last line.
fn parse(bytes: &[u8]) -> std::result::Result<(Vec<Answer>, usize), String> {
    let (mut answers, mut len) = (Vec::<Answer>::new(), 0);
    for (number, whole) in (1..).zip(bytes.split_inclusive(|&byte| byte == b'\n')) {
        let text = whole.strip_prefix("\u{feff}".as_bytes()).unwrap_or(whole).trim_ascii();
        let value = serde_json::from_slice::<serde_json::Value>(text);
        if value.is_err() && is_torn(whole, !answers.is_empty()) {
            break;
        }
        len += whole.len();
        if text.is_empty() {
            continue;
        }
        let value = value.unwrap_or_default();
        if let Some(schema) = value["schema"].as_u64().filter(|&schema| schema > SCHEMA) {
            return Err(format!(
                "has the schema {schema} on line {number}, which needs a later version"
            ));
        }
        let Ok(Line { schema: SCHEMA, answer, first: a, second: b }) = Line::deserialize(value)
        else {
            return Err(format!("is not an answers file: line {number} is no answer"));
        };
        let ordering = match answer {
            Verdict::First => Ordering::Less,
            Verdict::Second => Ordering::Greater,
            Verdict::Equal => Ordering::Equal,
            Verdict::Undo => {
                let undone = answers.iter().rposition(|answer| answer.a == a && answer.b == b);
                undone.map(|place| answers.remove(place));
                continue;
            }
        };
        answers.push(Answer { a, b, ordering });
    }
    Ok((answers, len))
}

/// Whether `line` is the start of one of ours. After a power cut a file can end in zeros, but those alone
/// show that it is ours only if it `has_answers`.
fn is_torn(line: &[u8], has_answers: bool) -> bool {
    let written = &line[..line.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)];
    let starts_alike = written.iter().zip(START).all(|(a, b)| a == b);
    !line.ends_with(b"\n") && starts_alike && (has_answers || !written.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The format as it was first released. It must keep opening.
    const FILE: &str = r#"{"schema":1,"answer":"first","first":"tea","second":"café"}
{"schema":1,"answer":"equal","first":"a\nb","second":"tea"}
{"schema":1,"answer":"undo","first":"tea","second":"café"}
{"schema":1,"answer":"second","first":"tea","second":"café"}
"#;

    fn orderings(bytes: &[u8]) -> (Vec<Ordering>, usize) {
        let (answers, len) = parse(bytes).unwrap();
        (answers.iter().map(|answer| answer.ordering).collect(), len)
    }

    #[test]
    fn a_file_that_is_cut_anywhere_keeps_its_whole_lines() {
        use Ordering::{Equal, Greater, Less};
        let after: [&[Ordering]; 5] = [&[], &[Less], &[Less, Equal], &[Equal], &[Equal, Greater]];
        for cut in 0..=FILE.len() {
            let bytes = &FILE.as_bytes()[..cut];
            let (found, len) = orderings(bytes);
            assert_eq!(found, after[bytes.iter().filter(|&&byte| byte == b'}').count()]);
            assert!(matches!(bytes[..len].last(), None | Some(b'}' | b'\n')));
        }
        assert_eq!(orderings(format!("{FILE}\0\0").as_bytes()), (after[4].into(), FILE.len()));
        let edited = format!("\u{feff}{}", FILE.replace('\n', "\r\n\r\n"));
        assert_eq!(orderings(edited.as_bytes()), (after[4].into(), edited.len()));
    }

    #[test]
    fn what_is_something_else_is_named() {
        for (text, cause) in [
            ("tea", "line 1 is no answer"),
            ("\0\0", "line 1 is no answer"),
            (r#"{"schema":1,"rows":[]}"#, "line 1 is no answer"),
            (&format!("{FILE}{{\n{FILE}"), "line 5 is no answer"),
            (r#"{"schema":2}"#, "schema 2"),
        ] {
            assert!(parse(text.as_bytes()).err().unwrap().contains(cause), "{text}");
        }
    }
}
