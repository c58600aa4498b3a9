//! The answers file on the disk. It is only ever appended to, but an editor may replace it at any time.

use std::collections::HashMap;
use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use quickxsort_harness::error::{Error, Result, refuse};
use quickxsort_harness::input::printable;
use same_file::Handle;

use super::facts::Fact;
use super::lines::{self, Line};
use crate::output::message;

pub(super) struct Store {
    path: PathBuf,
    /// `None` if no file can be written.
    file: Option<Locked>,
    /// All that the file has, or should have.
    lines: Vec<Line>,
    /// Whether `path` is one that the user did not name.
    is_rescued: bool,
}

impl Store {
    /// Opens or creates the file.
    pub(super) fn open(path: &Path) -> Result<Self> {
        let (file, lines) = Locked::open(path)?;
        Ok(Self { path: path.into(), file: Some(file), lines, is_rescued: false })
    }

    pub(super) fn answers(&self) -> Vec<Fact<&str>> {
        lines::standing(&self.lines)
    }

    /// That of the file, if the same command would find the answers there.
    pub(super) fn name(&self) -> Option<String> {
        (!self.is_rescued).then(|| name(&self.path))
    }

    /// Keeps an answer, or that it is undone. That is on the disk when this returns.
    pub(super) fn keep(&mut self, fact: Fact<&str>, is_undone: bool) -> Result<()> {
        self.lines.push(Line::new(fact, is_undone));
        let Some(file) = self.file.as_mut().filter(|file| file.is_untouched(&self.path)) else {
            return self.reopen();
        };
        let written = file.append(&self.path, &self.lines[self.lines.len() - 1..]);
        written.inspect_err(|_| _ = self.lines.pop())
    }

    /// Makes sure that no answer has gone from the file.
    pub(super) fn check(&mut self) -> Result<()> {
        let is_changed = self.file.as_ref().is_some_and(|file| !file.is_untouched(&self.path));
        if is_changed { self.reopen() } else { Ok(()) }
    }

    /// Goes on in the file that has the name now. It keeps its edits, and gets the lines that its editor never
    /// saw: those after the last that it has.
    fn reopen(&mut self) -> Result<()> {
        // The lock must go first, since it may be the same file.
        self.file = None;
        let (mut file, mut lines) =
            Locked::open(&self.path).map_err(|error| self.rescue(&error))?;
        let seen = seen(&self.lines, &lines);
        file.append(&self.path, &self.lines[seen..]).map_err(|error| self.rescue(&error))?;
        lines.extend(self.lines.drain(seen..));
        (self.file, self.lines) = (Some(file), lines);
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
        let kept = Locked::open(&self.path)
            .and_then(|(file, _)| self.file.insert(file).append(&self.path, &self.lines));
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

fn name(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// An open answers file, which no other run has.
struct Locked {
    handle: Handle,
    /// Its length and time, as we left it.
    stamp: (u64, Option<SystemTime>),
    /// Whether an editor has left the last line without its break.
    lacks_break: bool,
}

impl Locked {
    fn open(path: &Path) -> Result<(Self, Vec<Line>)> {
        let name = name(path);
        let failed =
            |error: io::Error| Error::Usage(format!("cannot keep answers in {name}: {error}"));
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            refuse!("cannot keep answers in {name}: it is not a regular file");
        }
        // Windows does not let a file be cut that is open for appending.
        let mut file = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(path)
            .map_err(failed)?;
        match file.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => {
                return Err(Error::Run(format!("another run is using the answers file {name}")));
            }
            Err(TryLockError::Error(error)) => return Err(failed(error)),
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).map_err(failed)?;
        let (lines, len) = lines::parse(&bytes)
            .map_err(|why| Error::Usage(format!("{name} {why}; it is left as it is")))?;
        if len < bytes.len() {
            message(format_args!("note: {name}: the last line was cut short, and is dropped"));
            file.set_len(len as u64).map_err(failed)?;
        }
        sync_name(path);
        let lacks_break = bytes[..len].last().is_some_and(|&byte| byte != b'\n');
        let stamp = stamp(&file).map_err(failed)?;
        Ok((Self { handle: Handle::from_file(file).map_err(failed)?, stamp, lacks_break }, lines))
    }

    /// Whether `path` still leads to it, and no one else has written to it.
    fn is_untouched(&self, path: &Path) -> bool {
        // Opening a pipe would block.
        path.is_file()
            && Handle::from_path(path).is_ok_and(|handle| handle == self.handle)
            && stamp(self.handle.as_file()).is_ok_and(|stamp| stamp == self.stamp)
    }

    fn append(&mut self, path: &Path, lines: &[Line]) -> Result<()> {
        let mut file = self.handle.as_file();
        let before = if self.lacks_break { "\n" } else { "" };
        let text = before.to_owned() + &String::from_iter(lines.iter().map(Line::text));
        let written = (file.seek(SeekFrom::End(0)))
            .and_then(|_| file.write_all(text.as_bytes()))
            .and_then(|()| file.sync_data());
        match written {
            Ok(()) => self.lacks_break = false,
            // A part of a line must not end up before a whole one. If this fails too, the next run drops it.
            Err(_) => _ = file.set_len(self.stamp.0),
        }
        let stamped = stamp(file).map(|stamp| self.stamp = stamp);
        written
            .and(stamped)
            .map_err(|error| Error::Run(format!("cannot write to {}: {error}", name(path))))
    }
}

fn stamp(file: &File) -> io::Result<(u64, Option<SystemTime>)> {
    file.metadata().map(|metadata| (metadata.len(), metadata.modified().ok()))
}

/// A new file outlasts a power cut only once its directory is on the disk too. Some systems, Windows among them,
/// cannot be asked for that, so a failure is no error.
fn sync_name(path: &Path) {
    if let Some(directory) = path.canonicalize().ok().as_deref().and_then(Path::parent) {
        let _ = File::open(directory).and_then(|directory| directory.sync_all());
    }
}
