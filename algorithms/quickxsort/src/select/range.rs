//! A range of ranks to select, checked against its slice.

use core::ops::{Bound, Range, RangeBounds};

use crate::orders::{Job, Tuned};
use crate::steps::scheme;

/// Puts these ranks in their places.
pub(crate) struct Select(pub(crate) Range<usize>);

impl<T> Job<T> for Select {
    const SORTS: bool = false;

    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O) {
        self.place(v, order);
    }

    fn repays_coding(&self, len: usize) -> bool {
        len > 8 && !self.is_extreme(len)
    }
}

impl Select {
    pub(crate) fn place<T, O: Tuned<T>>(self, v: &mut [T], mut order: O) {
        if !self.is_extreme(v.len()) {
            order.study(v);
        }
        scheme::<O::Sampling>().select(v, self.0, &mut order);
    }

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
pub(super) fn check_rank(rank: usize, len: usize) {
    assert!(rank < len, "rank {rank} is out of range for a slice of length {len}");
}
