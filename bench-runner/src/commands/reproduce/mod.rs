//! `reproduce`: the paper's figures beside predicted and measured ones.

mod claim;
mod count;
mod deviations;
mod experiments;
mod published;
mod row;
mod sample_sizes;
mod table;
mod timing;
mod verdict;
mod worst;

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::names::{split, unknown};
use serde_json::json;

use crate::cli::Reproduce;
use crate::machine::Environment;
use crate::output::{Column, Report, Table};
use experiments::{ALL, Design, Experiment};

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
            Design::Own(run) => run(registry, experiment.name, args)?,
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
    let names = split(names);
    if names.contains(&"all") {
        return Ok(ALL.iter().collect());
    }
    let find = |name: &str| {
        (ALL.iter().find(|experiment| experiment.name == name))
            .ok_or_else(|| Error::Usage(unknown("table", name, ALL.iter().map(|e| e.name))))
    };
    names.into_iter().map(find).collect()
}

fn listing() -> Report {
    let rows: Vec<_> =
        ALL.iter().map(|e| json!({ "name": e.name, "description": e.description })).collect();
    let table = Table {
        title: "The paper's experiments".into(),
        columns: vec![Column::text("name"), Column::prose("description")],
        rows: ALL.iter().map(|e| vec![e.name.into(), e.description.into()]).collect(),
        notes: vec![
            "Name one or more, or `all`. Each takes a few minutes at most without --paper.".into(),
        ],
    };
    Report::new(json!({}), &rows, vec![table])
}
