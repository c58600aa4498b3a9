//! The answers file on the disk. It is open only while it is read or written, so that an editor can save it on
//! Windows too.

use std::fs::{File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::time::SystemTime;

use quickxsort_harness::error::{Error, Result, refuse};
use quickxsort_harness::input::printable;
use quickxsort_harness::message;

use crate::lines::{self, Line};
use crate::lock::Lock;

pub(crate) fn name(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

pub(crate) fn cannot_keep(path: &Path) -> impl Fn(io::Error) -> Error + Copy {
    move |error| Error::Usage(format!("cannot keep answers in {}: {error}", name(path)))
}

/// Windows does not let a file be cut that is open for appending.
pub(crate) fn writable(path: &Path) -> io::Result<File> {
    File::options().read(true).write(true).open(path)
}

/// The whole lines of `file`, their bytes, and whether a torn line follows.
pub(crate) fn read(file: &mut File, path: &Path) -> Result<(Vec<Line>, Vec<u8>, bool)> {
    let (mut bytes, name) = (Vec::new(), name(path));
    file.read_to_end(&mut bytes).map_err(cannot_keep(path))?;
    let (lines, len) = lines::parse(&bytes)
        .map_err(|why| Error::Usage(format!("{name} {why}; it is left as it is")))?;
    let is_torn = len < bytes.len();
    if is_torn {
        message(format_args!("note: {name}: the last line was cut short, and is dropped"));
    }
    bytes.truncate(len);
    Ok((lines, bytes, is_torn))
}

/// An answers file that no other run has.
pub(crate) struct Locked {
    lock: Lock,
    /// Its length and time, as we left it.
    stamp: (u64, Option<SystemTime>),
    /// Whether an editor has left the last line without its break.
    lacks_break: bool,
}

impl Locked {
    /// Locks the file, which it may create. It also returns the open file, and its lines.
    pub(crate) fn open(path: &Path) -> Result<(Self, File, Vec<Line>)> {
        let (name, failed) = (name(path), cannot_keep(path));
        if path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
            refuse!("cannot keep answers in {name}: it is not a regular file");
        }
        let file = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let mut file = file.map_err(failed)?;
        let lock = Lock::take(&file, path).map_err(|error| match error {
            TryLockError::WouldBlock => {
                Error::Run(format!("another run is using the answers file {name}"))
            }
            TryLockError::Error(error) => failed(error),
        })?;
        let (lines, bytes, is_torn) = read(&mut file, path)?;
        if is_torn {
            file.set_len(bytes.len() as u64).map_err(failed)?;
        }
        sync_name(path);
        let lacks_break = bytes.last().is_some_and(|&byte| byte != b'\n');
        let stamp = stamp(&file).map_err(failed)?;
        Ok((Self { lock, stamp, lacks_break }, file, lines))
    }

    /// The open file, if `path` still leads to it, and no one else has written to it.
    pub(crate) fn untouched(&self, path: &Path) -> Option<File> {
        // Opening a pipe could block.
        let file = path.is_file().then(|| writable(path))?.ok()?;
        (self.lock.covers(&file).ok()? && stamp(&file).ok()? == self.stamp).then_some(file)
    }

    pub(crate) fn append(&mut self, mut file: &File, path: &Path, lines: &[Line]) -> Result<()> {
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
