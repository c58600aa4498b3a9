//! Static composition of the parts.

use core::cmp::Ordering;
use core::ops::Range;

use crate::base::{BaseCase, NoBase, leaf_len};
use crate::driver::{self, All, Paper, Parts};
use crate::guard::{BadSplit, Guard, NoGuard, Rescue};
use crate::order::{Bounds, Order};
use crate::prefetch::Pointer;
use crate::rng::Rng;
use crate::sampling::{Median, Sample, Sampling};
use crate::segment::Segment;
use crate::x::{BufferedSorter, Context, Side, Split};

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
        self.run(v, Segment::whole(v.len(), sorted), is_less);
    }

    /// Sorts `segment` of `v` in `order`.
    #[inline]
    pub fn run<T>(&self, v: &mut [T], segment: Segment, order: &mut impl Order<T>) {
        driver::run(v, segment, All, &mut Paper(&mut self.parts(segment.len(), order)));
    }

    /// Leaves `v[ranks]` as a full sort would, with nothing greater before it and nothing less after
    /// it. With a guard, k ranks take O(n + k log k) time. Ranks past the end of `v` are ignored.
    pub fn select<T>(&self, v: &mut [T], ranks: Range<usize>, order: &mut impl Order<T>) {
        let mut parts = self.parts(ranks.len(), order);
        driver::run(v, Segment::whole(v.len(), 0), &ranks, &mut Paper(&mut parts));
    }

    /// Leaves each of `ranks` as [`select`](Self::select) would, in one descent. With a guard, k of them
    /// take O(n log k) time.
    ///
    /// # Panics
    ///
    /// If `ranks` are not in ascending order.
    pub fn select_ranks<T>(&self, v: &mut [T], ranks: &[usize], order: &mut impl Order<T>) {
        assert!(ranks.is_sorted(), "the ranks are not in ascending order");
        let mut parts = self.parts(ranks.len(), order);
        driver::run(v, Segment::whole(v.len(), 0), ranks, &mut Paper(&mut parts));
    }

    /// Runs one round on `segment`, for a caller that shares the work among threads. Returns what is
    /// left to do on either side of the pivot, or `None` if the segment is sorted.
    ///
    /// `partition` stands in for [`Order::partition`]. In place of the pivot, it gets the sample from
    /// the pivot upwards.
    pub fn round<T>(
        &self,
        v: &mut [T],
        segment: Segment,
        order: &mut impl Order<T>,
        mut partition: impl FnMut(&mut [T], &mut [T], Side, Bounds<'_, T>) -> usize,
    ) -> Option<[Segment; 2]> {
        let mut parts = self.parts(segment.len(), order);
        parts.rng = Rng::new(segment.len() as u64);
        parts.partition = Some(&mut partition);
        driver::round(v, segment, &mut parts)
    }

    #[inline]
    fn parts<'a, T, O>(&'a self, n: usize, order: &'a mut O) -> Static<'a, T, Self, O> {
        let leaf_len = leaf_len(self.base.size(n), self.base.max_len());
        Static { scheme: self, leaf_len, rng: Rng::new(driver::SEED), order, partition: None }
    }
}

type Partition<'a, T> = &'a mut dyn FnMut(&mut [T], &mut [T], Side, Bounds<'_, T>) -> usize;

struct Static<'a, T, Q, O> {
    scheme: &'a Q,
    leaf_len: usize,
    rng: Rng,
    order: &'a mut O,
    /// What [`QuickXsort::round`] was given. As a type parameter, it would compile X a second time.
    partition: Option<Partition<'a, T>>,
}

impl<T, X, Z: BaseCase, S, G, O: Order<T>> Context<T> for Static<'_, T, QuickXsort<X, Z, S, G>, O> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.order.is_less(a, b)
    }

    fn leaf_len(&self) -> usize {
        if O::LEAF_LEN > 0 { self.order.leaf_len().max(1) } else { self.leaf_len }
    }

    fn sort_leaf(&mut self, v: &mut [T], sorted: usize) {
        if v.len() > sorted.max(1) {
            self.order.sort_leaf(v, sorted, Bounds::default(), &self.scheme.base);
        }
    }

    fn sort_leaves(&mut self, v: &mut [T], cuts: &[usize]) {
        self.order.sort_leaves(v, cuts, &self.scheme.base);
    }

    fn pointer(&self) -> Pointer {
        self.order.pointer()
    }
}

impl<T, X, Z, S, G, O> Parts<T> for Static<'_, T, QuickXsort<X, Z, S, G>, O>
where
    X: BufferedSorter,
    Z: BaseCase,
    S: Sampling,
    G: Guard,
    O: Order<T>,
{
    const OWN_LEAVES: bool = O::LEAF_LEN > 0;

    fn x_takes(&self, len: usize, buffer: usize) -> bool {
        let x = &self.scheme.x;
        O::LEAF_LEN == 0 && len <= x.max_len::<T>() && x.buffer_len(len) <= buffer
    }

    fn run_x(&mut self, split: Split<'_, T>) {
        if const { O::LEAF_LEN == 0 } {
            let scheme = self.scheme;
            scheme.x.sort(split, self);
        }
    }

    fn sample(&mut self, v: &mut [T], sorted: usize) -> Sample {
        let is_less = &mut |a: &T, b: &T| self.order.is_less(a, b);
        self.scheme.sampling.sample(v, sorted, &mut self.rng, is_less)
    }

    fn rescue(&mut self, v: &mut [T], split: BadSplit) -> Rescue {
        self.scheme.guard.rescue_after(v, split, &mut |a, b| self.order.is_less(a, b))
    }

    fn guard_percent(&self) -> Option<u32> {
        self.scheme.guard.percent()
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivots: &mut [T], ties: Side, by: Bounds<'_, T>) -> usize {
        match &mut self.partition {
            None => self.order.partition(v, &pivots[0], ties, by),
            Some(partition) => partition(v, pivots, ties, by),
        }
    }

    fn sort_leaf_within(&mut self, v: &mut [T], sorted: usize, bounds: Bounds<'_, T>) {
        self.order.sort_leaf(v, sorted, bounds, &self.scheme.base);
    }
}
