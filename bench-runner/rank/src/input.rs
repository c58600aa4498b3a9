//! A judge's standard input. Writing to it never waits, even if the judge does not read.

use std::io::{self, Write};
use std::process::ChildStdin;
use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::thread;

/// The pipe closes once this is dropped, and all its texts are written.
pub(crate) struct Input {
    /// Each text that waits for the thread has a share of it.
    pipe: Arc<ChildStdin>,
    waiting: Sender<(Arc<ChildStdin>, String)>,
}

impl Input {
    pub(crate) fn new(pipe: ChildStdin) -> io::Result<Self> {
        let (waiting, texts) = mpsc::channel::<(Arc<ChildStdin>, String)>();
        let write =
            move || texts.iter().try_for_each(|(pipe, text)| (&*pipe).write_all(text.as_bytes()));
        thread::Builder::new().spawn(write)?;
        Ok(Self { pipe: Arc::new(pipe), waiting })
    }

    /// A failure is no error here. If the judge cannot answer for want of the text, that shows in its output.
    pub(crate) fn write(&mut self, text: String) {
        // Waking the thread takes about as long as a quick judge does.
        match Arc::get_mut(&mut self.pipe).filter(|pipe| has_room(pipe, text.len())) {
            Some(pipe) => _ = pipe.write_all(text.as_bytes()),
            None => _ = self.waiting.send((Arc::clone(&self.pipe), text)),
        }
    }
}

/// Whether `pipe` is known to take `len` bytes at once.
#[cfg(unix)]
fn has_room(pipe: &ChildStdin, len: usize) -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    len <= libc::PIPE_BUF
        && poll(&mut [PollFd::new(pipe, PollFlags::OUT)], Some(&Timespec::default())) == Ok(1)
}

#[cfg(not(unix))]
fn has_room(_: &ChildStdin, _: usize) -> bool {
    false
}

#[cfg(all(test, unix))]
mod tests {
    use std::process::{Command, Stdio};

    use super::*;

    #[test]
    fn texts_arrive_in_order_though_the_pipe_fills() {
        let mut cat =
            Command::new("cat").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut input = Input::new(cat.stdin.take().unwrap()).unwrap();
        let texts = Vec::from_iter(
            (0..5000).map(|i| format!("{i}\n").repeat(if i % 1000 == 999 { 9000 } else { 50 })),
        );
        // Nothing reads what `cat` prints yet, so it soon stops reading too.
        texts.iter().for_each(|text| input.write(text.clone()));
        drop(input);
        assert!(cat.wait_with_output().unwrap().stdout == texts.concat().as_bytes());
    }
}
