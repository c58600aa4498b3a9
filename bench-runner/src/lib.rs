//! The `quickxsort` command, as a library.
//!
//! A binary that calls [`main`] gets every command, with whatever its own crates have registered
//! among the built-in algorithms. This crate sets the global allocator, to count heap bytes. For the
//! simulated metrics the binary starts itself again under Valgrind, so it should do nothing else before that call.
//!
//! ```no_run
//! fn main() -> std::process::ExitCode {
//!     quickxsort_runner::main()
//! }
//! ```

mod args;
mod cli;
mod commands;
mod linked;
mod machine;
mod output;
mod report;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches};
use quickxsort_harness::error::Error;
use quickxsort_harness::measure::simulate;

/// The parser of the arguments, for the tests of the manual.
#[doc(hidden)]
pub fn arguments() -> clap::Command {
    cli::Cli::command()
}

/// Runs the command that the process's arguments give. The status is 0, 1 for a failed run or a
/// wrong result, or 2 for a wrong call.
pub fn main() -> ExitCode {
    if let Some(status) = simulate::serve() {
        return status;
    }
    let matches = arguments().get_matches();
    let command = cli::Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()).command;
    let (_, own) = matches.subcommand().expect("clap requires a subcommand");
    for warning in args::idle::warnings(&command, own) {
        output::message(format_args!("warning: {warning}"));
    }
    match args::commas::check(own).and_then(|()| commands::run(command)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let kind = if matches!(error, Error::Stopped(_)) { "" } else { "error: " };
            output::message(format_args!("{kind}{error}"));
            error.status()
        }
    }
}
