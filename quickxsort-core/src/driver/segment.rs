//! A part of the slice that is still to be sorted.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::ties::Ties;
use crate::order::Bounds;
use crate::sampling::Sample;

/// A range of a slice that is still to be sorted, and what earlier rounds have established about
/// it. The slice's elements next to the range, if there are any, are its [`Bounds`].
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub(super) start: usize,
    pub(super) end: usize,
    /// This many elements at its front are in order.
    pub(super) sorted: usize,
    pub(super) bad_splits: u32,
    /// The length of the segment that it was cut from, and what that one's sample showed.
    pub(super) parent_len: usize,
    pub(super) parent_ties: Ties,
}

impl Segment {
    /// All of a slice of `len` elements, whose first `sorted` are in order.
    #[inline]
    pub const fn whole(len: usize, sorted: usize) -> Self {
        let (parent_len, parent_ties) = (usize::MAX, Ties::Unknown);
        Self { start: 0, end: len, sorted, bad_splits: 0, parent_len, parent_ties }
    }

    /// How many elements it has.
    #[inline]
    pub const fn len(&self) -> usize {
        self.end - self.start
    }

    /// Whether it has none.
    #[inline]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[cfg(feature = "registry")]
    pub(crate) fn places(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Cuts `v` before the pivot between `sides`, so that each side has a slice to itself.
    pub fn separate<T>(v: &mut [T], [left, right]: [Self; 2]) -> [(&mut [T], Self); 2] {
        let cut = right.start - 1;
        let (low, high) = v.split_at_mut(cut);
        [(low, left), (high, Self { start: 1, end: right.end - cut, ..right })]
    }

    /// Its elements and their bounds, unless there is nothing to sort.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn open<'a, T>(&self, v: &'a mut [T]) -> Option<(&'a mut [T], Bounds<'a, T>)> {
        // Values of a zero-sized type are indistinguishable, and may be too many to visit.
        if self.len() < 2 || size_of::<T>() == 0 {
            return None;
        }
        let (before, rest) = v.split_at_mut(self.start);
        let (own, after) = rest.split_at_mut(self.len());
        Some((own, Bounds { floor: before.last(), ceiling: after.first() }))
    }

    /// The two sides of a pivot that has landed at `mid`, each with its share of `sample`.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn sides(&self, mid: usize, sample: Sample, parent_ties: Ties) -> [Self; 2] {
        let side = |start, end, share| {
            let sorted = if sample.inherited { share } else { 0 };
            Self { start, end, sorted, parent_len: self.len(), parent_ties, ..*self }
        };
        let pivot = self.start + mid;
        let upper = sample.len - sample.pivot - 1;
        [side(self.start, pivot, sample.pivot), side(pivot + 1, self.end, upper)]
    }

    /// The two sides of the `equal` keys, which have no sample.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn beside(&self, equal: Range<usize>, parent_ties: Ties) -> [Self; 2] {
        let parent_len = self.len();
        let side = |start, end| Self { start, end, sorted: 0, parent_len, parent_ties, ..*self };
        [side(self.start, self.start + equal.start), side(self.start + equal.end, self.end)]
    }

    /// The first of two `sides` of one pivot if `first`, else the second. It takes no branch, and unlike a
    /// choice between whole segments, it leaves them in registers.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn either(first: bool, [a, b]: [Self; 2]) -> Self {
        let pick = |a, b| select_unpredictable(first, a, b);
        let (start, end, sorted) =
            (pick(a.start, b.start), pick(a.end, b.end), pick(a.sorted, b.sorted));
        Self { start, end, sorted, ..a }
    }

    /// Leaves nothing to do.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn close(&mut self) {
        (self.end, self.sorted) = (self.start, 0);
    }

    /// Whether the split that made it took off less than an eighth, which is then counted.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn count_bad_split(&mut self) -> bool {
        let bad = self.parent_len - self.len() < self.parent_len / 8;
        self.bad_splits += u32::from(bad);
        bad
    }
}
