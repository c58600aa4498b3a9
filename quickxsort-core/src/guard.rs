//! What happens after a bad split.

use crate::sampling::Sample;

/// Steps in after a bad split: one that takes less than an eighth off a segment.
pub trait Guard {
    /// Deals with `v`, the larger side of a bad split. `bad_splits` counts those that have led to
    /// `v`, this one included.
    fn rescue<T, F>(&self, v: &mut [T], bad_splits: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool;
}

/// What a [`Guard`] has done.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Rescue {
    /// Nothing: the segment is untouched, and is sampled as usual.
    Pass,
    /// It has picked the next pivot.
    Pivot(Sample),
    /// It has sorted the segment.
    Sorted,
}

/// No guard: the worst case is quadratic.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoGuard;

impl Guard for NoGuard {
    fn rescue<T, F>(&self, _: &mut [T], _: u32, _: &mut F) -> Rescue {
        Rescue::Pass
    }
}
