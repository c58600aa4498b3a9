//! A part of the slice that is still to be sorted, as the loop and either round see it.

use core::hint::select_unpredictable;
use core::ops::Range;

use crate::moves::{shift_right, swap};
use crate::order::Bounds;
use crate::sampling::Sample;

/// A range of a slice that is still to be sorted, and what earlier rounds have established about
/// it. The slice's elements next to the range, if there are any, are its [`Bounds`].
#[derive(Clone, Copy, Debug)]
pub struct Segment {
    pub(crate) start: usize,
    pub(crate) end: usize,
    /// This many elements at its front are in order.
    #[doc(hidden)]
    pub sorted: usize,
    #[doc(hidden)]
    pub bad_splits: u32,
    /// The length of the segment that it was cut from.
    pub(crate) parent_len: usize,
    /// What its sample shows; until that has been examined, what its parent's did.
    pub(crate) ties: Ties,
}

/// Whether neighbours in a sorted sample were seen to be equal.
#[derive(Clone, Copy, Debug, PartialEq)]
// A segment with padding would be copied through memory in each round.
#[repr(u32)]
pub(crate) enum Ties {
    /// There is no such sample.
    Unknown,
    Unseen,
    Seen,
}

impl Segment {
    /// All of a slice of `len` elements, whose first `sorted` are in order.
    #[inline]
    pub const fn whole(len: usize, sorted: usize) -> Self {
        Self {
            start: 0,
            end: len,
            sorted,
            bad_splits: 0,
            parent_len: usize::MAX,
            ties: Ties::Unknown,
        }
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
    pub(crate) fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Cuts `v` before the pivot between `sides`, so that each side has a slice to itself.
    pub fn separate<T>(v: &mut [T], [left, right]: [Self; 2]) -> [(&mut [T], Self); 2] {
        let cut = right.start - 1;
        let (low, high) = v.split_at_mut(cut);
        [(low, left), (high, Self { start: 1, end: right.end - cut, ..right })]
    }

    /// Its elements and their bounds, unless there is nothing to sort.
    #[doc(hidden)]
    #[inline]
    pub fn open<'a, T>(&self, v: &'a mut [T]) -> Option<(&'a mut [T], Bounds<'a, T>)> {
        // Values of a zero-sized type are indistinguishable, and may be too many to visit.
        if self.len() < 2 || size_of::<T>() == 0 {
            return None;
        }
        let (before, rest) = v.split_at_mut(self.start);
        let (own, after) = rest.split_at_mut(self.len());
        Some((own, Bounds { floor: before.last(), ceiling: after.first() }))
    }

    /// Lets `partition` split what `v` has beyond its `sample`, given that from the pivot upwards. Each side
    /// then starts with its part of the sample, in unchanged order.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn split<T>(
        &self,
        v: &mut [T],
        sample: Sample,
        partition: impl FnOnce(&mut [T], &mut [T]) -> usize,
    ) -> [Self; 2] {
        let (front, rest) = v.split_at_mut(sample.len);
        let mid = sample.pivot + partition(rest, &mut front[sample.pivot..]);
        let upper = sample.len - sample.pivot;
        match upper {
            1 => swap(v, sample.pivot, mid),
            _ => shift_right(&mut v[sample.pivot..mid + upper], upper),
        }
        let mut sides = self.beside(mid..mid + 1);
        if sample.inherited {
            (sides[0].sorted, sides[1].sorted) = (sample.pivot, upper - 1);
        }
        sides
    }

    /// The two sides of the keys at `done`, counted from its start.
    #[doc(hidden)]
    #[inline]
    pub fn beside(&self, done: Range<usize>) -> [Self; 2] {
        let side = |start, end| Self { start, end, sorted: 0, parent_len: self.len(), ..*self };
        [side(self.start, self.start + done.start), side(self.start + done.end, self.end)]
    }

    /// The first of two `sides` of one pivot if `first`, else the second. It takes no branch, and unlike a
    /// choice between whole segments, it leaves them in registers.
    #[inline]
    pub(crate) fn either(first: bool, [a, b]: [Self; 2]) -> Self {
        let pick = |a, b| select_unpredictable(first, a, b);
        let (start, end, sorted) =
            (pick(a.start, b.start), pick(a.end, b.end), pick(a.sorted, b.sorted));
        Self { start, end, sorted, ..a }
    }

    /// Sets whether its sides are to expect repeated keys, and returns the setting that it had.
    #[doc(hidden)]
    #[inline]
    pub fn expect_ties(&mut self, are_seen: bool) -> bool {
        core::mem::replace(&mut self.ties, if are_seen { Ties::Seen } else { Ties::Unseen })
            == Ties::Seen
    }

    /// Leaves nothing to do.
    #[inline]
    pub(crate) fn close(&mut self) {
        (self.end, self.sorted) = (self.start, 0);
    }

    /// Whether the split that made it took off less than an eighth, which is then counted.
    #[doc(hidden)]
    #[inline]
    pub fn count_bad_split(&mut self) -> bool {
        self.count_split_below(None)
    }

    /// The same for a guard's `percent`.
    #[inline]
    pub(crate) fn count_split_below(&mut self, percent: Option<u32>) -> bool {
        let len = self.parent_len;
        let share = |percent| len / 100 * percent + len % 100 * percent / 100;
        let bad =
            len - self.len() < percent.map_or(len / 8, |percent| share(percent.min(50) as usize));
        self.bad_splits += u32::from(bad);
        bad
    }
}
