//! The answers that are kept. Their file is only ever appended to, but an editor may replace it at any time.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::message;

use crate::facts::Fact;
use crate::file::{Locked, cannot_keep, name, read, writable};
use crate::lines::{self, Line};

pub(crate) struct Store {
    path: PathBuf,
    /// `None` if no file can be written.
    file: Option<Locked>,
    /// All that the file has, or should have.
    lines: Vec<Line>,
    /// Whether `path` is one that the user did not name.
    is_rescued: bool,
}

impl Store {
    /// Opens or creates the file. One that cannot be written to is only read, since it may have all answers.
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let (file, lines) = if path.is_file() && writable(path).is_err() {
            let mut file = File::open(path).map_err(cannot_keep(path))?;
            (None, read(&mut file, path)?.0)
        } else {
            Locked::open(path).map(|(locked, _, lines)| (Some(locked), lines))?
        };
        Ok(Self { path: path.into(), file, lines, is_rescued: false })
    }

    /// Refuses a file that is only read, before any answer is given in vain.
    pub(crate) fn require_writable(&self) -> Result<()> {
        if self.file.is_some() {
            Ok(())
        } else {
            writable(&self.path).map(drop).map_err(cannot_keep(&self.path))
        }
    }

    pub(crate) fn answers(&self) -> Vec<Fact<&str>> {
        lines::standing(&self.lines)
    }

    /// That of the file, if the same command would find the answers there.
    pub(crate) fn name(&self) -> Option<String> {
        (!self.is_rescued).then(|| name(&self.path))
    }

    /// Adds the `lines`, which are on the disk when this returns.
    pub(crate) fn keep(&mut self, lines: impl Iterator<Item = Line>) -> Result<()> {
        let before = self.lines.len();
        self.lines.extend(lines);
        let Some(locked) = &mut self.file else { return self.reopen() };
        let Some(file) = locked.untouched(&self.path) else { return self.reopen() };
        let written = locked.append(&file, &self.path, &self.lines[before..]);
        written.inspect_err(|_| self.lines.truncate(before))
    }

    /// Makes sure that no answer has gone from the file.
    pub(crate) fn check(&mut self) -> Result<()> {
        let is_changed =
            self.file.as_ref().is_some_and(|file| file.untouched(&self.path).is_none());
        if is_changed { self.reopen() } else { Ok(()) }
    }

    /// Goes on in the file that has the name now. It keeps its edits, and gets the lines that its editor never
    /// saw: those after the last that it has.
    fn reopen(&mut self) -> Result<()> {
        // The lock must go first, since it may be the same file.
        self.file = None;
        let (mut locked, file, mut lines) =
            Locked::open(&self.path).map_err(|error| self.rescue(&error))?;
        let seen = seen(&self.lines, &lines);
        locked
            .append(&file, &self.path, &self.lines[seen..])
            .map_err(|error| self.rescue(&error))?;
        lines.extend(self.lines.drain(seen..));
        (self.file, self.lines) = (Some(locked), lines);
        message(format_args!(
            "note: {} was changed or moved; it has the answers again, and any edits count from the next run",
            name(&self.path)
        ));
        Ok(())
    }

    /// Goes on in a new file with all lines, and adds that to the `error`.
    fn rescue(&mut self, error: &Error) -> Error {
        self.is_rescued = true;
        self.path.as_mut_os_string().push(".saved");
        while self.path.symlink_metadata().is_ok() {
            self.path.as_mut_os_string().push(".saved");
        }
        let kept = Locked::open(&self.path).and_then(|(locked, file, _)| {
            self.file.insert(locked).append(&file, &self.path, &self.lines)
        });
        Error::Run(match kept {
            Ok(()) => format!("{error}\nThe answers so far are in {}.", name(&self.path)),
            Err(other) => format!("{error}\n{other}"),
        })
    }
}

/// How many of `ours` there are up to the last that is among `theirs`, whose answer may have been edited.
fn seen(ours: &[Line], theirs: &[Line]) -> usize {
    let (mut counts, mut seen) = (HashMap::<_, usize>::new(), 0);
    theirs.iter().for_each(|line| *counts.entry(line.pair()).or_default() += 1);
    for (place, line) in ours.iter().enumerate() {
        if let Some(count @ 1..) = counts.get_mut(&line.pair()) {
            (*count, seen) = (*count - 1, place + 1);
        }
    }
    seen
}
