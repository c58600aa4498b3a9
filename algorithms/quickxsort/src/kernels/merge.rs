//! Merging two adjacent runs that together fit a buffer on the stack.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::indices;

use super::scratch;
use super::search::gallop;
use crate::tuning::{MERGE_BYTES, SMALL, STREAK};

const fn is_direct<T>() -> bool {
    size_of::<T>() <= SMALL && scratch::capacity::<T>(MERGE_BYTES) > 0
}

/// The most elements that [`merge`] takes.
pub(crate) const fn longest<T>() -> usize {
    if is_direct::<T>() { scratch::capacity::<T>(MERGE_BYTES) } else { indices::MAX_LEN }
}

/// Merges the runs `v[..mid]` and `v[mid..]`.
#[inline]
pub(crate) fn merge<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let merge: fn(&mut [T], usize, &mut _) =
        const { if is_direct::<T>() { directly } else { by_indices } };
    merge(v, mid, is_less);
}

fn by_indices<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    indices::with_arrays(v.len(), |[order]| {
        indices::identity(order);
        directly(order, mid, &mut |&a, &b| is_less(&v[usize::from(a)], &v[usize::from(b)]));
        indices::permute(v, order);
    });
}

#[inline]
fn directly<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let (from, len) = (v.as_mut_ptr(), v.len());
    assert!(mid <= len);
    // SAFETY: The room is for all of `v`. Only elements that are not yet copied are compared, so a copy
    // has all writes to its element. `v` owns the elements until the final copy, so a panic leaves it as
    // it was.
    scratch::room::<T>(len, &mut |room: *mut u8| unsafe {
        let to = room.cast::<T>();
        let rest = Rest { from, shifted_to: to.wrapping_sub(mid), left: 0..mid, right: mid..len };
        rest.finish(is_less);
        from.copy_from_nonoverlapping(to, len);
    });
}

/// What is left of a merge from `from`, whose right run started at `mid`. Its output has the same position
/// in the buffer, so an end's next slot is the sum of its two indices, less `mid`.
struct Rest<T> {
    from: *const T,
    /// The buffer, less `mid`.
    shifted_to: *mut T,
    left: Range<usize>,
    right: Range<usize>,
}

impl<T> Rest<T> {
    #[inline]
    fn shorter(&self) -> usize {
        (self.left.end - self.left.start).min(self.right.end - self.right.start)
    }

    /// Takes `count` elements from the front of one run.
    ///
    /// # Safety
    ///
    /// That run has as many.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn take(&mut self, on_left: bool, count: usize) {
        let (l, r) = (self.left.start, self.right.start);
        // SAFETY: By the contract; the buffer has room for what is left.
        unsafe {
            let first = self.from.add(select_unpredictable(on_left, l, r));
            self.shifted_to.wrapping_add(l + r).copy_from_nonoverlapping(first, count);
        }
        self.left.start += count * usize::from(on_left);
        self.right.start += count * usize::from(!on_left);
    }

    /// Takes the least element.
    ///
    /// # Safety
    ///
    /// Neither run is empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn front(&mut self, is_less: &mut impl FnMut(&T, &T) -> bool) {
        // SAFETY: By the contract.
        unsafe {
            let (left, right) = (self.from.add(self.left.start), self.from.add(self.right.start));
            self.take(!is_less(&*right, &*left), 1);
        }
    }

    /// Takes the greatest element, under the same contract.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn back(&mut self, is_less: &mut impl FnMut(&T, &T) -> bool) {
        let (l, r) = (self.left.end, self.right.end);
        // SAFETY: By the contract; the buffer has room for what is left.
        unsafe {
            let on_left = is_less(&*self.from.add(r).sub(1), &*self.from.add(l).sub(1));
            let last = self.from.add(select_unpredictable(on_left, l, r)).sub(1);
            self.shifted_to.wrapping_add(l + r - 1).copy_from_nonoverlapping(last, 1);
            self.left.end -= usize::from(on_left);
            self.right.end -= usize::from(!on_left);
        }
    }

    /// Works from both ends, whose steps do not wait for each other, and gallops through streaks.
    ///
    /// # Safety
    ///
    /// The ranges are elements at `from`, and the buffer has room for them.
    #[inline(never)]
    unsafe fn finish(self, is_less: &mut impl FnMut(&T, &T) -> bool) {
        // A local copy stays in registers.
        let mut rest = Self { ..self };
        // SAFETY: Each step takes one element while both runs last, whatever the answers; a batch from
        // both ends is short enough for that.
        unsafe {
            while rest.shorter() > 0 {
                let (before, both_ends) = (rest.left.start, rest.shorter() >= 2 * STREAK);
                // Each step adds one to the sum. A plain count would be unrolled, at twice the code.
                let stop = rest.left.start + rest.right.start + STREAK;
                while rest.left.start + rest.right.start < stop {
                    rest.front(is_less);
                    if both_ends {
                        rest.back(is_less);
                    } else if rest.left.start == rest.left.end || rest.right.start == rest.right.end
                    {
                        break;
                    }
                }
                // If all keys of that batch came from one run, it gallops, until a streak from each run has been
                // short. Each search also tells which key comes after the streak.
                let mut patience =
                    if (rest.left.start - before).is_multiple_of(STREAK) { 2 } else { 0 };
                let mut on_left = rest.left.start > before;
                while patience > 0 && rest.shorter() > 0 {
                    let Self { from, left, right, .. } = &rest;
                    let (own, end, other) = if on_left {
                        (left.start, left.end, right.start)
                    } else {
                        (right.start, right.end, left.start)
                    };
                    let streak = gallop(end - own, &mut |i| {
                        let (a, b) =
                            select_unpredictable(on_left, (other, own + i), (own + i, other));
                        is_less(&*from.add(a), &*from.add(b)) != on_left
                    });
                    rest.take(on_left, streak);
                    rest.take(!on_left, 1);
                    patience = if streak >= STREAK / 2 { 2 } else { patience - 1 };
                    on_left = !on_left;
                }
            }
            rest.take(!rest.left.is_empty(), rest.left.len() + rest.right.len());
        }
    }
}
