//! One row of a report.

use serde::Serialize;

use super::verdict::{Source, Verdict};

/// A published figure, and ours.
#[derive(Default, Serialize)]
pub(super) struct Row {
    pub(super) table: &'static str,
    pub(super) sort: String,
    pub(super) quantity: &'static str,
    pub(super) n: usize,
    pub(super) runs: u32,
    pub(super) published_low: Option<f64>,
    pub(super) published_high: Option<f64>,
    pub(super) predicted: Option<f64>,
    pub(super) measured: Option<f64>,
    pub(super) standard_error: Option<f64>,
    /// How far from the published figure the measured one may be.
    pub(super) tolerance: Option<f64>,
    pub(super) agrees: Option<bool>,
    /// What kind of statement is tested.
    pub(super) tests: &'static str,
    pub(super) predicted_at_n: Option<f64>,
    /// The trend, where a bound is not met.
    pub(super) measured_at_a_sixteenth: Option<f64>,
    pub(super) measured_at_a_quarter: Option<f64>,
    pub(super) verdict: Verdict,
    pub(super) cause: Option<&'static str>,
    /// About how many runs could decide an inconclusive row.
    pub(super) runs_needed: Option<u64>,
    /// The costliest input, for a worst case.
    pub(super) input: Option<String>,
    /// Half the interquartile range of a time.
    pub(super) spread: Option<f64>,
    /// The extremes among the runs.
    pub(super) least: Option<f64>,
    pub(super) greatest: Option<f64>,
    /// The value that was held against the published one, and where it comes from.
    pub(super) decisive: Option<f64>,
    pub(super) decided_by: Option<Source>,
    /// QuickMergesort's value, where the paper says that this sort has more or less.
    pub(super) reference: Option<f64>,
}

impl Row {
    pub(super) fn verdict_name(&self) -> &'static str {
        if self.is_unexplained() { "NO: differs" } else { self.verdict.name() }
    }

    pub(super) fn is_unexplained(&self) -> bool {
        self.verdict == Verdict::Differs && self.cause.is_none()
    }
}
