//! One sort on one kind of input, as the JSON gives it.

use quickxsort_core::registry::{Role, Sort};
use quickxsort_harness::measure::{self, Case, Measurement};
use quickxsort_harness::theory::{self, Expectation};
use serde::Serialize;

use crate::cli::Order;

#[derive(Serialize)]
pub(super) struct Row {
    pub(super) sort: String,
    #[serde(skip)]
    pub(super) is_typed: bool,
    #[serde(skip)]
    pub(super) each_run: Measurement,
    pub(super) element: &'static str,
    pub(super) pattern: String,
    pub(super) n: usize,
    pub(super) runs: u32,
    pub(super) comparisons: Comparisons,
    pub(super) time: Time,
    pub(super) heap_bytes: Option<u64>,
    pub(super) over_budget: bool,
    /// The first rank that was wanted and how many, unless all were sorted.
    first_rank: Option<usize>,
    ranks: Option<usize>,
}

#[derive(Serialize)]
pub(super) struct Comparisons {
    pub(super) mean: Option<f64>,
    stddev: Option<f64>,
    pub(super) b: Option<f64>,
    pub(super) b_standard_error: Option<f64>,
    pub(super) predicted_b: Option<f64>,
    /// (mean − lg n!) / n.
    pub(super) above_bound: Option<f64>,
    pub(super) per_element: Option<f64>,
}

#[derive(Serialize)]
pub(super) struct Time {
    pub(super) ns_per_element: Option<f64>,
    /// Half the interquartile range of `ns_per_element`.
    pub(super) spread: Option<f64>,
    pub(super) ratio: Option<f64>,
}

impl Time {
    /// What rows are ranked by: paired ratios hold up better than medians when the machine drifts.
    pub(super) fn rank(&self) -> Option<f64> {
        self.ratio.or(self.ns_per_element)
    }
}

impl Row {
    pub(super) fn new(
        sort: &Sort,
        case: &Case,
        result: &Measurement,
        baseline: &Measurement,
        predicted_b: Option<f64>,
    ) -> Self {
        let (n, mean) = (case.n, result.comparisons.mean());
        let per_element =
            |value: Option<f64>| value.filter(|_| n > 0).map(|value| value / n as f64);
        // A selection has no n lg n term.
        let of_sort = mean.filter(|_| case.ranks.is_none());
        Self {
            sort: sort.to_string(),
            is_typed: sort.entry().role() == Role::Typed,
            each_run: result.clone(),
            element: case.element.name,
            pattern: case.workload.to_string(),
            n,
            runs: case.runs,
            comparisons: Comparisons {
                mean,
                stddev: result.comparisons.stddev(),
                b: of_sort.and_then(|mean| measure::b(mean, n)),
                b_standard_error: per_element(result.comparisons.standard_error()),
                predicted_b,
                above_bound: per_element(of_sort.map(|mean| mean - measure::lg_factorial(n))),
                per_element: per_element(mean),
            },
            time: Time {
                ns_per_element: per_element(result.times.median()),
                spread: per_element(result.times.spread()),
                ratio: result.times.ratio_to(&baseline.times),
            },
            heap_bytes: result.heap_bytes,
            over_budget: result.over_budget,
            first_rank: case.ranks.as_ref().map(|ranks| ranks.start),
            ranks: case.ranks.as_ref().map(|ranks| ranks.len()),
        }
    }
}

/// Rows without the figure go last.
pub(super) fn arrange(rows: &mut [Row], order: Order) {
    let figure = |row: &Row| {
        let figure = if order == Order::Time { row.time.rank() } else { row.comparisons.mean };
        figure.unwrap_or(f64::INFINITY)
    };
    match order {
        Order::Given => {}
        Order::Name => rows.sort_by(|a, b| a.sort.cmp(&b.sort)),
        Order::Comparisons | Order::Time => rows.sort_by(|a, b| figure(a).total_cmp(&figure(b))),
    }
}

/// Up to this length, a prediction is exact where the recurrence applies.
pub(super) const LONGEST_EXACT: usize = 8192;

/// The predicted b of one sort, for each of a plan's cases.
pub(super) struct Predictor {
    exact: Option<Expectation>,
    limit: Option<f64>,
}

impl Predictor {
    pub(super) fn new(sort: &Sort, cases: &[Case]) -> Self {
        let lengths = cases.iter().filter(|case| applies(case)).map(|case| case.n);
        let longest = lengths.filter(|&n| n <= LONGEST_EXACT).max();
        Self {
            exact: longest.and_then(|n| Expectation::of(sort, n).ok()),
            limit: theory::predict(sort, None).b,
        }
    }

    pub(super) fn b(&self, case: &Case) -> Option<f64> {
        let exact = self.exact.as_ref().and_then(|exact| measure::b(exact.at(case.n)?, case.n));
        exact.or(self.limit.filter(|_| case.n > 1)).filter(|_| applies(case))
    }
}

fn applies(case: &Case) -> bool {
    case.count && case.ranks.is_none() && case.workload.is_random()
}
