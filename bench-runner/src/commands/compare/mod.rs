//! `compare`: measured costs beside predicted ones.

mod curves;
mod plan;
mod row;
mod table;

use quickxsort_core::registry::Registry;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::Case;
use serde_json::json;

use crate::cli::Compare;
use crate::machine::Environment;
use crate::output::{self, Report};
use plan::Plan;
use row::{Predictor, Row};

/// The rows for one kind of input.
struct Group<'a> {
    case: &'a Case,
    rows: Vec<Row>,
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
    let printed =
        Report::new(fields, &rows, table::all(&groups, &baseline)).print(args.output.format);
    // Either output is worth having even if the other fails.
    let plotted = args.plot.as_ref().map_or(Ok(()), |path| curves::plot(&groups).save(path));
    printed.and(plotted)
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
