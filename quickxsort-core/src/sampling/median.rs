//! The true median of a sample of fixed, growing or full size.

use super::select::select;
use super::{Model, Sample, Sampling, gather};
use crate::guard::{Guard, Rescue};
use crate::rng::Rng;

/// The median of k random elements. A shorter segment takes the largest odd sample that it has.
#[derive(Clone, Copy, Debug)]
pub struct Median(pub(super) usize);

impl Median {
    /// The median of three, which is the driver's default.
    pub const OF_3: Self = Self(3);

    /// The median of `k`, or `None` if `k` is even.
    pub const fn new(k: usize) -> Option<Self> {
        if k % 2 == 1 { Some(Self(k)) } else { None }
    }
}

impl Sampling for Median {
    fn sample<T, F>(&self, v: &mut [T], _: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        let k = self.0.min((v.len() - 1) | 1);
        gather(v, k, rng);
        Exact::median(&mut v[..k], is_less)
    }

    fn model(&self) -> Model {
        Model::Fixed(self.0)
    }
}

/// The median of k = 2⌊√n / 2⌋ + 1 random elements.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sqrt;

impl Sampling for Sqrt {
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        Median(v.len().isqrt() | 1).sample(v, sorted, rng, is_less)
    }

    fn model(&self) -> Model {
        Model::Growing
    }

    fn median_of(&self, len: usize) -> Option<usize> {
        Median(len.isqrt() | 1).median_of(len)
    }
}

/// The median of the whole segment, found in linear time even in the worst case.
#[derive(Clone, Copy, Debug, Default)]
pub struct Exact;

impl Exact {
    pub(crate) fn median<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) -> Sample {
        select(v, v.len() / 2, is_less);
        Sample::around(v.len(), v.len() / 2)
    }
}

impl Sampling for Exact {
    fn sample<T, F>(&self, v: &mut [T], _: usize, _: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        Self::median(v, is_less)
    }
}

/// The paper's fallback: after a bad split the next pivot is the exact median, found in linear time.
#[derive(Clone, Copy, Debug, Default)]
pub struct MedianOfMedians;

impl Guard for MedianOfMedians {
    fn rescue<T, F>(&self, v: &mut [T], _: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        Rescue::Pivot(Exact::median(v, is_less))
    }
}
