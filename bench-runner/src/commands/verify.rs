//! `verify`: the conformance kit, on registered algorithms.

use std::panic;

use quickxsort_core::conformance;
use quickxsort_core::registry::{Entry, Registry};
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::names::{PARTS, resolve, respell, split, unknown};
use serde::Serialize;
use serde_json::json;

use crate::cli::Verify;
use crate::output::{self, Column, Printout, Table, grouped};

#[derive(Serialize)]
struct Row {
    name: &'static str,
    role: String,
    passed: bool,
    trials: Option<usize>,
    failure: Option<String>,
}

pub(super) fn run(registry: &Registry, args: &Verify) -> Result<()> {
    let entries = select(registry, &args.names)?;
    let progress = output::progress(entries.len() as u64);
    // The kit reports an algorithm's panics itself, and would repeat them while it shrinks the input.
    let hook = panic::take_hook();
    panic::set_hook(Box::new(|_| {}));
    let verify = |entry: &Entry| {
        progress.set_message(entry.name());
        let outcome = conformance::verify(entry, args.seed);
        Row {
            name: entry.name(),
            role: entry.role().to_string(),
            passed: outcome.is_ok(),
            failure: outcome.as_ref().err().map(ToString::to_string),
            trials: outcome.ok(),
        }
    };
    let rows: Vec<Row> = progress.wrap_iter(entries.into_iter()).map(verify).collect();
    panic::set_hook(hook);
    progress.finish_and_clear();

    Printout::new(json!({ "seed": args.seed }), &rows, vec![table(&rows, args.seed)])
        .print(args.output.format)?;
    let failed: Vec<_> = rows.iter().filter(|row| !row.passed).map(|row| row.name).collect();
    if failed.is_empty() {
        return Ok(());
    }
    Err(Error::Run(format!("with seed {}, the kit failed {}", args.seed, failed.join(", "))))
}

fn select(registry: &Registry, names: &[String]) -> Result<Vec<&'static Entry>> {
    if names.is_empty() {
        return Ok(registry.entries().collect());
    }
    let mut entries: Vec<&Entry> = Vec::new();
    for name in split(names) {
        for entry in entries_of(registry, name)? {
            if !entries.iter().any(|&known| std::ptr::eq(known, entry)) {
                entries.push(entry);
            }
        }
    }
    Ok(entries)
}

/// All that has this name; or, if it is the label of a composition, its parts.
fn entries_of(registry: &Registry, name: &str) -> Result<Vec<&'static Entry>> {
    let name = respell(registry, name);
    if name.contains('/') {
        let sort = resolve(registry, &name)?;
        let label = sort.to_string();
        let parts = PARTS.into_iter().zip(label.split('/')).skip(1);
        let parts = parts.filter_map(|((role, _), name)| registry.part_named(role, name));
        return Ok([sort.entry()].into_iter().chain(parts).collect());
    }
    let is_named = |entry: &&Entry| {
        registry.part_named(entry.role(), &name).is_some_and(|named| std::ptr::eq(named, *entry))
    };
    match Vec::from_iter(registry.entries().filter(is_named)) {
        named if named.is_empty() => {
            Err(Error::Usage(unknown("name", &name, registry.entries().map(Entry::name))))
        }
        named => Ok(named),
    }
}

fn table(rows: &[Row], seed: u64) -> Table {
    let cells = |row: &Row| {
        let trials = row.trials.map(|trials| grouped(trials as u64));
        let result = if row.passed { "ok" } else { "FAILED" };
        vec![row.name.into(), row.role.as_str().into(), trials.into(), result.into()]
    };
    Table {
        title: format!("Conformance, seed {seed}"),
        columns: vec![
            Column::text("name"),
            Column::text("role"),
            Column::number("trials"),
            Column::text("result"),
        ],
        rows: rows.iter().map(cells).collect(),
        notes: rows
            .iter()
            .filter_map(|row| Some(format!("{}: {}", row.name, row.failure.as_ref()?)))
            .collect(),
    }
}
