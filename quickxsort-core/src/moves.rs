//! Moving elements by swaps alone, in a stack space that does not grow with their size.

use core::mem;

/// Above this many bytes an element is never copied to the stack whole.
const LARGEST_TEMPORARY: usize = 64;

/// Swaps `v[i]` and `v[j]`. Unlike `slice::swap`, it moves a large element piece by piece.
#[inline(always)]
pub fn swap<T>(v: &mut [T], i: usize, j: usize) {
    if const { size_of::<T>() <= LARGEST_TEMPORARY } {
        v.swap(i, j);
    } else if i != j {
        let (low, high) = v.split_at_mut(i.max(j));
        mem::swap(&mut low[i.min(j)], &mut high[0]);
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
pub fn rotate<T>(v: &mut [T], mid: usize) {
    if const { size_of::<T>() <= LARGEST_TEMPORARY } {
        v.rotate_left(mid);
    } else if mid != 0 && mid != v.len() {
        v[..mid].reverse();
        v[mid..].reverse();
        v.reverse();
    }
}
