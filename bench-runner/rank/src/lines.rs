//! The format of the answers file: one JSON object a line.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::facts::Fact;

const SCHEMA: u64 = 1;

/// How each line starts. It tells a torn line from a foreign file.
const START: &[u8] = br#"{"schema":1,"answer":""#;

#[derive(Serialize, Deserialize)]
pub(crate) struct Line {
    schema: u64,
    answer: Verdict,
    first: String,
    second: String,
    /// A reader that does not know this field passes over it.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    recheck: bool,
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

impl Line {
    pub(crate) fn new(Fact { a, b, ordering, is_recheck }: Fact<&str>, is_undone: bool) -> Self {
        let answer = match ordering {
            _ if is_undone => Verdict::Undo,
            Ordering::Less => Verdict::First,
            Ordering::Greater => Verdict::Second,
            Ordering::Equal => Verdict::Equal,
        };
        Self { schema: SCHEMA, answer, first: a.into(), second: b.into(), recheck: is_recheck }
    }

    /// Its two items, whichever came first.
    pub(crate) fn pair(&self) -> (&str, &str) {
        pair(&self.first, &self.second)
    }

    pub(crate) fn text(&self) -> String {
        serde_json::to_string(self).expect("it has only text and numbers") + "\n"
    }
}

fn pair<'a>(a: &'a str, b: &'a str) -> (&'a str, &'a str) {
    (a.min(b), a.max(b))
}

/// The answers that are not taken back.
pub(crate) fn standing(lines: &[Line]) -> Vec<Fact<&str>> {
    let mut facts = Vec::<Fact<&str>>::new();
    for line in lines {
        let ordering = match line.answer {
            Verdict::First => Ordering::Less,
            Verdict::Second => Ordering::Greater,
            Verdict::Equal => Ordering::Equal,
            Verdict::Undo => {
                let undone = facts.iter().rposition(|fact| pair(fact.a, fact.b) == line.pair());
                undone.map(|place| facts.remove(place));
                continue;
            }
        };
        facts.push(Fact { a: &line.first, b: &line.second, ordering, is_recheck: line.recheck });
    }
    facts
}

/// The lines, and the length of all but a torn last one.
pub(crate) fn parse(bytes: &[u8]) -> Result<(Vec<Line>, usize), String> {
    let (mut lines, mut len) = (Vec::new(), 0);
    for (number, whole) in (1..).zip(bytes.split_inclusive(|&byte| byte == b'\n')) {
        let text = whole.strip_prefix("\u{feff}".as_bytes()).unwrap_or(whole).trim_ascii();
        let value = serde_json::from_slice::<serde_json::Value>(text);
        if value.is_err() && is_torn(whole, !lines.is_empty()) {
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
        match Line::deserialize(value) {
            Ok(line @ Line { schema: SCHEMA, .. }) => lines.push(line),
            _ => return Err(format!("is not an answers file: line {number} is no answer")),
        }
    }
    Ok((lines, len))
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
        let (lines, len) = parse(bytes).unwrap();
        (standing(&lines).iter().map(|answer| answer.ordering).collect(), len)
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
