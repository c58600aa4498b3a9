//! `reproduce`: the paper's figures beside predicted and measured ones.

mod claim;
mod experiments;
mod published;
mod table;
mod timing;
mod verdict;
mod worst;

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::names::unknown;
use serde::Serialize;
use serde_json::json;

use crate::cli::Reproduce;
use crate::machine::Environment;
use crate::output::{Column, Report, Table};
use experiments::{ALL, Design, Experiment};
use verdict::Verdict;

/// A published figure, and ours.
#[derive(Serialize)]
struct Row {
    table: &'static str,
    sort: String,
    quantity: &'static str,
    n: usize,
    runs: u32,
    published_low: Option<f64>,
    published_high: Option<f64>,
    predicted: Option<f64>,
    measured: Option<f64>,
    standard_error: Option<f64>,
    /// How far from the published figure the measured one may be.
    tolerance: Option<f64>,
    agrees: Option<bool>,
    /// What kind of statement is tested.
    tests: &'static str,
    predicted_at_n: Option<f64>,
    /// The trend, where a bound is not met.
    measured_at_a_sixteenth: Option<f64>,
    measured_at_a_quarter: Option<f64>,
    verdict: Verdict,
    cause: Option<&'static str>,
    /// About how many runs could decide an inconclusive row.
    runs_needed: Option<u64>,
    /// The costliest input, for a worst case.
    input: Option<String>,
    /// Half the interquartile range of a time.
    spread: Option<f64>,
}

impl Row {
    fn is_unexplained(&self) -> bool {
        self.verdict == Verdict::Differs && self.cause.is_none()
    }
}

pub(super) fn run(registry: &Registry, args: &Reproduce) -> Result<()> {
    if args.tables.is_empty() {
        return listing().print(args.output.format);
    }
    let (mut rows, mut tables) = (Vec::new(), Vec::new());
    for experiment in select(&args.tables)? {
        let (new_rows, mut table) = match experiment.design {
            Design::Counts(claims) => {
                let rows = claim::run(registry, experiment.name, &claims(args.paper), args)?;
                let table = table::of(&rows);
                (rows, table)
            }
            Design::Times(element) => timing::run(registry, experiment.name, element, args)?,
        };
        table.title = format!("{}: {}", experiment.name, experiment.description);
        let sizes = (!args.paper).then(|| format!("With --paper: {}.", experiment.paper_sizes));
        table.notes.splice(0..0, [experiment.note.to_owned()].into_iter().chain(sizes));
        rows.extend(new_rows);
        tables.push(table);
    }
    let mut fields = json!(Environment::detect());
    fields["seed"] = json!(args.seed);
    Report::new(fields, &rows, tables).print(args.output.format)?;

    let disagreeing = rows.iter().filter(|row| row.is_unexplained());
    let named: Vec<_> = disagreeing.map(|row| format!("{} in {}", row.sort, row.table)).collect();
    if named.is_empty() {
        return Ok(());
    }
    Err(Error::Run(format!(
        "with seed {}, these disagree with the paper for no known cause: {}",
        args.seed,
        named.join(", ")
    )))
}

fn select(names: &[String]) -> Result<Vec<&'static Experiment>> {
    if names.iter().any(|name| name == "all") {
        return Ok(ALL.iter().collect());
    }
    let find = |name: &String| {
        (ALL.iter().find(|experiment| experiment.name == name))
            .ok_or_else(|| Error::Usage(unknown("table", name, ALL.iter().map(|e| e.name))))
    };
    names.iter().map(find).collect()
}

fn listing() -> Report {
    let rows: Vec<_> =
        ALL.iter().map(|e| json!({ "name": e.name, "description": e.description })).collect();
    let table = Table {
        title: "The paper's experiments".into(),
        columns: vec![Column::text("name"), Column::text("description")],
        rows: ALL.iter().map(|e| vec![e.name.into(), e.description.into()]).collect(),
        notes: vec![
            "Name one or more, or `all`. Each takes a few minutes at most without --paper.".into(),
        ],
    };
    Report::new(json!({}), &rows, vec![table])
}
