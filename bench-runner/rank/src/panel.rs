//! The judges that are at work or idle, and the questions that they have.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::time::{Duration, Instant};

use crate::judge::{Judge, Output, POLL, Reply};
use crate::session::Question;

/// After this long, the user is told which question waits.
pub(crate) const PATIENCE: Duration = Duration::from_secs(30);

/// How many outputs may wait to be heard, and are heard in one turn.
const BACKLOG: usize = 1024;

pub(crate) struct Panel<'a> {
    command: &'a [OsString],
    stream: bool,
    timeout: Option<Duration>,
    /// By their numbers.
    busy: BTreeMap<usize, (Judge, Task)>,
    idle: BTreeMap<usize, Judge>,
    started: usize,
    outputs: (SyncSender<Output>, Receiver<Output>),
    /// Whether a judge has printed since the last look for replies.
    has_news: bool,
}

struct Task {
    question: Question,
    since: Instant,
    is_reported: bool,
}

impl<'a> Panel<'a> {
    pub(crate) fn new(command: &'a [OsString], stream: bool, timeout: Option<Duration>) -> Self {
        let (busy, idle, outputs) = (BTreeMap::new(), BTreeMap::new(), mpsc::sync_channel(BACKLOG));
        Self { command, stream, timeout, busy, idle, started: 0, outputs, has_news: false }
    }

    /// Gives a question on these `items` to an idle judge, or to a new one.
    pub(crate) fn ask(&mut self, question: Question, items: [&str; 2]) -> Result<(), String> {
        // An idle judge may have printed something meanwhile.
        self.listen(Duration::ZERO);
        let (number, mut judge) = match self.idle.pop_first() {
            Some(idle) => idle,
            None => {
                self.started += 1;
                (self.started, Judge::start(self.command, self.started, self.outputs.0.clone())?)
            }
        };
        judge.ask(items, self.stream)?;
        self.busy
            .insert(number, (judge, Task { question, since: Instant::now(), is_reported: false }));
        Ok(())
    }

    /// Waits a moment, or until a judge prints, and returns all replies that there are then. A judge that has failed
    /// is stopped.
    pub(crate) fn replies(&mut self) -> Vec<(Question, Reply)> {
        let soonest = self.busy.values().map(|(judge, _)| judge.next_look()).min();
        self.listen(if self.has_news { Duration::ZERO } else { soonest.unwrap_or(POLL) });
        self.has_news = false;
        let done = Vec::from_iter(self.busy.iter_mut().filter_map(|(&number, (judge, task))| {
            let too_late = || {
                let seconds =
                    self.timeout.filter(|&time| task.since.elapsed() >= time)?.as_secs_f64();
                Some(Err(format!("did not finish within the --timeout of {seconds} s")))
            };
            Some((number, judge.reply(self.stream).or_else(too_late)?))
        }));
        Vec::from_iter(done.into_iter().map(|(number, reply)| {
            let (judge, task) = self.busy.remove(&number).expect("it was busy");
            if self.stream && reply.is_ok() {
                self.idle.insert(number, judge);
            }
            (task.question, reply)
        }))
    }

    /// Passes on what the judges have printed, or print within `time`.
    fn listen(&mut self, time: Duration) {
        let outputs = &self.outputs.1;
        let first = if time.is_zero() { None } else { outputs.recv_timeout(time).ok() };
        for (number, bytes) in first.into_iter().chain(outputs.try_iter().take(BACKLOG)) {
            let busy = self.busy.get_mut(&number).map(|(judge, _)| judge);
            if let Some(judge) = busy.or(self.idle.get_mut(&number)) {
                judge.hear(&bytes);
                self.has_news = true;
            }
        }
    }

    /// The questions that have waited for [`PATIENCE`] by `now`. It gives each only once.
    pub(crate) fn stalled(&mut self, now: Instant) -> Vec<Question> {
        let tasks = self.busy.values_mut().map(|(_, task)| task);
        let late = tasks.filter(|task| now.duration_since(task.since) >= PATIENCE);
        late.filter_map(|task| {
            (!std::mem::replace(&mut task.is_reported, true)).then_some(task.question)
        })
        .collect()
    }

    pub(crate) fn dismiss(self) {
        Judge::dismiss(self.idle.into_values().collect());
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn any_question_that_waits_long_is_reported_once() {
        let command = ["sh", "-c", "read a; read b; echo 1; exec sleep 60"].map(OsString::from);
        let mut panel = Panel::new(&command, true, None);
        panel.ask((0, 1), ["a", "b"]).unwrap();
        while panel.replies().is_empty() {}
        let before = Instant::now();
        panel.ask((2, 1), ["c", "b"]).unwrap();
        assert_eq!(panel.stalled(before + PATIENCE - POLL), []);
        assert_eq!(panel.stalled(Instant::now() + PATIENCE), [(2, 1)]);
        assert_eq!(panel.stalled(Instant::now() + 2 * PATIENCE), []);
    }
}
