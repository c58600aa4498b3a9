//! Moving blocks of elements as bytes, so that one copy of the code serves every type.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

type Byte = MaybeUninit<u8>;

/// A block of up to this many bytes is lifted out, which spares many short swaps.
const LIFTED: usize = 256;

/// Runs `moves`, which cuts the bytes of `v` only at multiples of an element's size from `at`.
#[inline(always)]
fn as_bytes<T>(v: &mut [T], at: usize, moves: fn(&mut [Byte], usize)) {
    assert!(at <= v.len());
    // SAFETY: Any bytes are valid, and keep their provenance. The functions below move whole
    // elements, each to one place, and do not panic.
    let bytes = unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast(), size_of_val(v)) };
    moves(bytes, at * size_of::<T>());
}

#[inline(always)]
pub(crate) fn rotate<T>(v: &mut [T], mid: usize) {
    as_bytes(v, mid, rotate_bytes);
}

/// Moves all but the first `gap` elements to the front.
#[inline(always)]
pub(crate) fn shift_left<T>(v: &mut [T], gap: usize) {
    as_bytes(v, gap, shift_bytes_left);
}

/// Moves all but the last `gap` elements to the end.
#[inline(always)]
pub(crate) fn shift_right<T>(v: &mut [T], gap: usize) {
    as_bytes(v, gap, shift_bytes_right);
}

#[inline(never)]
fn swap_bytes(a: &mut [Byte], b: &mut [Byte]) {
    a.swap_with_slice(b);
}

fn shift_bytes_left(mut v: &mut [Byte], gap: usize) {
    while gap > 0 && v.len() > gap {
        let step = gap.min(v.len() - gap);
        let (to, from) = v.split_at_mut(gap);
        swap_bytes(&mut to[..step], &mut from[..step]);
        v = &mut v[step..];
    }
}

fn shift_bytes_right(v: &mut [Byte], gap: usize) {
    let mut len = v.len() - gap;
    while gap > 0 && len > 0 {
        let step = gap.min(len);
        len -= step;
        let (from, to) = v[len..].split_at_mut(gap);
        swap_bytes(&mut from[..step], &mut to[..step]);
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
            let (own, others, to) = if block == mid {
                (0, mid..len, (len - mid, 0))
            } else {
                (mid, 0..mid, (0, block))
            };
            let lifted = &mut [Byte::uninit(); LIFTED][..block];
            lifted.copy_from_slice(&v[own..own + block]);
            v.copy_within(others, to.1);
            return v[to.0..to.0 + block].copy_from_slice(lifted);
        }
        let (left, right) = v.split_at_mut(mid);
        swap_bytes(&mut left[..block], &mut right[..block]);
        v = &mut v[block..];
        if block < mid {
            mid -= block;
        }
    }
}
