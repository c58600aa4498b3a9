//! Top-down Mergesort with a buffer of its own, so that it moves elements where X has to swap them.

#![allow(unsafe_code)]

use std::hint::select_unpredictable;
use std::mem::MaybeUninit;
use std::ptr;

pub(crate) fn sort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    sort_with(v, &mut Box::new_uninit_slice(v.len() / 2), is_less);
}

/// The unmerged part of the buffered run, and the gap of the same length. Dropping it closes the
/// gap, on return and on unwinding alike.
struct Pending<T> {
    next: *const T,
    len: usize,
    gap: *mut T,
}

impl<T> Drop for Pending<T> {
    fn drop(&mut self) {
        // SAFETY: The merge keeps `len` elements at `next`, and as many vacant slots at `gap`.
        unsafe { ptr::copy_nonoverlapping(self.next, self.gap, self.len) };
    }
}

fn sort_with<T>(
    v: &mut [T],
    buffer: &mut [MaybeUninit<T>],
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let (len, mid) = (v.len(), v.len() / 2);
    if len < 2 {
        return;
    }
    sort_with(&mut v[..mid], buffer, is_less);
    sort_with(&mut v[mid..], buffer, is_less);

    let (base, run) = (v.as_mut_ptr(), buffer[..mid].as_mut_ptr().cast::<T>());
    // SAFETY: The buffer has `mid` slots. Both runs are tested before each comparison, so elements
    // are compared only in their one live place, and the gap stays between output and right run.
    unsafe {
        ptr::copy_nonoverlapping(base, run, mid);
        let mut left = Pending { next: run, len: mid, gap: base };
        let mut right = mid;
        while left.len > 0 && right < len {
            let take_right = is_less(&*base.add(right), &*left.next);
            let from = select_unpredictable(take_right, base.add(right).cast_const(), left.next);
            ptr::copy_nonoverlapping(from, left.gap, 1);
            right += usize::from(take_right);
            left.next = left.next.add(usize::from(!take_right));
            left.len -= usize::from(!take_right);
            left.gap = left.gap.add(1);
        }
    }
}
