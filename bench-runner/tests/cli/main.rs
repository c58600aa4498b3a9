//! The built binary, called as a user would call it.

mod compare;
mod draw;
mod exports;
mod names;
mod pty;
mod ranges;
mod rank;
mod refusals;
mod released;
mod show;
mod simulated;
mod terminal;
mod theory;

use std::process::Command;

use serde_json::Value;

struct Outcome {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

fn command(call: &str) -> Command {
    // CI also runs the simulated metrics on a fully optimised runner, since only that hoists a pivot's logarithm.
    let other = std::env::var_os("QUICKXSORT_TEST_BINARY");
    let mut command = Command::new(other.unwrap_or(env!("CARGO_BIN_EXE_quickxsort").into()));
    command.args(shlex::split(call).unwrap());
    command
}

fn finish(command: &mut Command) -> Outcome {
    let output = command.output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code(), stdout, stderr }
}

/// The standard output of a command that must succeed.
fn succeed(command: &mut Command) -> String {
    let outcome = finish(command);
    assert_eq!(outcome.status, Some(0), "{command:?}: {}{}", outcome.stdout, outcome.stderr);
    outcome.stdout
}

fn text(call: &str) -> String {
    succeed(&mut command(call))
}

/// The SVG that `compare` draws for these arguments.
fn plot(arguments: &str) -> String {
    let dir = tempfile::tempdir().unwrap();
    succeed(command(&format!("compare {arguments} --plot p.svg")).current_dir(&dir));
    std::fs::read_to_string(dir.path().join("p.svg")).unwrap()
}

fn json(call: &str) -> Value {
    let document: Value = serde_json::from_str(&text(&format!("{call} --format json"))).unwrap();
    assert_eq!(document["schema"], 1);
    document
}

/// One field of every row, by its JSON pointer.
fn column(document: &Value, pointer: &str) -> Vec<Value> {
    let rows = document["rows"].as_array().unwrap();
    rows.iter().map(|row| row.pointer(pointer).expect(pointer).clone()).collect()
}

fn numbers(document: &Value, pointer: &str) -> Vec<f64> {
    column(document, pointer).iter().map(|value| value.as_f64().expect(pointer)).collect()
}
