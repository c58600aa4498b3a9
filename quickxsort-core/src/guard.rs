//! What happens after a bad split.

use core::ops::RangeInclusive;

use crate::sampling::Sample;

/// Steps in after a bad split: one that takes less than an eighth, or its [`percent`](Self::percent), off a
/// segment.
pub trait Guard {
    /// Deals with `v`, the larger side of a bad split. `bad_splits` counts those that have led to
    /// `v`, this one included.
    fn rescue<T, F>(&self, v: &mut [T], bad_splits: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool;

    /// What the driver calls. A guard that has a use for more than the count of bad splits overrides it.
    fn rescue_after<T, F>(&self, v: &mut [T], split: BadSplit, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        self.rescue(v, split.count, is_less)
    }

    /// The percentage that a split must take off, which is the paper's 1/2 − δ; `None` for an eighth.
    ///
    /// No pivot separates equal keys, so where a sorted sample shows those, an eighth is always enough.
    fn percent(&self) -> Option<u32> {
        None
    }

    /// This guard with another [`percent`](Self::percent), or `None` unless that is from 1 to 49.
    ///
    /// A higher one lowers the worst case. Unless the sample grows with n, it raises the mean.
    fn with_percent(self, percent: u32) -> Option<WithPercent<Self>>
    where
        Self: Sized,
    {
        PERCENTS.contains(&percent).then_some(WithPercent { guard: self, percent })
    }
}

/// Not even the median takes off more than half.
pub(crate) const PERCENTS: RangeInclusive<u32> = 1..=49;

/// What the driver knows of the larger side of a bad split.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct BadSplit {
    /// How many bad splits have led to it, this one included.
    pub count: u32,
    /// The guard's [`percent`](Guard::percent), if the split was held to that; `None` among equal keys.
    pub percent: Option<u32>,
    /// This many of its first elements are in order.
    pub sorted: usize,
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

/// A guard with a threshold of its own, from [`Guard::with_percent`].
#[derive(Clone, Copy, Debug)]
pub struct WithPercent<G> {
    guard: G,
    percent: u32,
}

impl<G: Guard> Guard for WithPercent<G> {
    fn rescue<T, F>(&self, v: &mut [T], bad_splits: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        self.guard.rescue(v, bad_splits, is_less)
    }

    fn rescue_after<T, F>(&self, v: &mut [T], split: BadSplit, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        self.guard.rescue_after(v, split, is_less)
    }

    fn percent(&self) -> Option<u32> {
        Some(self.percent)
    }
}
