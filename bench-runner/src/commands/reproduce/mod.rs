//! `reproduce`: the paper's figures beside predicted and measured ones.

mod claim;
mod deviations;
mod experiments;
mod explanations;
mod figures;
mod published;
mod row;
mod sample_sizes;
mod table;
mod timing;
mod verdict;
mod worst;

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::{Error, Result};
use quickxsort_harness::measure::{Load, simulate};
use quickxsort_harness::names::{split, unknown};
use serde_json::json;

use crate::cli::Reproduce;
use crate::machine::Environment;
use crate::output::{Column, Printout, Table, message};
use experiments::{ALL, Design, Experiment};
use figures::Figure;

pub(super) fn run(registry: &Registry, args: &Reproduce) -> Result<()> {
    let experiments = select(&args.tables)?;
    let Some(folder) = &args.plot else {
        return if experiments.is_empty() {
            listing().print(args.output.format)
        } else {
            tabulate(registry, &experiments, args)
        };
    };
    let is_wanted = |figure: &&Figure| {
        experiments.is_empty() || experiments.iter().any(|e| e.name == figure.table)
    };
    let figures = Vec::from_iter(figures::ALL.iter().filter(is_wanted));
    if figures.is_empty() {
        let mut names = Vec::from_iter(figures::ALL.iter().map(|figure| figure.table));
        names.dedup();
        message(format_args!(
            "warning: --plot has no effect here; the tables with figures are {}",
            names.join(", ")
        ));
    } else {
        figures::prepare(folder, &figures)?;
    }
    let tabulated =
        if experiments.is_empty() { Ok(()) } else { tabulate(registry, &experiments, args) };
    // A table that disagrees with the paper is no reason to lose the figures.
    figures.iter().try_for_each(|figure| figure.draw(registry, folder, args)).and(tabulated)
}

fn tabulate(registry: &Registry, experiments: &[&Experiment], args: &Reproduce) -> Result<()> {
    let (mut rows, mut tables, mut loads) = (Vec::new(), Vec::new(), Vec::new());
    for experiment in experiments {
        let (new_rows, mut table) = match experiment.design {
            Design::Counts(claims) => {
                let rows = claim::run(registry, experiment.name, &claims(args.paper), args)?;
                let table = table::of(&rows);
                (rows, table)
            }
            Design::Own(run) | Design::Simulated(run) => run(registry, experiment.name, args)?,
            Design::Times(element) => {
                timing::run(registry, experiment.name, element, args, &mut loads)?
            }
        };
        table.title = format!("{}: {}", experiment.name, experiment.description);
        let sizes = (!args.paper).then(|| format!("With --paper: {}.", experiment.paper_sizes));
        table.notes.splice(0..0, [experiment.note.to_owned()].into_iter().chain(sizes));
        rows.extend(new_rows);
        tables.push(table);
    }
    let mut fields = json!(Environment::detect());
    fields["seed"] = json!(args.seed);
    Printout::new(fields, &rows, tables).print(args.output.format)?;

    if let Some(warning) = loads.into_iter().sum::<Load>().warning() {
        message(format_args!("warning: {warning}"));
    }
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
        // Nobody asked for this table by name, so a machine without Valgrind gets the others.
        let can_run = |experiment: &&Experiment| {
            let outcome = if needs_valgrind(experiment) { simulate::require() } else { Ok(()) };
            outcome
                .map_err(|error| {
                    message(format_args!("warning: {} is left out: {error}", experiment.name))
                })
                .is_ok()
        };
        return Ok(ALL.iter().filter(can_run).collect());
    }
    let find = |name: &str| {
        (ALL.iter().find(|experiment| experiment.name == name))
            .ok_or_else(|| Error::Usage(unknown("table", name, ALL.iter().map(|e| e.name))))
    };
    let experiments: Vec<&Experiment> = names.into_iter().map(find).collect::<Result<_>>()?;
    if experiments.iter().any(|experiment| needs_valgrind(experiment)) {
        simulate::require()?;
    }
    Ok(experiments)
}

fn needs_valgrind(experiment: &Experiment) -> bool {
    matches!(experiment.design, Design::Simulated(_))
}

fn listing() -> Printout {
    let rows: Vec<_> =
        ALL.iter().map(|e| json!({ "name": e.name, "description": e.description })).collect();
    let table = Table {
        title: "The paper's experiments".into(),
        columns: vec![Column::text("name"), Column::prose("description")],
        rows: ALL.iter().map(|e| vec![e.name.into(), e.description.into()]).collect(),
        notes: vec!["Name one or more, or `all`. Each takes minutes without --paper.".into()],
    };
    Printout::new(json!({}), &rows, vec![table])
}
