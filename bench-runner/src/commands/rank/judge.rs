//! One running judge.
//!
//! Threads of their own write its input and read its output, so that neither pipe can hold up the other. They end
//! with the pipes and are never waited for, since a judge's own children may keep those open.

use std::cmp::Ordering;
use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::Once;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use super::items::{one_line, quoted};
use super::session::parse_answer;
use crate::output::message;

/// A judge that prints more has given no answer, and may never end.
const MOST_BYTES: usize = 4096;

/// How often a silent judge is checked for life.
const POLL: Duration = Duration::from_millis(200);
/// How long a judge has to end on its own, once its input or output has.
const GRACE: Duration = Duration::from_secs(3);
/// After this wait for a line, it may be stuck in the judge's buffer.
const PATIENCE: Duration = Duration::from_secs(30);

/// The answer, or what the judge did instead.
pub(super) type Reply = Result<Ordering, String>;

pub(super) struct Judge {
    child: Child,
    input: Option<Sender<String>>,
    output: Receiver<Vec<u8>>,
    has_answered: bool,
}

impl Judge {
    /// `command` is the program and its arguments.
    pub(super) fn start(command: &[OsString]) -> Result<Self, String> {
        let failed =
            |error| format!("{} could not start: {error}", quoted(&command[0].to_string_lossy()));
        let child = Command::new(&command[0])
            .args(&command[1..])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn();
        let mut child = child.map_err(failed)?;
        let (mut stdin, mut stdout) =
            child.stdin.take().zip(child.stdout.take()).expect("both are piped");
        let ((input, texts), (chunks, output)) = (mpsc::channel::<String>(), mpsc::sync_channel(1));
        let judge = Self { child, input: Some(input), output, has_answered: false };
        // A judge may answer without reading. If it cannot answer for want of the items, that shows in its output.
        let write = move || texts.iter().try_for_each(|text| stdin.write_all(text.as_bytes()));
        let read = move || {
            let mut bytes = [0; MOST_BYTES];
            loop {
                match stdout.read(&mut bytes) {
                    Ok(len @ 1..) if chunks.send(bytes[..len].to_vec()).is_ok() => {}
                    Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                    _ => break,
                }
            }
        };
        thread::Builder::new()
            .spawn(write)
            .and(thread::Builder::new().spawn(read))
            .map_err(failed)?;
        Ok(judge)
    }

    /// Asks its only question. It must then end, and succeed.
    pub(super) fn ask_once(mut self, items: &[String; 2]) -> Reply {
        self.send(items);
        self.input = None;
        let printed = self.read(false);
        let reply = reply(&printed);
        let status = match reply {
            _ if printed.len() >= MOST_BYTES => None,
            Ok(_) => Some(self.child.wait().map_err(|error| format!("was lost: {error}"))?),
            Err(_) => self.end_within(GRACE),
        };
        status
            .filter(|status| !status.success())
            .map_or(reply, |status| Err(format!("failed ({status})")))
    }

    /// Asks one of many questions.
    pub(super) fn ask(&mut self, items: &[String; 2]) -> Reply {
        // It would be taken for the next answer, and every later one would be off by one.
        if let Some(unasked) =
            self.output.try_iter().take(MOST_BYTES).find(|bytes| !bytes.trim_ascii().is_empty())
        {
            let text = quoted(String::from_utf8_lossy(&unasked).trim());
            return Err(format!(
                "printed {text} before it was asked; it should print one line for every two"
            ));
        }
        self.send(items);
        let printed = self.read(true);
        self.has_answered = true;
        if !printed.trim_ascii().is_empty() || printed.len() >= MOST_BYTES {
            return reply(&printed);
        }
        let did = self
            .end_within(GRACE)
            .map_or("closed its output".into(), |status| format!("ended ({status})"));
        Err(format!("{did} without an answer; with --stream it should answer until its input ends"))
    }

    /// Ends their input, and stops those that do not end soon after.
    pub(super) fn dismiss(mut judges: Vec<Self>) {
        judges.iter_mut().for_each(|judge| judge.input = None);
        let start = Instant::now();
        for mut judge in judges {
            judge.end_within(GRACE.saturating_sub(start.elapsed()));
        }
    }

    fn send(&self, items: &[String; 2]) {
        let text = String::from_iter(items.iter().map(|item| one_line(item) + "\n"));
        let _unless_it_reads_no_more = self.input.as_ref().map(|input| input.send(text));
    }

    /// What it prints until it or its output ends; or, `by_line`, until a line does.
    fn read(&mut self, by_line: bool) -> Vec<u8> {
        static HINT: Once = Once::new();
        let (mut printed, mut has_ended, start) = (Vec::new(), false, Instant::now());
        while printed.len() < MOST_BYTES
            && !(by_line && printed.trim_ascii_start().contains(&b'\n'))
        {
            match self.output.recv_timeout(POLL) {
                Ok(bytes) => printed.extend(bytes),
                // Its last words have had one more turn to arrive.
                Err(RecvTimeoutError::Timeout) if !has_ended => {
                    has_ended = !matches!(self.child.try_wait(), Ok(None));
                }
                Err(_) => break,
            }
            if by_line && !self.has_answered && start.elapsed() > PATIENCE {
                HINT.call_once(|| message(format_args!("note: a judge has not answered yet; with --stream it must end each answer with a line break, and flush it")));
            }
        }
        printed
    }

    fn end_within(&mut self, time: Duration) -> Option<ExitStatus> {
        let start = Instant::now();
        while matches!(self.child.try_wait(), Ok(None)) && start.elapsed() < time {
            thread::sleep(Duration::from_millis(2));
        }
        self.child.try_wait().ok().flatten()
    }
}

impl Drop for Judge {
    fn drop(&mut self) {
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}

fn reply(printed: &[u8]) -> Reply {
    let text = String::from_utf8_lossy(printed);
    parse_answer(&text).filter(|_| printed.len() < MOST_BYTES).ok_or_else(|| {
        let what = if text.trim().is_empty() { "nothing".into() } else { quoted(text.trim()) };
        format!("printed {what}, where it should print 1, 2 or =")
    })
}
