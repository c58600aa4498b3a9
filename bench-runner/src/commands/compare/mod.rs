//! `compare`: measured costs beside predicted ones.

mod costs;
mod plan;
mod prediction;
mod rows;

use jiff::{Timestamp, Unit};
use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::input::printable;
use quickxsort_harness::measure::Load;
use quickxsort_harness::measure::simulate::CACHES;
use serde_json::json;

use crate::cli::Compare;
use crate::machine::Environment;
use crate::report::{Metric, Report};
use crate::{args::Sizes, output};
use plan::Plan;

pub(super) fn run(registry: &Registry, args: &Compare) -> Result<()> {
    let words = std::env::args_os().skip(1).map(|word| printable(&word.to_string_lossy()));
    let report = measure(registry, args, &Vec::from_iter(words))?;
    let report = if args.view.frontier { report.frontier()? } else { report };
    report.present(args.view.output.format, args.view.plot.as_deref())
}

/// Measures what `args` ask for. They were parsed from `words`, which the report records.
pub(super) fn measure(registry: &Registry, args: &Compare, words: &[String]) -> Result<Report> {
    let plan = Plan::new(registry, args)?;
    if plan.cases.iter().any(|case| case.time) || Metric::simulation(&plan.metrics).is_wanted() {
        output::warn_if_debug_build();
    }
    let measured = rows::measure(&plan, args.order)?;
    let mut warnings = costs::contradictions(registry, &measured);
    warnings.extend(measured.iter().map(|one| one.result.load).sum::<Load>().warning());

    let mut document = json!({ "schema": 1 });
    let fields = [
        json!(Environment::detect()),
        json!({
            "seed": args.seed,
            "baseline": plan.sorts[plan.baseline].to_string(),
            "command": command_line(words),
            "date": Timestamp::now().round(Unit::Second).ok().map(|now| now.to_string()),
            "metrics": plan.metrics,
            "sweep": args.n.iter().any(Sizes::is_sweep),
            "range": plan.range,
            "caches": Metric::simulation(&plan.metrics).events.then_some(CACHES),
            "warnings": warnings,
            "rows": Vec::from_iter(measured.iter().map(|one| &one.row)),
        }),
    ];
    for (name, value) in fields.iter().filter_map(|fields| fields.as_object()).flatten() {
        document[name] = value.clone();
    }
    if args.each_run {
        document["each_run"] =
            json!(Vec::from_iter(measured.iter().flat_map(rows::Measured::runs)));
    }
    Report::of(document)
}

/// The call as a shell would take it.
fn command_line(words: &[String]) -> String {
    let is_plain = |word: &str| {
        !word.is_empty()
            && word.chars().all(|c| c.is_ascii_alphanumeric() || "-_/.,:+=^".contains(c))
    };
    let quoted = words.iter().map(|word| match shlex::try_quote(word) {
        Ok(quoted) if !is_plain(word) => format!(" {quoted}"),
        _ => format!(" {word}"),
    });
    format!("quickxsort{}", String::from_iter(quoted))
}
