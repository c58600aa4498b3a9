//! Ranks, checked against their slice.

use core::ops::{Bound, Range, RangeBounds};

/// Lets `select` place the rank `index`, and returns what `select_nth_unstable` does.
#[inline(always)]
#[track_caller]
pub(crate) fn nth<T>(
    v: &mut [T],
    index: usize,
    select: impl FnOnce(&mut [T], &Range<usize>),
) -> (&mut [T], &mut T, &mut [T]) {
    check_rank(index, v.len());
    select(v, &(index..index + 1));
    let (before, rest) = v.split_at_mut(index);
    let (nth, after) = rest.split_at_mut(1);
    (before, &mut nth[0], after)
}

/// The ranks of `range` within a slice of `len` elements.
#[inline]
#[track_caller]
pub(crate) fn ranks(range: impl RangeBounds<usize>, len: usize) -> Range<usize> {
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
    assert!(end <= len as u128, "range {start}..{end} is out of range for a slice of length {len}");
    assert!(start <= end, "range {start}..{end} starts after its end, in a slice of length {len}");
    let (start, end) = (start as usize, end as usize);
    // An empty range still separates what is before it from what is after.
    start..end + usize::from(start == end && 0 < start && start < len)
}

#[inline]
#[track_caller]
pub(super) fn check_rank(rank: usize, len: usize) {
    assert!(rank < len, "rank {rank} is out of range for a slice of length {len}");
}
