//! What can be measured, and where a row has it.

use clap::ValueEnum;
use quickxsort_harness::measure::simulate::Simulation;
use serde::{Deserialize, Serialize};

use super::row::Row;

/// Less is better in each.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize, ValueEnum)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Metric {
    Comparisons,
    ComparisonsStddev,
    Time,
    TimeStddev,
    Writes,
    Instructions,
    BranchMisses,
    CacheMisses,
}

impl Metric {
    /// In the order in which they are declared.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Self::value_variants().iter().copied()
    }

    /// As users type it.
    pub(crate) fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().into()).unwrap_or_default()
    }

    /// What Valgrind must do for `metrics`.
    pub(crate) fn simulation(metrics: &[Self]) -> Simulation {
        let events = metrics.iter().any(|metric| metric.is_simulated() && *metric != Self::Writes);
        Simulation { writes: metrics.contains(&Self::Writes), events }
    }

    pub(super) fn is_simulated(self) -> bool {
        matches!(self, Self::Writes | Self::Instructions | Self::BranchMisses | Self::CacheMisses)
    }

    pub(crate) fn is_deviation(self) -> bool {
        matches!(self, Self::ComparisonsStddev | Self::TimeStddev)
    }

    /// Its figure for one element. For the comparisons of a whole sort, that is b.
    pub(super) fn value(self, row: &Row) -> Option<f64> {
        let (comparisons, simulated) = (&row.comparisons, &row.simulated);
        match self {
            Self::Comparisons if row.ranks.is_some() => comparisons.per_element,
            Self::Comparisons => comparisons.b,
            Self::ComparisonsStddev => row.per_element(comparisons.stddev),
            Self::Time => row.time.ns_per_element,
            Self::TimeStddev => row.time.stddev,
            Self::Writes => simulated.writes,
            Self::Instructions => simulated.instructions,
            Self::BranchMisses => simulated.branch_misses,
            Self::CacheMisses => simulated.cache_misses,
        }
    }

    /// The standard error of that value, or a time's spread.
    pub(super) fn error(self, row: &Row) -> Option<f64> {
        match self {
            Self::Comparisons => row.comparisons.b_standard_error,
            Self::ComparisonsStddev => row.per_element(row.comparisons.stddev_standard_error),
            Self::Time => row.time.spread,
            Self::TimeStddev => row.time.stddev_standard_error,
            _ => None,
        }
    }

    /// What the rows of one table are ranked by. It is in proportion to the cost, which b is not.
    pub(crate) fn rank(self, row: &Row) -> Option<f64> {
        match self {
            Self::Comparisons => row.comparisons.mean,
            Self::Time => row.time.rank(),
            _ => self.value(row),
        }
    }

    /// The header of a column of its values.
    pub(super) fn header(self, selects: bool) -> &'static str {
        match self {
            Self::Comparisons if selects => "per\nelem.",
            Self::Comparisons => "b",
            Self::ComparisonsStddev => "stddev\n/ n",
            Self::Time => "ns per\nelem.",
            Self::TimeStddev => "stddev\nns / n",
            Self::Writes => "writes",
            Self::Instructions => "instr.",
            Self::BranchMisses => "branch\nmisses",
            Self::CacheMisses => "cache\nmisses",
        }
    }

    /// The title of an axis of its values.
    pub(super) fn axis(self, selects: bool) -> &'static str {
        match self {
            Self::Comparisons if selects => "comparisons per element",
            Self::Comparisons => "b = (comparisons − n lg n) / n",
            Self::ComparisonsStddev => "stddev of the comparisons / n",
            Self::Time => "time per element (ns)",
            Self::TimeStddev => "stddev of the time / n (ns)",
            Self::Writes => "writes / n (simulated)",
            Self::Instructions => "instructions / n (simulated)",
            Self::BranchMisses => "branch misses / n (simulated)",
            Self::CacheMisses => "cache misses / n (simulated)",
        }
    }
}
