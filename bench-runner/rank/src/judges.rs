//! Asking programs, several at once.

use std::collections::HashSet;
use std::time::Instant;

use indicatif::{ProgressBar, ProgressStyle};
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::message;

use crate::Arguments;
use crate::facts::pair;
use crate::items::quoted;
use crate::panel::{PATIENCE, Panel};
use crate::session::{Question, Session};
use crate::sides::{self, Tally};

/// Gives each open question to a judge. After a failure it asks no more, but keeps the answers under way.
pub(crate) fn ask(session: &mut Session, args: &Arguments) -> Result<()> {
    let style =
        ProgressStyle::with_template("{wide_bar} {pos} of about {len} questions, {eta} left");
    let bar = ProgressBar::no_length().with_style(style.expect("the template is valid"));
    let mut panel = Panel::new(&args.judge, args.stream, args.timeout);
    let (mut running, mut tally, mut failure) = (HashSet::new(), Tally::default(), None);
    loop {
        for question in session.questions(session.at_once()) {
            if failure.is_none() && !running.contains(&pair(question)) {
                let question = sides::fair(question, session.texts(question));
                match panel.ask(question, session.texts(question)) {
                    Ok(()) => _ = running.insert(pair(question)),
                    Err(why) => failure = Some(failed(session, question, &why)),
                }
            }
        }
        if running.is_empty() {
            break;
        }
        if !bar.is_hidden() {
            let (given, total) = session.progress();
            bar.update(|state| {
                state.set_len(total as u64);
                state.set_pos(given as u64);
            });
        }
        let mut answers = Vec::new();
        for (question, reply) in panel.replies() {
            running.remove(&pair(question));
            match reply {
                Ok(ordering) => answers.push((question, ordering)),
                Err(why) => failure = failure.or(Some(failed(session, question, &why))),
            }
        }
        answers.iter().for_each(|&(_, ordering)| tally.add(ordering));
        failure = failure.or(session.answer(&answers).err());
        for question in panel.stalled(Instant::now()) {
            bar.suspend(|| report_stall(session, question, args.stream));
        }
    }
    bar.finish_and_clear();
    panel.dismiss();
    if let Some(warning) = tally.warning() {
        message(format_args!("warning: {warning}"));
    }
    failure.map_or(Ok(()), Err)
}

fn failed(session: &Session, question: Question, why: &str) -> Error {
    let [a, b] = session.texts(question).map(quoted);
    Error::Run(format!("on {a} and {b}, the judge {why}"))
}

fn report_stall(session: &Session, question: Question, stream: bool) {
    let ([a, b], seconds) = (session.texts(question).map(quoted), PATIENCE.as_secs());
    let hint = match stream {
        true => "with --stream it must end each answer with a line break, and flush it",
        false => "without --stream it must end after its answer",
    };
    message(format_args!("note: {a} and {b} have waited {seconds} s for the judge; {hint}"));
}
