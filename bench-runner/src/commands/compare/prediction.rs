//! The predicted b of a sort, for each of a plan's cases.

use quickxsort_core::registry::Sort;
use quickxsort_harness::measure::{self, Case};
use quickxsort_harness::theory::{self, Expectation, MAX_EXACT_N};

pub(super) struct Predictor {
    exact: Option<Expectation>,
    limit: Option<f64>,
    /// The least and the greatest that the limit may be.
    pub(super) bounds: [Option<f64>; 2],
}

impl Predictor {
    pub(super) fn new(sort: &Sort, cases: &[Case]) -> Self {
        let lengths = cases.iter().filter(|case| applies(case)).map(|case| case.n);
        let longest = lengths.filter(|&n| n <= MAX_EXACT_N).max();
        let limit = theory::predict(sort, None);
        Self {
            exact: longest.and_then(|n| Expectation::of(sort, n).ok()),
            limit: limit.b,
            bounds: [limit.b_low, limit.b_high],
        }
    }

    pub(super) fn exact(&self, case: &Case) -> Option<f64> {
        measure::b(self.exact.as_ref().filter(|_| applies(case))?.at(case.n)?, case.n)
    }

    pub(super) fn limit(&self, case: &Case) -> Option<f64> {
        self.limit.filter(|_| case.n > 1 && applies(case))
    }
}

/// The theory is about the comparisons of whole sorts on random permutations.
pub(super) fn applies(case: &Case) -> bool {
    case.count && case.ranks.is_none() && case.workload.is_random()
}
