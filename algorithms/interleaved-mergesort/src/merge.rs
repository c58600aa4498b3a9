//! A merge from both ends, in a number of steps that is fixed in advance.
//!
//! Of two runs whose lengths differ by at most one, neither end can use up a run before its last
//! step, so the steps need no exit test. But the ends do not watch each other: once they have used
//! up a run between them, each keeps comparing the element that the other took last. A write through
//! a `Cell` then reaches that element after it was copied, so [`Merge::finish`] copies it again.
//!
//! # The repair, by example
//!
//! The runs are `[3, 4, 5]` and `[1, 6, 7]`. The front makes three steps and the back two, in turn.
//!
//! | Step | Compares | Takes | Output |
//! |---|---|---|---|
//! | front | 3, 1 | 1 | `1 _ _ _ _ _` |
//! | back | 5, 7 | 7 | `1 _ _ _ _ 7` |
//! | front | 3, 6 | 3 | `1 3 _ _ _ 7` |
//! | back | 5, 6 | 6 | `1 3 _ _ 6 7` |
//! | front | 4, **6** | 4 | `1 3 4 _ 6 7` |
//!
//! The last step compares the 6 in the source, whose copy is in the output already. Had the comparator
//! written to it, the copy would be stale. 5 is left for the middle slot, so the right run is the one that
//! was used up, and only the two elements between which its ends met, 1 and 6, can be stale. Each end keeps
//! a bit for each of its answers. The front's show that it last took from that run two steps before its
//! last, so 1 is copied again to three slots before the middle; the back's, that it did so in its last step,
//! so 6 goes right behind the middle.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::conditional::copy_either;
use quickxsort_core::types::is_frozen;

/// The longest merge whose decisions fit the histories; a frozen type needs none.
pub(crate) const LONGEST_UNFROZEN: usize = 2 * u64::BITS as usize;

/// A merge under way. It only reads the source, which owns the elements until `finish` succeeds.
pub(crate) struct Merge<T> {
    from: *const T,
    /// What remains of each run. Indices advance in one instruction, where pointers take three.
    left: Range<usize>,
    right: Range<usize>,
    /// The output, shifted so that the sum of an end's two indices gives its next slot. That spares
    /// the registers for two more pointers.
    shifted_out: *mut T,
    len: usize,
    /// Each end's answers from the comparator, the latest in the lowest bit.
    front_history: u64,
    back_history: u64,
}

impl<T> Merge<T> {
    /// # Safety
    ///
    /// `left` and `right` are disjoint, non-empty ranges of elements at `from`, and differ in length
    /// by at most one. `out` has room for both, elsewhere. Unless `T` is frozen, they total at most
    /// [`LONGEST_UNFROZEN`].
    #[inline]
    pub(crate) unsafe fn new(
        from: *const T,
        left: Range<usize>,
        right: Range<usize>,
        out: *mut T,
    ) -> Self {
        let len = (left.end - left.start) + (right.end - right.start);
        let shifted_out = out.wrapping_sub(left.start + right.start);
        Self { from, left, right, shifted_out, len, front_history: 0, back_history: 0 }
    }

    /// Takes the least element.
    ///
    /// # Safety
    ///
    /// At most `len / 2` calls.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn front(&mut self, is_less: &mut impl FnMut(&T, &T) -> bool) {
        // SAFETY: This end has taken fewer elements than either run has, whatever the answers. Each
        // step adds one to the sum of its indices.
        unsafe {
            let (left, right) = (self.from.add(self.left.start), self.from.add(self.right.start));
            let take_right = is_less(&*right, &*left);
            let out = self.shifted_out.wrapping_add(self.left.start + self.right.start);
            copy_either(take_right, right, left, out);
            self.right.start += usize::from(take_right);
            self.left.start += usize::from(!take_right);
            self.front_history = (self.front_history << 1) + u64::from(take_right);
        }
    }

    /// Takes the greatest element.
    ///
    /// # Safety
    ///
    /// At most `(len - 1) / 2` calls.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn back(&mut self, is_less: &mut impl FnMut(&T, &T) -> bool) {
        // SAFETY: As in `front`.
        unsafe {
            let left = self.from.add(self.left.end).sub(1);
            let right = self.from.add(self.right.end).sub(1);
            let take_left = is_less(&*right, &*left);
            let out = self.shifted_out.wrapping_add(self.left.end + self.right.end - 1);
            copy_either(take_left, left, right, out);
            self.left.end -= usize::from(take_left);
            self.right.end -= usize::from(!take_left);
            self.back_history = (self.back_history << 1) + u64::from(take_left);
        }
    }

    /// Completes the merge. Returns whether the ends met, so that the output holds each element
    /// once, with all writes to it. Only an inconsistent order makes them miss.
    ///
    /// # Safety
    ///
    /// Each end has made `done` steps, and has at most one left to make.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn finish(
        mut self,
        done: usize,
        is_less: &mut impl FnMut(&T, &T) -> bool,
    ) -> bool {
        let (fronts, backs) = (self.len / 2, (self.len - 1) / 2);
        // SAFETY: The steps are within their limits. After them, `len - 1` elements are taken; if
        // the left run has 0 or 1 left, the right one has 1 or 0, so none was taken twice. A history
        // bit within an end's steps proves that it took the element named, and tells its place.
        unsafe {
            if done < fronts {
                self.front(is_less);
            }
            if done < backs {
                self.back(is_less);
            }
            let in_left = self.left.end.wrapping_sub(self.left.start);
            if in_left > 1 {
                return false;
            }
            let (left, right) = (self.left.start, self.right.start);
            let middle = self.shifted_out.wrapping_add(left + right);
            let copy = |from: usize, to: *mut T| {
                to.copy_from_nonoverlapping(self.from.add(from), 1);
            };
            copy(select_unpredictable(in_left == 1, left, right), middle);

            if !is_frozen::<T>() {
                // The other run was used up, with the ends meeting before its element `met`.
                let met = select_unpredictable(in_left == 1, right, left);
                let flip = (in_left as u64).wrapping_sub(1);
                let steps_ago = (self.front_history ^ flip).trailing_zeros() as usize;
                if steps_ago < fronts {
                    copy(met - 1, middle.sub(1 + steps_ago));
                }
                let steps_ago = (self.back_history ^ !flip).trailing_zeros() as usize;
                if steps_ago < backs {
                    copy(met, middle.add(1 + steps_ago));
                }
            }
        }
        true
    }
}
