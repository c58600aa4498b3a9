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
    /// Ascending, and then so many keys in a million replaced by random ones.
    Replaced(u32),
    /// A permutation with each key up to this many places from home.
    Jitter(u32),
    /// A random permutation, cut into this many equal parts, each sorted.
    Runs(u32),
    /// Descending, with each key three times.
    ReversedTies,
    /// A random permutation, with about this percentage of it replaced by its median.
    Dominant(u8),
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
        Self::Replaced(50_000),
        Self::Jitter(8),
        Self::Runs(100),
        Self::ReversedTies,
        Self::Dominant(80),
    ];

    /// `n` keys of this shape. `below(m)` must give a random number in `0..m`.
    pub fn keys(self, n: usize, mut below: impl FnMut(usize) -> usize) -> Vec<u32> {
        self.draw(n, &mut below)
    }

    fn draw(self, n: usize, below: &mut dyn FnMut(usize) -> usize) -> Vec<u32> {
        let mut keys: Vec<u32> = (0..n as u32).collect();
        match self {
            Self::Sorted => {}
            Self::Reversed => keys.reverse(),
            Self::ReversedTies => keys = keys.iter().rev().map(|key| key / 3).collect(),
            Self::Replaced(per_million) => {
                // Each place is taken with the chance that leaves just enough for the rest.
                let mut wanted = (n as u64 * u64::from(per_million)).div_ceil(1_000_000) as usize;
                for (i, key) in keys.iter_mut().enumerate() {
                    if below(n - i) < wanted {
                        (*key, wanted) = (below(n) as u32, wanted - 1);
                    }
                }
            }
            Self::Jitter(places) => {
                let reach = (places as usize).min(n) + 1;
                keys.sort_by_cached_key(|&key| (key as usize + below(reach), below(1 << 16)));
            }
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
            Self::Dominant(percent) => {
                let replaced = keys.iter_mut().filter(|_| below(100) < usize::from(percent));
                replaced.for_each(|key| *key = n as u32 / 2);
            }
            Self::TwoRuns | Self::OrganPipe => {
                let cut = if self == Self::TwoRuns { below(n + 1) } else { n / 2 };
                keys[..cut].sort_unstable();
                keys[cut..].sort_unstable();
                if self == Self::OrganPipe {
                    keys[cut..].reverse();
                }
            }
            Self::Saw | Self::Runs(_) => {
                let runs = if let Self::Runs(runs) = self { runs.max(1) as usize } else { TEETH };
                keys.chunks_mut(n.div_ceil(runs).max(1)).for_each(<[_]>::sort_unstable);
            }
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
            Self::Replaced(per_million) => {
                return write!(f, "replaced:{}", f64::from(*per_million) / 1e4);
            }
            Self::Dominant(percent) => return write!(f, "dominant:{percent}"),
            Self::Jitter(places) => return write!(f, "jitter:{places}"),
            Self::Runs(runs) => return write!(f, "runs:{runs}"),
            Self::ReversedTies => "reversed-ties",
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
