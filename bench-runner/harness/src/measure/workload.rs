//! Where the keys come from.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use quickxsort_core::registry::Pattern;

use crate::input::Keys;
use crate::names::unknown;

#[derive(Clone, Debug)]
pub enum Workload {
    Pattern(Pattern),
    /// An input made against each sort.
    Adversary,
    File(Arc<Keys>),
}

impl Workload {
    pub const RANDOM: Self = Self::Pattern(Pattern::Random);

    /// The names that `--pattern` takes, with descriptions.
    pub const NAMES: [(&str, &str); 16] = [
        ("random", "A random permutation"),
        ("sorted", "Strictly ascending"),
        ("reversed", "Strictly descending"),
        ("equal", "One value"),
        ("few:D", "Drawn uniformly from D values"),
        ("zipf", "Drawn from n values, the k-th with probability about 1/k"),
        ("sorted-prefix:PERCENT", "A random permutation with its front sorted"),
        ("two-runs", "Two sorted runs, cut at a random place"),
        ("saw", "Ten sorted runs"),
        ("organ-pipe", "An ascending half, then a descending one"),
        ("replaced:PERCENT", "Ascending, with this share of the keys replaced by random ones"),
        ("jitter:D", "Each key up to D places from home"),
        ("runs:R", "R sorted runs of equal length"),
        ("reversed-ties", "Descending, with each key three times"),
        ("dominant:PERCENT", "This share of the keys is the middle value, and the rest is random"),
        ("adversary", "McIlroy's adversary, played against each sort"),
    ];

    /// A file's keys.
    pub(super) fn keys(&self) -> Option<&Keys> {
        if let Self::File(keys) = self { Some(keys) } else { None }
    }

    /// Whether its keys depend on the seed.
    pub fn is_seeded(&self) -> bool {
        use Pattern::{Equal, Reversed, ReversedTies, Sorted};
        !matches!(
            self,
            Self::Adversary
                | Self::File(_)
                | Self::Pattern(Sorted | Reversed | Equal | ReversedTies)
        )
    }

    pub fn is_random(&self) -> bool {
        matches!(self, Self::Pattern(Pattern::Random))
    }
}

impl FromStr for Workload {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let pattern = match name.split_once(':').unwrap_or((name, "")) {
            ("adversary", "") => return Ok(Self::Adversary),
            ("few", values) => (values.parse().ok().filter(|&values| values > 0).map(Pattern::Few))
                .ok_or("D is a whole number from 1 to 2^32 - 1, as in few:20")?,
            ("replaced", percent) => (percent.parse::<f64>().ok())
                .filter(|&percent| percent == 0.0 || (0.0001..=100.0).contains(&percent))
                .map(|percent| Pattern::Replaced((percent * 1e4).round() as u32))
                .ok_or("PERCENT is 0, or a number from 0.0001 to 100, as in replaced:0.1")?,
            ("jitter", places) => (places.parse().map(Pattern::Jitter))
                .or(Err("D is a whole number below 2^32, as in jitter:8"))?,
            ("runs", runs) => (runs.parse().ok().filter(|&runs| runs > 0).map(Pattern::Runs))
                .ok_or("R is a whole number from 1 to 2^32 - 1, as in runs:10")?,
            ("sorted-prefix", percent) => {
                (percent.parse().ok().filter(|&percent| percent <= 100).map(Pattern::SortedPrefix))
                    .ok_or("PERCENT is a whole number from 0 to 100, as in sorted-prefix:95")?
            }
            ("dominant", percent) => {
                (percent.parse().ok().filter(|&percent| percent <= 100).map(Pattern::Dominant))
                    .ok_or("PERCENT is a whole number from 0 to 100, as in dominant:90")?
            }
            _ => (Pattern::ALL.iter().copied().find(|pattern| pattern.to_string() == name))
                .ok_or_else(|| unknown("pattern", name, Self::NAMES.map(|(name, _)| name)))?,
        };
        Ok(Self::Pattern(pattern))
    }
}

impl fmt::Display for Workload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pattern(pattern) => pattern.fmt(f),
            Self::Adversary => f.write_str("adversary"),
            Self::File(keys) => f.write_str(&keys.name),
        }
    }
}
