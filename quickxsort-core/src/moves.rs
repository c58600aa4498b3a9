//! Moving elements within a slice, in a stack space that is bounded however large they are.

use core::mem;

use crate::{blocks, hole};

/// Above this many bytes an element is never copied to the stack whole.
const LARGEST_TEMPORARY: usize = 2048;

/// Swaps `v[i]` and `v[j]`. Unlike `slice::swap`, it moves a large element piece by piece.
///
/// # Panics
///
/// If either is out of bounds.
#[inline]
pub fn swap<T>(v: &mut [T], i: usize, j: usize) {
    // The temporary of a larger element would swell every frame that this is inlined into.
    if const { size_of::<T>() <= 64 } {
        v.swap(i, j);
    } else if i == j {
        let _in_bounds = &v[i];
    } else {
        let (low, high) = v.split_at_mut(i.max(j));
        mem::swap(&mut low[i.min(j)], &mut high[0]);
    }
}

/// Fills `first` from the first of `indices`, that from the second, and so on. The last gets what was at `first`.
#[inline]
pub(crate) fn cycle<T>(v: &mut [T], mut first: usize, indices: impl Iterator<Item = usize>) {
    if const { size_of::<T>() <= LARGEST_TEMPORARY } {
        hole::cycle(v, first, indices);
    } else {
        indices.for_each(|index| swap(v, mem::replace(&mut first, index), index));
    }
}

/// One step of straight Insertionsort: moves the last element of `v` to its place among the others, which are sorted.
/// Each element that it passes is written once.
#[doc(hidden)]
#[inline]
pub fn insert_last<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    let mut i = v.len().saturating_sub(1);
    while i > 0 && is_less(&v[i], &v[i - 1]) {
        if const { size_of::<T>() <= LARGEST_TEMPORARY } {
            return hole::sink(v, is_less);
        }
        swap(v, i, i - 1);
        i -= 1;
    }
}

/// Moves the first `len` elements to the end of `v` in `len` swaps. They keep their order; the
/// others do not.
///
/// # Panics
///
/// If `len` exceeds `v.len()`.
#[inline]
pub fn shift_right<T>(v: &mut [T], len: usize) {
    blocks::shift_right(v, rest_of(v, len));
}

/// Moves the last `len` elements to the start of `v`: the inverse of [`shift_right`].
///
/// # Panics
///
/// If `len` exceeds `v.len()`.
#[inline]
pub fn shift_left<T>(v: &mut [T], len: usize) {
    blocks::shift_left(v, rest_of(v, len));
}

/// Exchanges `v[..mid]` and `v[mid..]`, both of which keep their order.
///
/// # Panics
///
/// If `mid` exceeds `v.len()`.
#[inline]
pub fn rotate<T>(v: &mut [T], mid: usize) {
    rest_of(v, mid);
    blocks::rotate(v, mid);
}

/// How many elements `v` has beyond `len`, counting none if they have no size and so need no move.
#[inline]
#[track_caller]
fn rest_of<T>(v: &[T], len: usize) -> usize {
    #[cold]
    #[track_caller]
    fn refuse(len: usize, of: usize) -> ! {
        panic!("{len} elements are more than a slice of length {of} has")
    }
    let rest = v.len().checked_sub(len).unwrap_or_else(|| refuse(len, v.len()));
    if size_of::<T>() == 0 { 0 } else { rest }
}
