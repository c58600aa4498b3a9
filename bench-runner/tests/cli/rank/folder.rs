//! A folder with a list to rank.

use std::fs;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::{Outcome, command, finish, succeed};

/// Puts the lesser number first, and logs the question.
pub(super) const JUDGE: &str =
    r#"-- sh -c 'read a; read b; echo "$a $b" >> log; [ $a -lt $b ] && echo 1 || echo 2'"#;

pub(super) struct Folder(pub(super) tempfile::TempDir);

impl Folder {
    pub(super) fn with(items: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("items", items);
        folder
    }

    pub(super) fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), bytes).unwrap();
    }

    pub(super) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap_or_default()
    }

    pub(super) fn count(&self, name: &str) -> usize {
        self.read(name).lines().count()
    }

    pub(super) fn rank(&self, args: &str) -> Command {
        let mut command = command(&format!("rank items {args}"));
        command.current_dir(self.0.path());
        command
    }

    pub(super) fn typed(&self, args: &str, answers: &str) -> Outcome {
        self.write("typed", answers);
        finish(self.rank(args).stdin(fs::File::open(self.0.path().join("typed")).unwrap()))
    }

    /// The result of a run with the usual judge, and how many questions it asked.
    pub(super) fn judged(&self, args: &str) -> (String, usize) {
        self.write("log", "");
        (succeed(&mut self.rank(&format!("--answers kept {args} {JUDGE}"))), self.count("log"))
    }

    /// Starts a run in a process group of its own, and waits until the file `name` has `lines`.
    pub(super) fn start(&self, args: &str, name: &str, lines: usize) -> Child {
        let child =
            self.rank(args).process_group(0).stdout(Stdio::null()).stderr(Stdio::null()).spawn();
        for _ in 0..60_000 {
            if self.count(name) >= lines {
                break;
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        child.unwrap()
    }
}

pub(super) fn stop(mut child: Child, signal: &str) {
    Command::new("sh").args(["-c", &format!("kill -{signal} -{}", child.id())]).status().unwrap();
    child.wait().unwrap();
}

pub(super) fn lines(numbers: impl IntoIterator<Item = usize>) -> String {
    numbers.into_iter().map(|number| format!("{number}\n")).collect()
}

/// The even numbers below 2n, out of order.
pub(super) fn evens(n: usize) -> String {
    lines((0..n).map(|i| i * 37 % n * 2))
}

pub(super) fn sorted_evens(n: usize) -> String {
    lines((0..n).map(|i| 2 * i))
}
