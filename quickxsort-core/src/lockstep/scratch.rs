//! Room on the stack, through which the kernels copy elements.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use crate::partition::LARGEST_FOR_LOMUTO;
use crate::{hole, indices};

/// A merge that does not fit is done piece by piece, and each piece costs a dozen calls of `memcpy`.
const BYTES: usize = 8192;

#[repr(C, align(64))]
pub(super) struct Scratch([u8; BYTES]);

/// How many `T` the kernels have room for. That is none where moves weigh more than waiting, as in a partition.
pub const fn capacity<T>() -> usize {
    match size_of::<T>() {
        size @ 1..=LARGEST_FOR_LOMUTO => BYTES / size,
        _ => 0,
    }
}

/// [`indices::permute`], but a short slice is copied out and back. That spares a mispredicted branch for each cycle.
///
/// # Panics
///
/// If `order` is shorter than `v`. It may also panic if `order` is no permutation.
#[inline(never)]
pub fn permute<T>(v: &mut [T], order: &mut [u16]) {
    if v.len() > capacity::<T>() || v.is_empty() {
        return indices::permute(v, order);
    }
    let order = order[..v.len()].iter().map(|&index| usize::from(index));
    let mut scratch = MaybeUninit::<Scratch>::uninit();
    let room = scratch.as_mut_ptr().cast::<u8>();
    // SAFETY: The scratch has room for `v`, and so for a flag for each element. As many indices as elements, which
    // name them all, are a permutation.
    unsafe {
        room.write_bytes(0, v.len());
        let seen = core::slice::from_raw_parts_mut(room, v.len());
        order.clone().for_each(|index| seen[index] = 1);
        assert!(seen.iter().fold(1, |all, seen| all & seen) == 1, "an index was lost");
        hole::gather(v, order, room.cast());
    }
}
