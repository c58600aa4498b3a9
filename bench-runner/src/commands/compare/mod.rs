//! `compare`: measured costs beside predicted ones.

mod curves;
mod plan;
mod row;
mod runs;
mod sweep;
mod table;

use std::path::PathBuf;

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::Case;
use serde_json::json;

use crate::args::{Rank, Sizes};
use crate::cli::Compare;
use crate::machine::Environment;
use crate::output::Format;
use crate::output::{self, Page, Report, grouped};
use plan::Plan;
use row::{Predictor, Row};

/// The rows for one kind of input.
struct Group<'a> {
    case: &'a Case,
    rows: Vec<Row>,
}

impl Group<'_> {
    /// Its element and pattern, for a title.
    fn input(&self) -> String {
        format!("{}, {}", self.case.element.name, self.case.workload)
    }
}

pub(super) fn run(registry: &Registry, args: &Compare) -> Result<()> {
    let plan = Plan::new(registry, args)?;
    if plan.cases.iter().any(|case| case.time) {
        output::warn_if_debug_build();
    }
    let groups = measure(&plan, args)?;

    let baseline = plan.sorts[plan.baseline].to_string();
    let mut fields = json!(Environment::detect());
    fields["seed"] = json!(args.seed);
    fields["baseline"] = json!(baseline);
    let rows: Vec<&Row> = groups.iter().flat_map(|group| &group.rows).collect();
    let selection = selection(args);
    let tables = if args.n.iter().any(Sizes::is_sweep) {
        let is_paged = args.output.format == Format::Table;
        let width = if is_paged { Page::of_stdout().width } else { usize::MAX };
        sweep::tables(&groups, &baseline, &selection, width)
    } else {
        table::all(&groups, &baseline)
    };
    let mut report = Report::new(fields, &rows, tables);
    if args.each_run {
        runs::add(&mut report, &rows);
    }
    let printed = report.print(args.output.format);
    // Either output is worth having even if the other fails.
    let plot = |path: &PathBuf| curves::plot(&groups, &selection).save(path);
    printed.and(args.plot.as_ref().map_or(Ok(()), plot))
}

/// What a title that covers several lengths says of the wanted ranks.
fn selection(args: &Compare) -> String {
    match (args.top, args.rank) {
        (Some(k), _) => format!(", top {}", grouped(k as u64)),
        (_, Some(Rank::At(rank))) => format!(", rank {}", grouped(rank as u64)),
        (_, Some(Rank::Median)) => ", median".into(),
        (None, None) => String::new(),
    }
}

fn measure<'a>(plan: &'a Plan, args: &Compare) -> Result<Vec<Group<'a>>> {
    let predictors: Vec<_> =
        plan.sorts.iter().map(|sort| Predictor::new(sort, &plan.cases)).collect();
    let progress =
        output::progress(plan.cases.iter().map(Case::work).sum::<u64>() * plan.sorts.len() as u64);
    let group = |case: &'a Case| {
        let results = case.measure(&plan.sorts, &progress)?;
        let mut rows: Vec<Row> = (plan.sorts.iter().zip(&results).zip(&predictors))
            .map(|((sort, result), predictor)| {
                Row::new(sort, case, result, &results[plan.baseline], predictor.b(case))
            })
            .collect();
        row::arrange(&mut rows, args.order);
        Ok(Group { case, rows })
    };
    plan.cases.iter().map(group).collect()
}
