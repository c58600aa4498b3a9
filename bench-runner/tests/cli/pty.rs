//! The command in a pseudo-terminal.

#![cfg(unix)]

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

pub(crate) const ROWS: u16 = 24;

pub(crate) struct Pty {
    pub(crate) child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keys: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    /// What it has printed and no call has returned.
    unread: Vec<u8>,
}

impl Pty {
    pub(crate) fn start(call: &str, cols: u16, folder: &Path) -> Self {
        Self::start_after("", call, cols, folder)
    }

    /// Starts it from a shell, whose line begins with `before`.
    pub(crate) fn start_after(before: &str, call: &str, cols: u16, folder: &Path) -> Self {
        let pair = native_pty_system()
            .openpty(PtySize { rows: ROWS, cols, ..PtySize::default() })
            .unwrap();
        let mut command = CommandBuilder::new("sh");
        command.args([
            "-c",
            &format!(r#"{before} exec "$0" "$@""#),
            env!("CARGO_BIN_EXE_quickxsort"),
        ]);
        command.args(shlex::split(call).unwrap());
        command.cwd(folder);
        command.env("TERM", "xterm");
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) =
            (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(len @ 1..) = reader.read(&mut bytes) {
                let _ = sender.send(bytes[..len].to_vec());
            }
        });
        Self {
            child,
            keys: pair.master.take_writer().unwrap(),
            master: pair.master,
            output,
            unread: Vec::new(),
        }
    }

    /// Waits for more output, and says whether there is any.
    fn read(&mut self) -> bool {
        match self.output.recv_timeout(Duration::from_secs(120)) {
            Ok(bytes) => self.unread.extend(bytes),
            Err(RecvTimeoutError::Disconnected) => return false,
            Err(RecvTimeoutError::Timeout) => panic!("it hangs after {}", self.take()),
        }
        true
    }

    /// The unread text, with a line for each time that the cursor returns.
    fn take(&mut self) -> String {
        let text = String::from_utf8_lossy(&std::mem::take(&mut self.unread)).replace("\r\n", "\n");
        console::strip_ansi_codes(&text).replace('\r', "\n")
    }

    pub(crate) fn is_raw(&self) -> bool {
        !format!("{:?}", self.master.get_termios().unwrap().local_flags).contains("ICANON")
    }

    pub(crate) fn press(&mut self, keys: &str) {
        self.keys.write_all(keys.as_bytes()).unwrap();
    }

    /// Its text up to a line with `mark`, once it waits for a key; or all the rest, if it ends first.
    pub(crate) fn until_raw_after(&mut self, mark: &str) -> Result<String, String> {
        // A terminal that is to bracket its pastes is raw by then.
        while !(self.unread.ends_with(b"\n\x1b[?2004h")
            && String::from_utf8_lossy(&self.unread).contains(mark))
        {
            if !self.read() {
                return Err(self.take());
            }
        }
        assert!(self.is_raw());
        Ok(self.take())
    }

    /// Whether the last that it has said of pastes, once it has ended, is that they need no brackets.
    pub(crate) fn ends_bracketed_paste(&mut self) -> bool {
        while self.read() {}
        String::from_utf8_lossy(&self.unread)
            .rsplit_once("\x1b[?2004")
            .is_some_and(|(_, rest)| rest.starts_with('l'))
    }

    /// The rest of its text, and its status.
    pub(crate) fn finish(&mut self) -> (String, u32) {
        while self.read() {}
        (self.take(), self.child.wait().unwrap().exit_code())
    }
}
