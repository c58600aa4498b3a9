//! Static composition of the four parts.

use core::cmp::Ordering;

use crate::base::{BaseCase, NoBase, leaf_len};
use crate::driver::{self, Parts};
use crate::guard::{Guard, NoGuard, Rescue};
use crate::rng::Rng;
use crate::sampling::{Median, Sample, Sampling};
use crate::x::{BufferedSorter, Context, Split};

/// A QuickXsort variant: X, with a base case, a sampling and a guard, joined without dynamic
/// dispatch. The sort is unstable and in place.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct QuickXsort<X, Z = NoBase, S = Median, G = NoGuard> {
    x: X,
    base: Z,
    sampling: S,
    guard: G,
}

impl<X: BufferedSorter> QuickXsort<X> {
    /// `x` with no base case, the median of three, and no guard.
    pub fn new(x: X) -> Self {
        Self::of(x, NoBase, Median::OF_3, NoGuard)
    }
}

impl<X: BufferedSorter, Z: BaseCase, S: Sampling, G: Guard> QuickXsort<X, Z, S, G> {
    fn of(x: X, base: Z, sampling: S, guard: G) -> Self {
        Self { x, base, sampling, guard }
    }

    /// Replaces the base case.
    pub fn base<Z2: BaseCase>(self, base: Z2) -> QuickXsort<X, Z2, S, G> {
        QuickXsort::of(self.x, base, self.sampling, self.guard)
    }

    /// Replaces the sampling.
    pub fn sampling<S2: Sampling>(self, sampling: S2) -> QuickXsort<X, Z, S2, G> {
        QuickXsort::of(self.x, self.base, sampling, self.guard)
    }

    /// Replaces the guard.
    pub fn guard<G2: Guard>(self, guard: G2) -> QuickXsort<X, Z, S, G2> {
        QuickXsort::of(self.x, self.base, self.sampling, guard)
    }

    /// Sorts `v` in ascending order.
    pub fn sort<T: Ord>(&self, v: &mut [T]) {
        self.finish(v, 0, &mut T::lt);
    }

    /// Sorts `v` by `compare`.
    pub fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(&self, v: &mut [T], mut compare: F) {
        self.finish(v, 0, &mut |a, b| compare(a, b) == Ordering::Less);
    }

    /// Sorts `v` by `is_less`, given that its first `sorted` elements are in order already.
    /// [`Inherited`](crate::sampling::Inherited) sampling takes those as its sample.
    #[inline]
    pub fn finish<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        let mut parts = Static {
            scheme: self,
            leaf_len: leaf_len(self.base.size(v.len()), self.base.max_len()),
            rng: Rng::new(driver::SEED),
            is_less,
        };
        driver::sort(v, sorted, &mut parts);
    }
}

struct Static<'a, Q, F> {
    scheme: &'a Q,
    leaf_len: usize,
    rng: Rng,
    is_less: &'a mut F,
}

impl<T, X, Z: BaseCase, S, G, F> Context<T> for Static<'_, QuickXsort<X, Z, S, G>, F>
where
    F: FnMut(&T, &T) -> bool,
{
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        (self.is_less)(a, b)
    }

    fn leaf_len(&self) -> usize {
        self.leaf_len
    }

    fn sort_leaf(&mut self, v: &mut [T], sorted: usize) {
        if v.len() > sorted.max(1) {
            self.scheme.base.sort(v, sorted, self.is_less);
        }
    }
}

impl<T, X, Z, S, G, F> Parts<T> for Static<'_, QuickXsort<X, Z, S, G>, F>
where
    X: BufferedSorter,
    Z: BaseCase,
    S: Sampling,
    G: Guard,
    F: FnMut(&T, &T) -> bool,
{
    fn x_takes(&self, len: usize, buffer: usize) -> bool {
        len <= self.scheme.x.max_len::<T>() && self.scheme.x.buffer_len(len) <= buffer
    }

    fn run_x(&mut self, split: Split<'_, T>) {
        let scheme = self.scheme;
        scheme.x.sort(split, self);
    }

    fn sample(&mut self, v: &mut [T], sorted: usize) -> Sample {
        (self.scheme.sampling).sample(v, sorted, &mut self.rng, self.is_less)
    }

    fn rescue(&mut self, v: &mut [T], bad_splits: u32) -> Rescue {
        self.scheme.guard.rescue(v, bad_splits, self.is_less)
    }
}
