//! Asking a person: by single keys at a terminal, or else by the lines of standard input.

use std::io::{self, BufRead, IsTerminal};

use console::{Key, Term};
use quickxsort_harness::error::{Error, Result, refuse};

use super::items::shown;
use super::session::{Session, parse_answer};
use crate::output::message;

const KEYS: &str =
    "1 or 2 for the item that comes first, = if they are equal, u to undo, q to quit";

pub(super) fn ask(session: &mut Session, items_took_stdin: bool) -> Result<()> {
    let terminal = Term::stderr();
    let by_keys = terminal.is_term() && (items_took_stdin || io::stdin().is_terminal());
    if items_took_stdin && !by_keys {
        refuse!(
            "standard input holds the items, so it cannot hold the answers; name a file or a judge"
        );
    }
    let can_ask_again = by_keys || io::stdin().is_terminal();
    if !session.keeps_answers() {
        message(format_args!(
            "note: no answer will be kept; with --answers FILE you could stop and go on later"
        ));
    }
    message(format_args!("Answer {KEYS}."));
    while let Some(&question) = session.questions().first() {
        let ((given, total), [a, b]) = (session.progress(), session.texts(question).map(shown));
        message(format_args!(
            "\nQuestion {} of about {total}: which comes first?\n  1  {a}\n  2  {b}",
            given + 1
        ));
        loop {
            let reply = if by_keys { read_key(&terminal) } else { read_line() };
            let reply =
                reply.map_err(|error| Error::Run(format!("cannot read an answer: {error}")))?;
            let stopped = |why: &str| {
                Err(Error::Run(format!("{why} with about {} questions left", total - given)))
            };
            let Some(reply) = reply else { return stopped("standard input ended") };
            match (parse_answer(&reply), reply.trim()) {
                (Some(ordering), reply) => {
                    session.answer(question, ordering)?;
                    if by_keys {
                        message(format_args!("  → {reply}"));
                    }
                    break;
                }
                (_, "q" | "Q") => return stopped("stopped"),
                (_, "u" | "U") if session.undo()? => {
                    break message(format_args!("  The last answer is undone."));
                }
                (_, "u" | "U") => message(format_args!("  This run has no answer to undo.")),
                (_, "") => {}
                _ if can_ask_again => message(format_args!("  Answer {KEYS}.")),
                // Passing over it would give every later line to the wrong question.
                (_, other) => {
                    return Err(Error::Run(format!(
                        "`{}` is no answer: give {KEYS}",
                        shown(other)
                    )));
                }
            }
        }
    }
    Ok(())
}

fn read_key(terminal: &Term) -> io::Result<Option<String>> {
    let key = match terminal.read_key_raw()? {
        Key::CtrlC | Key::Char('\u{4}') => 'q',
        Key::Backspace => 'u',
        Key::Char(key) => key,
        _ => '?',
    };
    Ok(Some(key.into()))
}

fn read_line() -> io::Result<Option<String>> {
    let mut line = Vec::new();
    let len = io::stdin().lock().read_until(b'\n', &mut line)?;
    Ok((len > 0).then(|| String::from_utf8_lossy(&line).into_owned()))
}
