//! Asking programs, several at once.

use std::collections::HashSet;
use std::ffi::OsString;
use std::sync::mpsc;
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};
use quickxsort_core::Rng;
use quickxsort_harness::error::{Error, Result};

use super::facts::pair;
use super::items::quoted;
use super::judge::{Judge, Reply};
use super::session::{Question, Session};

/// Gives each open question to a judge: a new one, or with `stream` one that is idle. After a failure it asks no
/// more, but keeps the answers under way.
pub(super) fn ask(session: &mut Session, command: &[OsString], stream: bool) -> Result<()> {
    let style =
        ProgressStyle::with_template("{wide_bar} {pos} of about {len} questions, {eta} left");
    let bar = ProgressBar::no_length().with_style(style.expect("the template is valid"));
    let (sender, receiver) = mpsc::channel();
    let (mut running, mut idle, mut outcome) = (HashSet::new(), Vec::new(), Ok(()));
    thread::scope(|scope| {
        loop {
            for question in session.questions(session.at_once()) {
                if outcome.is_ok() && running.insert(pair(question)) {
                    let question = with_fair_sides(session, question);
                    let (items, judge, sender) =
                        (session.texts(question).map(String::from), idle.pop(), sender.clone());
                    let work = move || {
                        sender.send((question, consult(judge, command, stream, &items))).ok()
                    };
                    if let Err(error) = thread::Builder::new().spawn_scoped(scope, work) {
                        running.remove(&pair(question));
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
            let (question, (reply, judge)) = receiver.recv().expect("a sender is at hand");
            running.remove(&pair(question));
            idle.extend(judge);
            let reply = reply.map_err(|why| {
                let [a, b] = session.texts(question).map(quoted);
                Error::Run(format!("on {a} and {b}, the judge {why}"))
            });
            let kept = reply.and_then(|ordering| session.answer(question, ordering));
            outcome = std::mem::replace(&mut outcome, Ok(())).and(kept);
        }
    });
    bar.finish_and_clear();
    Judge::dismiss(idle);
    outcome
}

/// The reply, and the judge if it can be asked again.
fn consult(
    idle: Option<Judge>,
    command: &[OsString],
    stream: bool,
    items: &[String; 2],
) -> (Reply, Option<Judge>) {
    match idle.map_or_else(|| Judge::start(command), Ok) {
        Ok(mut judge) if stream => {
            let reply = judge.ask(items);
            let judge = reply.is_ok().then_some(judge);
            (reply, judge)
        }
        judge => (judge.and_then(|judge| judge.ask_once(items)), None),
    }
}

/// Models favour the first item, so a hash of the two texts picks that. It is the same in every run.
fn with_fair_sides(session: &Session, (a, b): Question) -> Question {
    let [first, second] = session.texts((a, b));
    let (low, high) = if first < second { (a, b) } else { (b, a) };
    let bytes = first.min(second).bytes().chain([b'\n']).chain(first.max(second).bytes());
    // FNV-1a, whose bits the generator then mixes.
    let hash = bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    if Rng::new(hash).below(2) == 0 { (low, high) } else { (high, low) }
}
