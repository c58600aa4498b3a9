//! Lists all that is below a directory, sorted by path, and says how long the sort took beside the standard one.
//!
//! ```sh
//! cargo run --release -p quickxsort --features std --example paths -- /usr > list.txt
//! ```

use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;
use std::{env, fs};

#[derive(Clone, PartialEq)]
struct Entry {
    path: PathBuf,
    bytes: u64,
}

fn walk(directory: &Path, entries: &mut Vec<Entry>) -> io::Result<()> {
    for entry in fs::read_dir(directory)? {
        let entry = entry?;
        let (path, metadata) = (entry.path(), entry.metadata()?);
        if metadata.is_dir()
            && let Err(error) = walk(&path, entries)
        {
            eprintln!("cannot read all of {}: {error}", path.display());
        }
        entries.push(Entry { path, bytes: metadata.len() });
    }
    Ok(())
}

/// A sorted copy of `entries`, and the seconds that `sort` took.
fn timed(entries: &[Entry], sort: fn(&mut [Entry])) -> (Vec<Entry>, f64) {
    let mut entries = entries.to_vec();
    let start = Instant::now();
    sort(&mut entries);
    (entries, start.elapsed().as_secs_f64())
}

fn main() -> ExitCode {
    let root = PathBuf::from(env::args_os().nth(1).unwrap_or(".".into()));
    let mut entries = Vec::new();
    if let Err(error) = walk(&root, &mut entries) {
        eprintln!("cannot read {}: {error}", root.display());
        return ExitCode::FAILURE;
    }

    let (ours, our_time) = timed(&entries, |v| quickxsort::stable::sort_by_ref(v, |x| &x.path));
    let (theirs, their_time) = timed(&entries, |v| v.sort_by(|a, b| a.path.cmp(&b.path)));
    assert!(ours == theirs, "both sorts give one list");
    eprintln!(
        "sorted {} entries in {:.1} ms, which is {:.2} of the standard library's time",
        ours.len(),
        our_time * 1e3,
        our_time / their_time
    );

    let mut out = BufWriter::new(io::stdout().lock());
    let lines = ours.iter().try_for_each(|x| writeln!(out, "{}\t{}", x.bytes, x.path.display()));
    match lines.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("cannot write the list: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
