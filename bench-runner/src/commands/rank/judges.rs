//! Asking a program, which is started once for each question.

use std::cmp::Ordering;
use std::collections::HashSet;
use std::ffi::{OsStr, OsString};
use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};
use quickxsort_harness::error::{Error, Result};

use super::items::{one_line, shown};
use super::session::{Session, parse_answer};

/// A judge that prints more has given no answer, and may never end.
const MOST_BYTES: u64 = 4096;

/// Runs a judge for each open question. After a failure it starts no more, but keeps the answers under way.
pub(super) fn ask(session: &mut Session, program: &OsStr, args: &[OsString]) -> Result<()> {
    let style = ProgressStyle::with_template("{bar:40} {pos} of about {len} questions, {eta} left");
    let bar = ProgressBar::no_length().with_style(style.expect("the template is valid"));
    let (sender, receiver) = mpsc::channel();
    let (mut running, mut outcome) = (HashSet::new(), Ok(()));
    thread::scope(|scope| {
        loop {
            for question in session.questions() {
                if outcome.is_ok() && running.insert(question) {
                    let (items, sender) = (session.texts(question), sender.clone());
                    let work = move || sender.send((question, judge(program, args, items)));
                    if let Err(error) = thread::Builder::new().spawn_scoped(scope, work) {
                        running.remove(&question);
                        outcome = Err(Error::Run(format!(
                            "cannot start a judge: {error}; try fewer --jobs"
                        )));
                    }
                }
            }
            let (given, total) = session.progress();
            bar.update(|state| {
                state.set_len(total as u64);
                state.set_pos(given as u64);
            });
            if running.is_empty() {
                break;
            }
            let (question, verdict) = receiver.recv().expect("a sender is at hand");
            running.remove(&question);
            let [a, b] = session.texts(question).map(shown);
            let failed = |why| Error::Run(format!("on `{a}` and `{b}`, the judge {why}"));
            let kept =
                verdict.map_err(failed).and_then(|ordering| session.answer(question, ordering));
            outcome = std::mem::replace(&mut outcome, Ok(())).and(kept);
        }
    });
    bar.finish_and_clear();
    outcome
}

/// The judge's answer, or what it did instead.
fn judge(
    program: &OsStr,
    args: &[OsString],
    items: [&str; 2],
) -> std::result::Result<Ordering, String> {
    let child =
        Command::new(program).args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut child = child.map_err(|error| {
        format!("`{}` could not start: {error}", shown(&program.to_string_lossy()))
    })?;
    let (mut stdin, stdout) = child.stdin.take().zip(child.stdout.take()).expect("both are piped");
    // A judge may answer without reading. If it cannot answer for want of the items, that shows below.
    let _ = stdin.write_all(items.map(|item| one_line(item) + "\n").concat().as_bytes());
    drop(stdin);
    let mut printed = Vec::new();
    let read = stdout.take(MOST_BYTES).read_to_end(&mut printed);
    let is_endless = printed.len() as u64 == MOST_BYTES;
    if is_endless {
        let _ = child.kill();
    }
    let status = child
        .wait()
        .and_then(|status| read.map(|_| status))
        .map_err(|error| format!("was lost: {error}"))?;
    if !status.success() && !is_endless {
        return Err(format!("failed ({status})"));
    }
    let printed = String::from_utf8_lossy(&printed);
    parse_answer(&printed).filter(|_| !is_endless).ok_or_else(|| match shown(printed.trim()) {
        text if text.is_empty() => "printed nothing, where it should print 1, 2 or =".into(),
        text => format!("printed `{text:.60}`, where it should print 1, 2 or ="),
    })
}
