//! Sorting by a permutation: first find the sorted order of the elements' indices, and then move each element once.
//!
//! This is how a leaf is sorted where the order knows its keys. [`integers`] and [`strings`] find the permutation,
//! and [`sort`] applies it. `argsort` and the stable sorts use [`integers`] too, on the heap.

#![allow(unsafe_code)]

pub(crate) mod integers;
pub(crate) mod strings;

use quickxsort_core::{gather, indices};

use crate::kernels::scratch;
use crate::tuning::SMALL;

/// The most elements of any type that are sorted here. Their indices then take 11 bits.
const LONGEST: usize = 2048;

/// The most elements `T` that are sorted here, if no more than `most_keys` keys fit the stack.
pub(crate) const fn longest<T>(most_keys: usize) -> usize {
    let copies =
        if is_copied::<T>() { scratch::capacity::<T>(scratch::MOST_BYTES) } else { LONGEST };
    let elements = if copies < LONGEST { copies } else { LONGEST };
    if most_keys < elements { most_keys } else { elements }
}

/// Small elements are copied out in order, and back. Large ones move once, along the cycles of the permutation,
/// where each load waits for the one before.
const fn is_copied<T>() -> bool {
    size_of::<T>() <= SMALL && align_of::<T>() <= SMALL
}

/// Lets `rank` put the indices of `v` in the order of their elements, and moves those accordingly.
/// No element moves unless `rank` returns.
///
/// # Safety
///
/// `rank` finds 0, 1, 2, … in its second argument, and must leave a permutation of them.
#[inline]
pub(crate) unsafe fn sort<T>(v: &mut [T], rank: &mut dyn FnMut(&[T], &mut [u32])) {
    with_indices(v.len(), &mut |order| {
        rank(v, order);
        if const { is_copied::<T>() } {
            // SAFETY: By the contract; the room is for all of `v`.
            scratch::room::<T>(v.len(), &mut |room: *mut u8| unsafe {
                gather(v, order.iter().map(|&i| i as usize), room.cast());
            });
        } else {
            with_short_indices(order, &mut |order| indices::permute(v, order));
        }
    });
}

// These two are compiled once, and not for each type.

fn with_indices(len: usize, work: &mut dyn FnMut(&mut [u32])) {
    scratch::with(len, |i| i as u32, work);
}

fn with_short_indices(order: &[u32], work: &mut dyn FnMut(&mut [u16])) {
    scratch::with(order.len(), |i| order[i] as u16, work);
}

/// Sorts the integers `v` by ranking their leading bits, which is faster than sorting all 64.
#[cfg(feature = "simd")]
pub(crate) fn sort_integers(v: &mut [impl crate::coding::unsigned::Unsigned]) {
    // SAFETY: `rank` leaves a permutation.
    unsafe { sort(v, &mut integers::rank) };
}

/// Sorts `v` by the integer that `key` gives for the key `K` of each element.
#[inline]
pub(crate) fn sort_by_integer<T, K>(v: &mut [T], mut key: impl FnMut(&T) -> u128) {
    // SAFETY: That leaves a permutation.
    unsafe { sort(v, &mut |v, order| integers::rank_by::<K>(order, |i| key(&v[i]))) };
}
