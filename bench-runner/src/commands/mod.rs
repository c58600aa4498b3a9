//! One module for each command.

mod compare;
mod draw;
mod list;
mod predict;
mod reproduce;
mod show;
mod verify;

use clap::CommandFactory;
use quickxsort_core::registry::Registry;
use quickxsort_harness::error::{Error, Result};

use crate::cli::{Cli, Command};
use crate::output;

pub(crate) fn run(command: Command) -> Result<()> {
    let registry = Registry::load().map_err(|error| Error::Run(error.to_string()))?;
    match command {
        Command::List(output) => list::report(&registry).print(output.format),
        Command::Compare(args) => compare::run(&registry, &args),
        Command::Show(args) => show::run(&args),
        Command::Predict(args) => predict::run(&registry, &args),
        Command::Draw(args) => draw::run(&registry, &args),
        Command::Reproduce(args) => reproduce::run(&registry, &args),
        Command::Verify(args) => verify::run(&registry, &args),
        Command::Rank(args) => quickxsort_rank::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "quickxsort", &mut script);
            output::print(&script)
        }
    }
}
