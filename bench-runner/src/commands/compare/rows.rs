//! Measuring a plan, row by row.

use quickxsort_core::registry::Sort;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::simulate::Simulated;
use quickxsort_harness::measure::{self, Case, Measurement};
use quickxsort_harness::theory;
use rayon::prelude::*;

use super::plan::Plan;
use super::prediction::Predictor;
use crate::cli::Order;
use crate::output;
use crate::report::Metric;
use crate::report::row::{Comparisons, Row, Run, Time};

/// A row, and what it was made of.
pub(super) struct Measured<'a> {
    pub(super) sort: &'a Sort,
    pub(super) case: &'a Case,
    pub(super) result: Measurement,
    pub(super) row: Row,
    /// Those of the sort's predicted limit of b.
    pub(super) bounds: [Option<f64>; 2],
}

pub(super) fn measure(plan: &Plan, order: Order) -> Result<Vec<Measured<'_>>> {
    let Plan { sorts, cases, .. } = plan;
    let simulation = Metric::simulation(&plan.metrics);
    let work: u64 = cases.iter().map(|case| case.work() + simulation.work(case)).sum();
    let progress = output::progress(work * sorts.len() as u64);
    let results: Vec<_> =
        cases.iter().map(|case| case.measure(sorts, &progress)).collect::<Result<_>>()?;
    // Other threads start only now, since they would disturb both the times and the heap bytes.
    let predictors: Vec<_> = sorts.par_iter().map(|sort| Predictor::new(sort, cases)).collect();
    let mut all = Vec::new();
    for (case, results) in cases.iter().zip(results) {
        let finished =
            sorts.iter().zip(&results).map(|(sort, result)| (!result.over_budget).then_some(sort));
        let simulated = simulation.run(case, &Vec::from_iter(finished), &progress)?;
        let (baseline, start) = (results[plan.baseline].clone(), all.len());
        for (i, result) in results.into_iter().enumerate() {
            let row = row(&sorts[i], case, &result, &baseline, &predictors[i], simulated[i]);
            all.push(Measured { sort: &sorts[i], case, result, row, bounds: predictors[i].bounds });
        }
        // Rows without the figure go last.
        let figure =
            |metric: Metric, one: &Measured| metric.rank(&one.row).unwrap_or(f64::INFINITY);
        match order {
            Order::Given => {}
            Order::Name => all[start..].sort_by(|a, b| a.row.sort.cmp(&b.row.sort)),
            Order::By(metric) => {
                all[start..].sort_by(|a, b| figure(metric, a).total_cmp(&figure(metric, b)))
            }
        }
    }
    Ok(all)
}

fn row(
    sort: &Sort,
    case: &Case,
    result: &Measurement,
    baseline: &Measurement,
    predictor: &Predictor,
    simulated: Simulated,
) -> Row {
    let (n, mean) = (case.n, result.comparisons.mean());
    let per_element = |value: Option<f64>| value.filter(|_| n > 0).map(|value| value / n as f64);
    // A selection has no n lg n term.
    let of_sort = mean.filter(|_| case.ranks.is_none());
    let (exact_b, limit_b) = (predictor.exact(case), predictor.limit(case));
    let ratios = result.times.ratios_to(&baseline.times);
    Row {
        sort: sort.to_string(),
        element: case.element.name.into(),
        pattern: case.workload.to_string(),
        n,
        runs: case.runs,
        comparisons: Comparisons {
            mean,
            stddev: result.comparisons.stddev(),
            b: of_sort.and_then(|mean| measure::b(mean, n)),
            b_standard_error: per_element(result.comparisons.standard_error()),
            predicted_b: exact_b.or(limit_b),
            above_bound: per_element(of_sort.map(|mean| mean - measure::lg_factorial(n))),
            per_element: per_element(mean),
            exact_b,
            limit_b,
            stddev_standard_error: result.comparisons.stddev_error(),
        },
        time: Time {
            ns_per_element: per_element(result.times.median()),
            spread: per_element(result.times.spread()),
            ratio: ratios.median(),
            ratio_spread: ratios.spread(),
            stddev: per_element(result.single_times.stddev()),
            stddev_standard_error: per_element(result.single_times.stddev_error()),
        },
        heap_bytes: result.heap_bytes,
        over_budget: result.over_budget,
        first_rank: case.ranks.as_ref().map(|ranks| ranks.start),
        ranks: case.ranks.as_ref().map(|ranks| ranks.len()),
        simulated,
        note: mean.and_then(|_| theory::caveat(sort, n)),
        source: serde_json::Value::Null,
    }
}

impl Measured<'_> {
    pub(super) fn runs(&self) -> impl Iterator<Item = Run> {
        let Self { row, result, .. } = self;
        (0..row.runs as usize).map(|i| Run {
            sort: row.sort.clone(),
            element: row.element.clone(),
            pattern: row.pattern.clone(),
            n: row.n,
            run: i + 1,
            comparisons: result.comparisons.0.get(i).map(|&count| count as u64),
            nanoseconds: result.times.0.get(i).copied(),
        })
    }
}
