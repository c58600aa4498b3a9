//! Merging two adjacent runs, of which the shorter fits a buffer on the stack.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::ptr;

/// Twice the bytes would save one level of rotations.
const BYTES: usize = 8192;

#[repr(C, align(64))]
struct Buffer([u8; BYTES]);

/// How many `T` the buffer holds.
pub(super) const fn capacity<T>() -> usize {
    if size_of::<T>() == 0 || align_of::<T>() > align_of::<Buffer>() {
        0
    } else {
        BYTES / size_of::<T>()
    }
}

/// The buffered elements not yet merged, and the slice's gap of the same length. Dropping it closes
/// the gap, on return and on unwinding alike.
struct Gap<T> {
    buffer: *const T,
    pending: Range<usize>,
    at: *mut T,
}

impl<T> Drop for Gap<T> {
    fn drop(&mut self) {
        let Range { start, end } = self.pending;
        // SAFETY: `merge` keeps the gap at `at`, and as long as `pending`.
        unsafe { ptr::copy_nonoverlapping(self.buffer.add(start), self.at, end - start) };
    }
}

/// Merges the runs `v[..mid]` and `v[mid..]`.
#[inline(never)]
pub(super) fn merge<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let len = v.len();
    let shorter = mid.min(len - mid);
    assert!(mid <= len && 0 < shorter && shorter <= capacity::<T>());
    let mut storage = MaybeUninit::<Buffer>::uninit();
    let (base, buffer) = (v.as_mut_ptr(), storage.as_mut_ptr().cast::<T>());

    // SAFETY: The buffer is large and aligned enough, as asserted. Each step moves one element into
    // the end of the gap that faces away from the other run, and the gap is open while `pending`
    // lasts, so source and target differ. Both runs are tested before each comparison, so only
    // elements in their one live place are compared, whatever the answers.
    unsafe {
        let start = if shorter == mid { base } else { base.add(mid) };
        ptr::copy_nonoverlapping(start, buffer, shorter);
        let mut gap = Gap { buffer, pending: 0..shorter, at: start };
        if shorter == mid {
            let mut next = mid;
            while gap.pending.start < shorter && next < len {
                let (left, right) = (buffer.add(gap.pending.start), base.add(next));
                let take_right = is_less(&*right, &*left);
                ptr::copy_nonoverlapping(select_unpredictable(take_right, right, left), gap.at, 1);
                next += usize::from(take_right);
                gap.pending.start += usize::from(!take_right);
                gap.at = gap.at.add(1);
            }
        } else {
            let (mut end, mut out) = (mid, base.add(len));
            while gap.pending.end > 0 && end > 0 {
                let (left, right) = (base.add(end - 1), buffer.add(gap.pending.end - 1));
                let take_left = is_less(&*right, &*left);
                out = out.sub(1);
                ptr::copy_nonoverlapping(select_unpredictable(take_left, left, right), out, 1);
                end -= usize::from(take_left);
                gap.pending.end -= usize::from(!take_left);
                gap.at = base.add(end);
            }
        }
    }
}
