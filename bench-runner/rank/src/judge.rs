//! One running judge.
//!
//! Its input and its output each have a thread, so that neither pipe can hold up the other, or the run. Those
//! end with the pipes and are never waited for, since a judge's own children may keep those open.

use std::cmp::Ordering;
use std::ffi::OsString;
use std::io::{self, Read};
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::sync::mpsc::SyncSender;
use std::thread;
use std::time::{Duration, Instant};

use crate::input::Input;
use crate::items::{one_line, quoted};
use crate::session::parse_answer;

/// A judge that prints more has given no answer, and may never end.
const MOST_BYTES: usize = 4096;

/// How often a silent judge is checked for life.
pub(crate) const POLL: Duration = Duration::from_millis(200);
/// How long a judge has to end on its own, once its input or output has.
const GRACE: Duration = Duration::from_secs(3);

/// The answer, or what the judge did instead.
pub(crate) type Reply = Result<Ordering, String>;

/// The number of a judge, and what it has printed. That is nothing if its output has ended.
pub(crate) type Output = (usize, Vec<u8>);

pub(crate) struct Judge {
    child: Child,
    input: Option<Input>,
    /// What it has printed since its last answer.
    printed: Vec<u8>,
    /// When it was last checked for life, and whether it had ended then.
    checked: (Instant, bool),
    /// Since when it can print no more.
    silenced: Option<Instant>,
    /// Its output is read for as long as this lives.
    _wanted: Arc<()>,
}

impl Judge {
    /// `command` is the program and its arguments. What it prints goes to `outputs`, under its `number`.
    pub(crate) fn start(
        command: &[OsString],
        number: usize,
        outputs: SyncSender<Output>,
    ) -> Result<Self, String> {
        let failed =
            |error| format!("{} could not start: {error}", quoted(&command[0].to_string_lossy()));
        let child = Command::new(&command[0])
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn();
        let mut child = child.map_err(failed)?;
        let (stdin, mut stdout) =
            child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        let token = Arc::new(());
        let (wanted, checked) = (Arc::downgrade(&token), (Instant::now(), false));
        let mut judge = Self {
            child,
            input: None,
            printed: Vec::new(),
            checked,
            silenced: None,
            _wanted: token,
        };
        let read = move || {
            let mut bytes = [0; MOST_BYTES];
            while wanted.strong_count() > 0 {
                let len = match stdout.read(&mut bytes) {
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                    result => result.unwrap_or(0),
                };
                if outputs.send((number, bytes[..len].to_vec())).is_err() || len == 0 {
                    break;
                }
            }
        };
        let input = thread::Builder::new().spawn(read).and_then(|_| Input::new(stdin));
        judge.input = Some(input.map_err(|error| failed(error) + "; try fewer --jobs")?);
        Ok(judge)
    }

    /// Sends it a question, which without `stream` is its only one.
    pub(crate) fn ask(&mut self, items: [&str; 2], stream: bool) -> Result<(), String> {
        // It would be taken for the next answer, and every later one would be off by one.
        if !self.printed.trim_ascii().is_empty() {
            let text = quoted(String::from_utf8_lossy(&self.printed).trim());
            return Err(format!(
                "printed {text} before it was asked; it should print one line for every two"
            ));
        }
        self.printed.clear();
        let text = String::from_iter(items.map(|item| one_line(item) + "\n"));
        if let Some(input) = &mut self.input {
            input.write(text);
        }
        self.input.take_if(|_| !stream);
        Ok(())
    }

    /// Takes its next [`Output`].
    pub(crate) fn hear(&mut self, bytes: &[u8]) {
        if bytes.is_empty() {
            self.silenced.get_or_insert_with(Instant::now);
        } else if self.printed.len() < MOST_BYTES {
            self.printed.extend(bytes);
        }
    }

    /// Its reply to the question, once there is one. With `stream` that is a line. Otherwise it is all that the judge
    /// prints, which must then end, and succeed.
    pub(crate) fn reply(&mut self, stream: bool) -> Option<Reply> {
        self.check_for_life();
        let line = self.printed.trim_ascii_start();
        let has_line = line.contains(&b'\n') || self.silenced.is_some() && !line.is_empty();
        if self.printed.len() >= MOST_BYTES || stream && has_line {
            return Some(parse(&std::mem::take(&mut self.printed)));
        }
        let is_overdue = self.silenced?.elapsed() >= GRACE;
        let status = match self.child.try_wait() {
            Ok(status) => status,
            Err(error) => return Some(Err(format!("was lost: {error}"))),
        };
        let should = "without an answer; with --stream it should answer until its input ends";
        match status {
            Some(status) if stream => Some(Err(format!("ended ({status}) {should}"))),
            None if stream => is_overdue.then(|| Err(format!("closed its output {should}"))),
            Some(status) if !status.success() => Some(Err(format!("failed ({status})"))),
            Some(_) => Some(parse(&self.printed)),
            None => Some(parse(&self.printed)).filter(|reply| reply.is_err() && is_overdue),
        }
    }

    /// A judge may end and leave its output open in a child. Its last words then have one more turn to arrive.
    fn check_for_life(&mut self) {
        let (time, had_ended) = self.checked;
        if time.elapsed() >= POLL {
            self.checked = (Instant::now(), !matches!(self.child.try_wait(), Ok(None)));
            if had_ended {
                self.hear(&[]);
            }
        }
    }

    /// How soon to look for its reply again, if it prints nothing. Most judges end right after their output.
    pub(crate) fn next_look(&self) -> Duration {
        self.silenced.map_or(POLL, |since| since.elapsed().min(POLL))
    }

    /// Ends their input, and stops those that do not end soon after.
    pub(crate) fn dismiss(mut judges: Vec<Self>) {
        judges.iter_mut().for_each(|judge| judge.input = None);
        let start = Instant::now();
        for mut judge in judges {
            while matches!(judge.child.try_wait(), Ok(None)) && start.elapsed() < GRACE {
                thread::sleep(Duration::from_millis(2));
            }
        }
    }
}

impl Drop for Judge {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

fn parse(printed: &[u8]) -> Reply {
    let text = String::from_utf8_lossy(printed);
    parse_answer(&text).filter(|_| printed.len() < MOST_BYTES).ok_or_else(|| {
        let what = if text.trim().is_empty() { "nothing".into() } else { quoted(text.trim()) };
        format!("printed {what}, where it should print 1, 2 or =")
    })
}
