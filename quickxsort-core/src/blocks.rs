//! Moving blocks of elements as bytes, so that one copy of the code serves every type.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

type Byte = MaybeUninit<u8>;

/// A block of up to this many bytes is lifted out, which spares many short swaps.
const LIFTED: usize = 256;

/// Runs `moves`, which cuts the bytes of `v` only at multiples of an element's size from `at`.
#[inline]
fn as_bytes<T>(v: &mut [T], at: usize, moves: fn(&mut [Byte], usize)) {
    assert!(at <= v.len());
    // SAFETY: Any bytes are valid, and keep their provenance. The functions below move whole
    // elements, each to one place, and do not panic.
    let bytes = unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast(), size_of_val(v)) };
    moves(bytes, at * size_of::<T>());
}

#[inline]
pub(crate) fn rotate<T>(v: &mut [T], mid: usize) {
    as_bytes(v, mid, rotate_bytes);
}

/// Moves all but the first `gap` elements to the front.
#[inline]
pub(crate) fn shift_left<T>(v: &mut [T], gap: usize) {
    as_bytes(v, gap, shift_bytes_left);
}

/// Moves all but the last `gap` elements to the end.
#[inline]
pub(crate) fn shift_right<T>(v: &mut [T], gap: usize) {
    as_bytes(v, gap, shift_bytes_right);
}

/// Swaps the `len` bytes from `a` on with those from `b` on.
///
/// # Safety
///
/// `a + len <= b` and `b + len <= v.len()`.
#[inline]
unsafe fn swap_bytes(v: &mut [Byte], a: usize, b: usize, len: usize) {
    #[inline(never)]
    unsafe fn swap(a: *mut Byte, b: *mut Byte, len: usize) {
        // SAFETY: The ranges are disjoint parts of `v`.
        unsafe { core::ptr::swap_nonoverlapping(a, b, len) };
    }
    let base = v.as_mut_ptr();
    // SAFETY: By the contract.
    unsafe { swap(base.add(a), base.add(b), len) };
}

fn shift_bytes_left(v: &mut [Byte], gap: usize) {
    let mut from = gap;
    while gap > 0 && from < v.len() {
        let step = gap.min(v.len() - from);
        // SAFETY: `step` is at most the distance, and at most what is left of `v`.
        unsafe { swap_bytes(v, from - gap, from, step) };
        from += step;
    }
}

fn shift_bytes_right(v: &mut [Byte], gap: usize) {
    let mut from = v.len().saturating_sub(gap);
    while gap > 0 && from > 0 {
        let step = gap.min(from);
        from -= step;
        // SAFETY: `step` is at most the distance, and `from + step` was at most `v.len() - gap`.
        unsafe { swap_bytes(v, from, from + gap, step) };
    }
}

/// Block swaps stream through memory, where the standard rotation jumps about on large elements.
fn rotate_bytes(mut v: &mut [Byte], mut mid: usize) {
    loop {
        let len = v.len();
        let block = mid.min(len - mid);
        if block == 0 {
            return;
        }
        if block <= LIFTED {
            // Where the block and the others start, before and after.
            let (own, others) =
                if block == mid { ([0, len - mid], [mid, 0]) } else { ([mid, 0], [0, block]) };
            let (base, mut lifted) = (v.as_mut_ptr(), [Byte::uninit(); LIFTED]);
            // SAFETY: The two parts tile `v`, before and after; and the block fits `lifted`.
            unsafe {
                base.add(own[0]).copy_to_nonoverlapping(lifted.as_mut_ptr(), block);
                base.add(others[0]).copy_to(base.add(others[1]), len - block);
                return base.add(own[1]).copy_from_nonoverlapping(lifted.as_ptr(), block);
            }
        }
        // SAFETY: `block` is at most the length of either part.
        unsafe { swap_bytes(v, 0, mid, block) };
        v = &mut v[block..];
        if block < mid {
            mid -= block;
        }
    }
}
