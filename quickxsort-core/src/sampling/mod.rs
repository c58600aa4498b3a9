//! Ways to pick the pivot.

mod inherited;
pub(crate) mod median;
mod medians;
mod power;
mod pseudomedian;
mod select;

pub use inherited::Inherited;
pub use median::{Exact, Median, Sqrt};
pub use medians::MedianOfPseudomedians;
pub use power::Power;
pub use pseudomedian::{Hybrid, Pseudomedian};

use crate::moves::swap;
use crate::rng::Rng;

/// Picks the pivot of a round.
pub trait Sampling {
    /// Moves a sample to the front of `v`, which has at least two elements, and describes it. The
    /// driver does not compare the sample with the pivot again.
    ///
    /// `v[..sorted]` is in order; it is what is left of an earlier [`Sample::inherited`].
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool;

    /// Which of the paper's theorems covers this sampling.
    fn model(&self) -> Model {
        Model::Unknown
    }

    /// If the pivot of `len` elements is the true median of k random ones, that k. It is for the paper's
    /// recurrence.
    fn median_of(&self, len: usize) -> Option<usize> {
        let Model::Fixed(k) = self.model() else { return None };
        Some(k.min(len.saturating_sub(1) | 1))
    }
}

/// A sampling as the paper's theorems see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// The median of a fixed, odd number of elements.
    Fixed(usize),
    /// The median of a sample that grows with n, but more slowly.
    Growing,
    /// Neither.
    Unknown,
}

/// A sample at the front of a segment.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Sample {
    #[doc(hidden)]
    pub len: usize,
    #[doc(hidden)]
    pub pivot: usize,
    #[doc(hidden)]
    pub inherited: bool,
}

impl Sample {
    /// The pivot is `v[pivot]`, and `v[..len]` is partitioned around it.
    pub const fn around(len: usize, pivot: usize) -> Self {
        Self { len, pivot, inherited: false }
    }

    /// The driver finishes sorting `v[..len]`, takes its median, and hands each side its half.
    /// `v[..sorted]` must be untouched, and `len` less than `v.len()`.
    pub const fn inherited(len: usize) -> Self {
        Self { len, pivot: len / 2, inherited: true }
    }
}

/// Moves `k` elements, drawn uniformly, to the front of `v`.
///
/// # Panics
///
/// If `k` exceeds `v.len()`.
pub fn gather<T>(v: &mut [T], k: usize, rng: &mut Rng) {
    assert!(k <= v.len(), "a sample of {k} is more than a slice of length {} has", v.len());
    for i in 0..k {
        swap(v, i, i + rng.below(v.len() - i));
    }
}

/// The same with one element from each stride: a single sweep through memory, and fair to any pattern.
#[inline]
pub(crate) fn spread<T>(v: &mut [T], k: usize, rng: &mut Rng) {
    let stride = v.len() / k;
    for i in 0..k {
        swap(v, i, i * stride + rng.below(stride));
    }
}
