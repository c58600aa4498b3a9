//! Keeping other runs from an answers file, and no editor.

use std::fs::{File, TryLockError};
use std::io;
use std::path::Path;

/// An advisory lock on the file itself.
#[cfg(not(windows))]
pub(crate) struct Lock(same_file::Handle);

#[cfg(not(windows))]
impl Lock {
    /// Locks the `file` at a path.
    pub(crate) fn take(file: &File, _: &Path) -> Result<Self, TryLockError> {
        let handle = file.try_clone().and_then(same_file::Handle::from_file);
        let handle = handle.map_err(TryLockError::Error)?;
        handle.as_file().try_lock()?;
        Ok(Self(handle))
    }

    /// Whether this lock keeps other runs from `file`.
    pub(crate) fn covers(&self, file: &File) -> io::Result<bool> {
        Ok(same_file::Handle::from_file(file.try_clone()?)? == self.0)
    }
}

#[cfg(not(windows))]
impl Drop for Lock {
    /// Closing would not be enough, since a judge that is being started has a copy of the descriptor.
    fn drop(&mut self) {
        let _ = self.0.as_file().unlock();
    }
}

/// Locks on Windows are mandatory, and even an open file cannot be replaced. So the lock is a hidden file beside the
/// answers, which only one process can open, and which the system deletes when that ends.
#[cfg(windows)]
pub(crate) struct Lock {
    _marker: File,
}

#[cfg(windows)]
impl Lock {
    /// Locks the file at `path`.
    pub(crate) fn take(_: &File, path: &Path) -> Result<Self, TryLockError> {
        use std::os::windows::fs::OpenOptionsExt;
        const FILE_ATTRIBUTE_HIDDEN: u32 = 2;
        const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
        const ERROR_SHARING_VIOLATION: i32 = 32;

        let mut name = path.canonicalize().map_err(TryLockError::Error)?.into_os_string();
        name.push(".quickxsort-lock");
        let mut options = File::options();
        options.write(true).create(true).truncate(false).share_mode(0);
        options.attributes(FILE_ATTRIBUTE_HIDDEN).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
        match options.open(name) {
            Ok(marker) => Ok(Self { _marker: marker }),
            Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => {
                Err(TryLockError::WouldBlock)
            }
            Err(error) => Err(TryLockError::Error(error)),
        }
    }

    /// It is on the name, and so covers whichever file has that.
    pub(crate) fn covers(&self, _: &File) -> io::Result<bool> {
        Ok(true)
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_lock_ends_though_a_copy_of_its_descriptor_lives_on() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let take = || Lock::take(&file.reopen().unwrap(), file.path());
        let lock = Lock::take(file.as_file(), file.path()).unwrap();
        assert!(matches!(take(), Err(TryLockError::WouldBlock)));
        drop(lock);
        assert!(take().is_ok());
    }
}
