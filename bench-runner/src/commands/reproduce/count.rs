//! Counting a sort's comparisons on `u32`.

use indicatif::ProgressBar;
use quickxsort_core::registry::Sort;
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::{self, Case, Element, Sample, Workload};

pub(super) fn counted(workload: Workload, n: usize, runs: u32, seed: u64) -> Case {
    Case { element: Element::U32, workload, n, ranks: None, runs, seed, count: true, time: false }
}

/// The comparisons of each run. One that is stopped counts as its budget.
pub(super) fn counts(case: &Case, sort: &Sort, progress: &ProgressBar) -> Result<Sample> {
    let mut result = case.measure(std::slice::from_ref(sort), progress)?.remove(0);
    result.comparisons.0.extend(result.over_budget.then(|| measure::budget(case.n) as f64));
    Ok(result.comparisons)
}
