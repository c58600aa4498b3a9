//! The shapes of input that the runner and the conformance kit share.

use core::fmt;
use std::vec::Vec;

/// How many ascending teeth [`Pattern::Saw`] has.
const TEETH: usize = 10;

/// A shape of input. It displays as the name that users type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pattern {
    /// A random permutation.
    Random,
    /// Strictly ascending.
    Sorted,
    /// Strictly descending.
    Reversed,
    /// One value.
    Equal,
    /// Keys drawn uniformly from this many values.
    Few(u32),
    /// Keys drawn from n values, the k-th with a probability of about 1/k.
    Zipf,
    /// A random permutation with this percentage of it, at the front, sorted.
    SortedPrefix(u8),
    /// A random permutation, cut at a random place, with both parts sorted.
    TwoRuns,
    /// A random permutation, cut into ten equal parts, each sorted.
    Saw,
    /// A random permutation with its first half ascending and the second descending.
    OrganPipe,
}

impl Pattern {
    /// Every pattern, with typical parameters.
    pub const ALL: &[Self] = &[
        Self::Random,
        Self::Sorted,
        Self::Reversed,
        Self::Equal,
        Self::Few(20),
        Self::Zipf,
        Self::SortedPrefix(95),
        Self::TwoRuns,
        Self::Saw,
        Self::OrganPipe,
    ];

    /// `n` keys of this shape. `below(m)` must give a random number in `0..m`.
    pub fn keys(self, n: usize, mut below: impl FnMut(usize) -> usize) -> Vec<u32> {
        let mut keys: Vec<u32> = (0..n as u32).collect();
        match self {
            Self::Sorted => {}
            Self::Reversed => keys.reverse(),
            Self::Equal => keys.fill(0),
            Self::Few(values) => keys.fill_with(|| below(values.max(1) as usize) as u32),
            Self::Zipf => keys.fill_with(|| {
                let uniform = below(1 << 30) as f64 / f64::from(1 << 30);
                (n as f64 + 1.0).powf(uniform) as u32
            }),
            _ => (1..n).for_each(|i| keys.swap(i, below(i + 1))),
        }
        match self {
            Self::SortedPrefix(percent) => {
                keys[..n * usize::from(percent.min(100)) / 100].sort_unstable();
            }
            Self::TwoRuns | Self::OrganPipe => {
                let cut = if self == Self::TwoRuns { below(n + 1) } else { n / 2 };
                keys[..cut].sort_unstable();
                keys[cut..].sort_unstable();
                if self == Self::OrganPipe {
                    keys[cut..].reverse();
                }
            }
            Self::Saw => (keys.chunks_mut(n.div_ceil(TEETH).max(1))).for_each(<[_]>::sort_unstable),
            _ => {}
        }
        keys
    }
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Few(values) => return write!(f, "few:{values}"),
            Self::SortedPrefix(percent) => return write!(f, "sorted-prefix:{percent}"),
            Self::Random => "random",
            Self::Sorted => "sorted",
            Self::Reversed => "reversed",
            Self::Equal => "equal",
            Self::Zipf => "zipf",
            Self::TwoRuns => "two-runs",
            Self::Saw => "saw",
            Self::OrganPipe => "organ-pipe",
        })
    }
}
