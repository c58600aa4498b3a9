//! Running the child under two of Valgrind's tools, and reading what they write.

use std::collections::HashMap;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use serde::Deserialize;

use super::child::{IDLE, MARK, SORT};
use crate::error::{Error, Result};

/// The simulated caches in words, and as Callgrind takes them. By default it would copy this machine's.
pub const CACHES: &str =
    "32 KiB and 8 ways at the first level, 8 MiB and 16 ways at the last, in lines of 64 bytes";
const CACHE_OPTIONS: [&str; 3] = ["--I1=32768,8,64", "--D1=32768,8,64", "--LL=8388608,16,64"];

/// Fails unless Valgrind can be started.
pub fn require() -> Result<()> {
    let cause = match Command::new("valgrind").arg("--version").output() {
        Ok(output) if output.status.success() => return Ok(()),
        Ok(output) => format!("`valgrind --version` failed ({})", output.status),
        Err(error) if error.kind() == ErrorKind::NotFound => {
            "there is no `valgrind` on the PATH".into()
        }
        Err(error) => format!("`valgrind` cannot be started: {error}"),
    };
    Err(Error::Run(format!(
        "writes, instructions and misses are simulated by Valgrind, and {cause}. Install version 3.17 or later \
         with `apt install valgrind` or `dnf install valgrind`, or from https://valgrind.org. On Windows and \
         macOS, use WSL or a Linux container."
    )))
}

fn run(folder: &Path, options: &[&str], argument: &str) -> io::Result<()> {
    let mut command = Command::new("valgrind");
    // The user's own settings for Valgrind must not change the figures.
    command.args(["--command-line-only=yes", "--quiet", "--vgdb=no"]).args(options);
    command.arg(env::current_exe()?).arg(argument).current_dir(folder).stdout(Stdio::null());
    let output = command.output()?;
    if output.status.success() {
        return Ok(());
    }
    let said = String::from_utf8_lossy(&output.stderr);
    let hint = if said.contains("SIGILL") {
        "; it knows no AVX-512, so build without target-cpu=native"
    } else {
        ""
    };
    let said = String::from_iter(said.lines().take(8).flat_map(|line| ["\n  ", line]));
    Err(io::Error::other(format!("Valgrind failed ({}){hint}{said}", output.status)))
}

/// The bytes that the sort writes to the heap, where the slice is too. DHAT has only totals for the whole process,
/// so those of a run without the sort are taken off.
pub(super) fn bytes_written(folder: &Path, element_size: u64) -> io::Result<u64> {
    #[derive(Deserialize)]
    struct Profile {
        pps: Vec<Site>,
    }
    /// The blocks that one place in the code has allocated.
    #[derive(Deserialize)]
    struct Site {
        #[serde(rename = "tb")]
        bytes: u64,
        #[serde(rename = "tbk")]
        blocks: u64,
        #[serde(rename = "wb")]
        written: u64,
    }
    let total = |argument| -> io::Result<u64> {
        run(folder, &["--tool=dhat", "--num-callers=8", "--dhat-out-file=writes"], argument)?;
        let profile: Profile = serde_json::from_slice(&fs::read(folder.join("writes"))?)?;
        // A block that could not hold an element is no buffer, but something that a comparator has made.
        let buffers = profile.pps.iter().filter(|site| site.bytes >= site.blocks * element_size);
        Ok(buffers.map(|site| site.written).sum())
    };
    Ok(total(SORT)?.saturating_sub(total(IDLE)?))
}

/// What the processor does during the sort. Cache misses are those of data, in reads and writes.
#[derive(Debug, PartialEq)]
pub(super) struct Events {
    pub(super) instructions: u64,
    pub(super) branch_misses: u64,
    pub(super) first_level_misses: u64,
    pub(super) last_level_misses: u64,
}

pub(super) fn events(folder: &Path) -> io::Result<Events> {
    let at_mark = format!("--dump-before={MARK}");
    let options = [
        "--tool=callgrind",
        "--cache-sim=yes",
        "--branch-sim=yes",
        "--callgrind-out-file=events",
        &at_mark,
    ];
    run(folder, &[&options[..], &CACHE_OPTIONS].concat(), SORT)?;
    // The first dump has all that came before the sort, and the second has the sort.
    let dump = fs::read(folder.join("events.2")).map_err(|error| match error.kind() {
        ErrorKind::NotFound => {
            io::Error::other("Valgrind needs this program's symbols, so build it without `strip`")
        }
        _ => error,
    })?;
    parse(&String::from_utf8_lossy(&dump))
        .ok_or_else(|| io::Error::other("Callgrind gave no totals"))
}

fn parse(dump: &str) -> Option<Events> {
    let line = |start: &str| {
        Some(dump.lines().find_map(|line| line.strip_prefix(start))?.split_whitespace())
    };
    let counts = line("totals:")?.map(|count| count.parse().ok());
    let counts: HashMap<&str, u64> = line("events:")?
        .zip(counts)
        .map(|(name, count)| Some((name, count?)))
        .collect::<Option<_>>()?;
    // Callgrind leaves out the zeros at the end of a line.
    let sum = |names: [&str; 2]| names.iter().filter_map(|name| counts.get(name)).sum();
    Some(Events {
        instructions: *counts.get("Ir")?,
        branch_misses: sum(["Bcm", "Bim"]),
        first_level_misses: sum(["D1mr", "D1mw"]),
        last_level_misses: sum(["DLmr", "DLmw"]),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn totals_are_read_by_their_names() {
        let dump = "events: Ir Dr Dw I1mr D1mr D1mw ILmr DLmr DLmw Bc Bcm Bi Bim\n1 2\ntotals: 900 9 9 9 30 4 9 5 1 9 70\n";
        let events = Events {
            instructions: 900,
            branch_misses: 70,
            first_level_misses: 34,
            last_level_misses: 6,
        };
        assert_eq!(parse(dump), Some(events));
        assert_eq!(parse("events: Ir\n"), None);
    }
}
