//! The tests that read the repository around this package, and so are left out of its archive.

mod crates;
mod linking;
mod manual;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn in_checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn page(path: &str) -> String {
    fs::read_to_string(in_checkout(path)).unwrap()
}

/// What the command prints for `call`.
fn output(call: &str) -> String {
    let output =
        Command::new(env!("CARGO_BIN_EXE_quickxsort")).args(call.split(' ')).output().unwrap();
    assert!(output.status.success(), "{call}");
    String::from_utf8(output.stdout).unwrap()
}
