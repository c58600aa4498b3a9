//! The ways in which a command fails.

use std::fmt;
use std::process::ExitCode;

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Debug, PartialEq)]
pub enum Error {
    /// The call was wrong.
    Usage(String),
    /// The run failed, or gave a wrong result.
    Run(String),
    /// The user ended the run before it had a result.
    Stopped(String),
}

impl Error {
    pub fn status(&self) -> ExitCode {
        ExitCode::from(match self {
            Self::Run(_) | Self::Stopped(_) => 1,
            Self::Usage(_) => 2,
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Usage(message) | Self::Run(message) | Self::Stopped(message)) = self;
        f.write_str(message)
    }
}

/// Returns an [`Error::Usage`] with a formatted message.
#[macro_export]
macro_rules! refuse {
    ($($message:tt)+) => {
        return Err($crate::error::Error::Usage(format!($($message)+)))
    };
}
pub use crate::refuse;
