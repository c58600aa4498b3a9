//! Moving elements within a slice, in a stack space that is bounded however large they are.

use core::mem;

use crate::hole;

/// Above this many bytes an element is never copied to the stack whole.
const LARGEST_TEMPORARY: usize = 2048;

/// Swaps `v[i]` and `v[j]`. Unlike `slice::swap`, it moves a large element piece by piece.
#[inline(always)]
pub fn swap<T>(v: &mut [T], i: usize, j: usize) {
    // The temporary of a larger element would swell every frame that this is inlined into.
    if const { size_of::<T>() <= 64 } {
        v.swap(i, j);
    } else if i != j {
        let (low, high) = v.split_at_mut(i.max(j));
        mem::swap(&mut low[i.min(j)], &mut high[0]);
    }
}

/// Moves the element at each of `places` to the place before it, starting with `first`, whose
/// element goes to the last place.
#[inline]
pub(crate) fn cycle<T>(v: &mut [T], mut first: usize, places: impl Iterator<Item = usize>) {
    if const { size_of::<T>() <= LARGEST_TEMPORARY } {
        hole::cycle(v, first, places);
    } else {
        places.for_each(|place| swap(v, mem::replace(&mut first, place), place));
    }
}

/// Moves the first `len` elements to the end of `v` in `len` swaps. They keep their order; the
/// others do not.
#[inline]
pub fn shift_right<T>(v: &mut [T], mut len: usize) {
    let gap = v.len() - len;
    while len > 0 && gap > 0 {
        let step = gap.min(len);
        len -= step;
        let (from, to) = v[len..].split_at_mut(gap);
        from[..step].swap_with_slice(&mut to[..step]);
    }
}

/// Moves the last `len` elements to the start of `v`: the inverse of [`shift_right`].
pub fn shift_left<T>(v: &mut [T], len: usize) {
    let gap = v.len() - len;
    let mut done = 0;
    while done < len && gap > 0 {
        let step = gap.min(len - done);
        let (to, from) = v[done..].split_at_mut(gap);
        to[..step].swap_with_slice(&mut from[..step]);
        done += step;
    }
}

/// Exchanges `v[..mid]` and `v[mid..]`, both of which keep their order.
pub fn rotate<T>(mut v: &mut [T], mut mid: usize) {
    // The standard rotation jumps about in memory on larger elements; block swaps stream through it.
    if const { size_of::<T>() <= 32 } {
        return v.rotate_left(mid);
    }
    while 0 < mid && mid < v.len() {
        let (left, right) = v.split_at_mut(mid);
        let block = left.len().min(right.len());
        left[..block].swap_with_slice(&mut right[..block]);
        v = &mut v[block..];
        if block < mid {
            mid -= block;
        }
    }
}
