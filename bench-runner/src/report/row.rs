//! One sort on one kind of input, as the JSON gives it.

use quickxsort_harness::measure::Spread;
use quickxsort_harness::measure::simulate::Simulated;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::output::grouped;

#[derive(Clone, Deserialize, Serialize)]
pub(crate) struct Row {
    pub(crate) sort: String,
    pub(crate) element: String,
    pub(crate) pattern: String,
    pub(crate) n: usize,
    pub(crate) runs: u32,
    pub(crate) comparisons: Comparisons,
    pub(crate) time: Time,
    pub(crate) heap_bytes: Option<u64>,
    #[serde(default)]
    pub(crate) over_budget: bool,
    /// The first rank that was wanted and how many, unless all were sorted.
    pub(crate) first_rank: Option<usize>,
    pub(crate) ranks: Option<usize>,
    #[serde(default)]
    pub(crate) simulated: Simulated,
    /// What explains an unexpected figure.
    pub(crate) note: Option<String>,
    /// The JSON that it was read from.
    #[serde(skip)]
    pub(crate) source: Value,
}

#[derive(Clone, Deserialize, Serialize)]
pub(crate) struct Comparisons {
    pub(crate) mean: Option<f64>,
    pub(crate) stddev: Option<f64>,
    pub(crate) b: Option<f64>,
    pub(crate) b_standard_error: Option<f64>,
    /// The exact value if there is one, and otherwise the limit.
    pub(crate) predicted_b: Option<f64>,
    /// (mean − lg n!) / n.
    pub(crate) above_bound: Option<f64>,
    pub(crate) per_element: Option<f64>,
    pub(crate) exact_b: Option<f64>,
    pub(crate) limit_b: Option<f64>,
    pub(crate) stddev_standard_error: Option<f64>,
}

#[derive(Clone, Deserialize, Serialize)]
pub(crate) struct Time {
    pub(crate) ns_per_element: Option<f64>,
    /// Half the interquartile range of `ns_per_element`.
    pub(crate) spread: Option<f64>,
    pub(crate) ratio: Option<f64>,
    pub(crate) ratio_spread: Option<f64>,
    /// That of the time of single arrays, per element.
    pub(crate) stddev: Option<f64>,
    pub(crate) stddev_standard_error: Option<f64>,
}

/// One run's own figures.
#[derive(Deserialize, Serialize)]
pub(crate) struct Run {
    pub(crate) sort: String,
    pub(crate) element: String,
    pub(crate) pattern: String,
    pub(crate) n: usize,
    /// From 1. Runs with one number have the same input.
    pub(crate) run: usize,
    pub(crate) comparisons: Option<u64>,
    /// For one array.
    pub(crate) nanoseconds: Option<f64>,
}

/// What the rows of one table have in common.
pub(super) type Case<'a> = (&'a str, &'a str, usize, Option<usize>, Option<usize>);

impl Row {
    pub(super) fn case(&self) -> Case<'_> {
        (&self.element, &self.pattern, self.n, self.first_rank, self.ranks)
    }

    /// Its element and pattern, for a title.
    pub(super) fn input(&self) -> String {
        format!("{}, {}", self.element, self.pattern)
    }

    /// What a title says of the wanted ranks.
    pub(super) fn selection(&self) -> String {
        match self.first_rank.zip(self.ranks) {
            Some((rank, 1)) => format!(", rank {}", grouped(rank as u64)),
            Some((_, count)) => format!(", top {}", grouped(count as u64)),
            None => String::new(),
        }
    }

    pub(super) fn per_element(&self, total: Option<f64>) -> Option<f64> {
        total.filter(|_| self.n > 0).map(|total| total / self.n as f64)
    }
}

impl Time {
    /// What rows are ranked by: paired ratios hold up better than medians when the machine drifts.
    pub(super) fn rank(&self) -> Option<f64> {
        self.ratio.or(self.ns_per_element)
    }

    /// The spread of its time or of its ratio, whichever is the greater share of its figure.
    pub(super) fn relative_spread(&self) -> Option<f64> {
        let share =
            |spread: Option<f64>, of: Option<f64>| Some(spread? / of.filter(|&of| of > 0.0)?);
        let own = share(self.spread, self.ns_per_element)?;
        Some(own.max(share(self.ratio_spread, self.ratio).unwrap_or(0.0)))
    }

    pub(super) fn with_spread(&self) -> Option<Spread> {
        Some((self.rank()?, self.relative_spread()))
    }
}
