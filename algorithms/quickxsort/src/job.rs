//! What an entry point asks of an order, and the one composition that does it.

use core::ops::{Bound, Range, RangeBounds};

use quickxsort_core::Segment;

use crate::QuickXsort;
use crate::adaptive::{self, RunOrder, Sorter, Tuning};
use crate::base::NoBase;
use crate::guard::MergesortStopper;
use crate::sampling::Sampling;
use crate::x::InterleavedMergesort;

/// An order, with the choices that suit its speed.
pub(crate) trait Tuned<T>: RunOrder<T> {
    type Sampling: Sampling + Default;

    /// Which order in an input of `n` elements is worth keeping.
    fn tuning(n: usize) -> Tuning;

    /// Copies of `pivot` for as many threads, if it can be copied.
    #[cfg(feature = "rayon")]
    fn copies<const N: usize>(&self, _pivot: &T) -> Option<[T; N]> {
        None
    }
}

type Scheme<S> = QuickXsort<InterleavedMergesort, NoBase, S, MergesortStopper>;

/// The default composition. An order with a leaf sort of its own replaces its X.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn scheme<S: Sampling + Default>() -> Scheme<S> {
    QuickXsort::new(InterleavedMergesort).sampling(S::default()).guard(MergesortStopper)
}

/// Work on a slice of `T`, for which the order `O` has been picked.
pub(crate) trait Job<T, O> {
    fn run(self, v: &mut [T], order: O);
}

/// A job that can also run on the integers that stand in for other elements.
pub(crate) trait OnIntegers: Sized {
    /// Whether it sorts all of the slice.
    const SORTS: bool = true;

    fn on_integers<T: Send, O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O);

    /// Whether, on `len` elements, it repays a pass to replace them and another to bring them back.
    fn repays_coding(&self, len: usize) -> bool {
        len > 8
    }
}

/// Sorts, keeping the order that the input has.
pub(crate) struct Sort;

impl<T, O: Tuned<T>> Job<T, O> for Sort {
    #[inline]
    fn run(self, v: &mut [T], order: O) {
        adaptive::sort(v, &mut Sequential(order));
    }
}

impl OnIntegers for Sort {
    #[inline]
    fn on_integers<T, O: Tuned<T>>(self, v: &mut [T], order: O) {
        self.run(v, order);
    }
}

pub(crate) struct Sequential<O>(pub(crate) O);

impl<T, O: Tuned<T>> Sorter<T> for Sequential<O> {
    type Order = O;

    #[cfg_attr(optimised, inline(always))]
    fn order(&mut self) -> &mut O {
        &mut self.0
    }

    #[cfg_attr(optimised, inline(always))]
    fn tuning(&self, n: usize) -> Tuning {
        O::tuning(n)
    }

    #[inline(never)]
    fn afresh(&mut self, v: &mut [T]) {
        scheme::<O::Sampling>().run(v, Segment::whole(v.len(), 0), &mut self.0);
    }
}

/// Puts these ranks in their places.
pub(crate) struct Select(pub(crate) Range<usize>);

impl<T, O: Tuned<T>> Job<T, O> for Select {
    fn run(self, v: &mut [T], mut order: O) {
        if !self.is_extreme(v.len()) {
            order.study(v);
        }
        scheme::<O::Sampling>().select(v, self.0, &mut order);
    }
}

impl OnIntegers for Select {
    const SORTS: bool = false;

    fn on_integers<T, O: Tuned<T>>(self, v: &mut [T], order: O) {
        self.run(v, order);
    }

    fn repays_coding(&self, len: usize) -> bool {
        len > 8 && !self.is_extreme(len)
    }
}

impl Select {
    /// Whether only the least or the greatest is wanted. That takes one pass of n − 1 comparisons, which do
    /// not wait for each other.
    fn is_extreme(&self, len: usize) -> bool {
        self.0.end <= 1 || self.0.start + 1 >= len
    }

    /// Lets `select` place the rank `index`, and returns what `select_nth_unstable` does.
    #[track_caller]
    pub(crate) fn nth<T>(
        v: &mut [T],
        index: usize,
        select: impl FnOnce(&mut [T], Self),
    ) -> (&mut [T], &mut T, &mut [T]) {
        check_rank(index, v.len());
        select(v, Self(index..index + 1));
        let (before, rest) = v.split_at_mut(index);
        let (nth, after) = rest.split_at_mut(1);
        (before, &mut nth[0], after)
    }

    /// The ranks of `range` within a slice of `len` elements.
    #[track_caller]
    pub(crate) fn range(range: impl RangeBounds<usize>, len: usize) -> Self {
        // A bound past `usize::MAX` is still reported as it is.
        let start = match range.start_bound() {
            Bound::Included(&start) => start as u128,
            Bound::Excluded(&start) => start as u128 + 1,
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&end) => end as u128 + 1,
            Bound::Excluded(&end) => end as u128,
            Bound::Unbounded => start.max(len as u128),
        };
        assert!(
            end <= len as u128,
            "range {start}..{end} is out of range for a slice of length {len}"
        );
        assert!(
            start <= end,
            "range {start}..{end} starts after its end, in a slice of length {len}"
        );
        let (start, end) = (start as usize, end as usize);
        // An empty range still parts what is before it from what is after.
        Self(start..end + usize::from(start == end && 0 < start && start < len))
    }
}

#[track_caller]
pub(crate) fn check_rank(rank: usize, len: usize) {
    assert!(rank < len, "rank {rank} is out of range for a slice of length {len}");
}
