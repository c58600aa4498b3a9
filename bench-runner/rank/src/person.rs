//! Asking a person: by single keys at a terminal, or else by the lines of standard input.

use std::io::{self, BufRead, IsTerminal};

use console::Term;
use quickxsort_harness::error::{Error, Result, refuse};
use quickxsort_harness::message;

use crate::facts::pair;
use crate::items::{quoted, shown};
use crate::keyboard;
use crate::session::{Question, Session, parse_answer};

/// The screen's lines that the items leave to the question, and to a hint after it.
const OTHER_LINES: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum End {
    Finished,
    QuitByKey,
    QuitByLine,
}

pub(crate) fn ask(session: &mut Session, items_took_stdin: bool) -> Result<End> {
    let by_keys = Term::stderr().is_term() && (items_took_stdin || io::stdin().is_terminal());
    if items_took_stdin && !by_keys {
        refuse!(
            "standard input holds the items, so it cannot hold the answers; name a file or a judge"
        );
    }
    let unreadable = |error| Error::Run(format!("cannot read an answer: {error}"));
    if by_keys {
        keyboard::restore_on_signals().map_err(unreadable)?;
    }
    if !session.keeps_answers() {
        message(format_args!(
            "note: no answer will be kept; with --answers FILE you could stop and go on later"
        ));
    }
    let skip = if by_keys { "s to put a question off, " } else { "" };
    let keys = format!(
        "1 or 2 for the item that comes first, = if they are equal, {skip}u to undo, q to quit"
    );
    message(format_args!("Answer {keys}."));

    let (mut put_off, mut undone) = (Vec::new(), None);
    while let Some(question) = undone.take().or_else(|| next(session, &put_off)) {
        let (given, total) = session.progress();
        let [a, b] = fitted(session.texts(question));
        message(format_args!(
            "\nQuestion {} of about {total}: which comes first?\n  1  {a}\n  2  {b}",
            given + 1
        ));
        loop {
            let reply = if by_keys {
                keyboard::read("12=suq").map(|key| Some(key.into()))
            } else {
                read_line()
            };
            let Some(reply) = reply.map_err(unreadable)? else {
                return Err(Error::Run(format!(
                    "standard input ended with about {} questions left",
                    total - given
                )));
            };
            match (parse_answer(&reply), reply.trim()) {
                (Some(ordering), reply) => {
                    session.answer(&[(question, ordering)])?;
                    put_off.retain(|&waiting| waiting != pair(question));
                    if by_keys {
                        message(format_args!("  → {reply}"));
                    }
                    break;
                }
                (_, "q" | "Q") => {
                    return Ok(if by_keys { End::QuitByKey } else { End::QuitByLine });
                }
                (_, "u" | "U") => {
                    undone = session.undo()?;
                    if undone.is_some() {
                        break message(format_args!("  The last answer is undone."));
                    }
                    message(format_args!("  This run has no answer to undo."));
                }
                (_, "s") if by_keys => {
                    session.widen();
                    put_off.retain(|&waiting| waiting != pair(question));
                    put_off.push(pair(question));
                    break match next(session, &put_off).map(pair) == Some(pair(question)) {
                        true => message(format_args!("  All other questions wait for this one.")),
                        false => message(format_args!("  It is put off.")),
                    };
                }
                (_, "") => {}
                _ if io::stdin().is_terminal() || by_keys => {
                    message(format_args!("  Answer {keys}."))
                }
                // Passing over it would give every later line to the wrong question.
                (_, other) => {
                    return Err(Error::Run(format!("{} is no answer: give {keys}", quoted(other))));
                }
            }
        }
    }
    Ok(End::Finished)
}

/// The first open question that is not `put_off`, or else the one that has been so longest.
fn next(session: &Session, put_off: &[Question]) -> Option<Question> {
    let open = session.questions(put_off.len() + 1);
    open.into_iter()
        .min_by_key(|&question| put_off.iter().position(|&waiting| waiting == pair(question)))
}

/// The two items, so that a terminal shows both with the question. Of long ones it shows where they differ.
fn fitted(items: [&str; 2]) -> [String; 2] {
    const INDENT: &str = "     ";
    let items = items.map(shown);
    let Some((rows, columns)) = Term::stderr().size_checked() else { return items };
    let width = usize::from(columns).saturating_sub(INDENT.len()).max(20);
    let height = (usize::from(rows).saturating_sub(OTHER_LINES) / 2).max(2);
    let common = items[0].chars().zip(items[1].chars()).take_while(|(a, b)| a == b).count();
    // Wide characters and wrapping leave a line room for about a third as many as it has columns.
    let skipped =
        if common > (height - 1) * width / 3 { common.saturating_sub(width / 2) } else { 0 };
    items.map(|item| {
        let wrapped = |text: &str| {
            let start = String::from_iter(text.chars().take(2 * (height + 1) * width));
            Vec::from_iter(textwrap::wrap(&start, width).into_iter().map(String::from))
        };
        let mut lines = wrapped(&item);
        if lines.len() > height {
            if skipped > 0 {
                lines = wrapped(&String::from_iter("… ".chars().chain(item.chars().skip(skipped))));
            }
            lines.truncate(height - 1);
            lines.push(format!("(part of {} characters)", item.chars().count()));
        }
        lines.join(&format!("\n{INDENT}"))
    })
}

fn read_line() -> io::Result<Option<String>> {
    let mut line = Vec::new();
    let len = io::stdin().lock().read_until(b'\n', &mut line)?;
    Ok((len > 0).then(|| String::from_utf8_lossy(&line).into_owned()))
}
