//! Moving elements into an order that has been found.

#![allow(unsafe_code)]

use alloc::vec;
use alloc::vec::Vec;

use quickxsort_core::moves::swap;
use quickxsort_core::{gather, prefetch};

use super::sorted::Sorted;
use crate::tuning::LARGE;

/// Elements are prefetched this many ahead, which covers the wait for memory.
const GATHERED_AHEAD: usize = 32;

/// Moves element `order[i]` of `v` to index `i`, for every `i`. Needs the feature `alloc`.
///
/// It allocates a bit for each element, and room for up to all of `v`, unless they have more than 128 bytes.
///
/// # Panics
///
/// If `order` is not a permutation of the indices of `v`, before any element moves.
///
/// ```
/// // Sorts two columns by the first.
/// let (mut ages, mut names) = ([41, 7, 19], ["Ada", "Bo", "Cy"]);
/// let order = quickxsort::argsort(&ages);
/// quickxsort::permute(&mut ages, &order);
/// quickxsort::permute(&mut names, &order);
/// assert_eq!((ages, names), ([7, 19, 41], ["Bo", "Cy", "Ada"]));
/// ```
#[track_caller]
pub fn permute<T>(v: &mut [T], order: &[usize]) {
    check(order.iter().copied(), v.len());
    let mut buffer = Vec::<u8>::with_capacity(copied_bytes(v));
    // SAFETY: That has just been checked.
    unsafe { apply(v, |i| order[i], buffer.as_mut_ptr().cast()) };
}

#[track_caller]
fn check(order: impl ExactSizeIterator<Item = usize>, len: usize) {
    let count = order.len();
    assert!(count == len, "an order of {count} places cannot permute a slice of length {len}");
    let mut seen = Visited::new(len);
    for index in order {
        assert!(
            index < len,
            "the order has the place {index}, which is out of range for a slice of length {len}"
        );
        assert!(
            seen.mark(index),
            "the order has the place {index} twice, and so is no permutation"
        );
    }
}

/// Moves the elements of `v` into `order`, through the memory that holds it.
pub(super) fn arrange<T>(v: &mut [T], order: Sorted) {
    let len = v.len();
    let mut room = match order {
        Sorted::Ascending => return,
        Sorted::Descending => return v.reverse(),
        Sorted::Indices(room) => room,
    };
    assert!(room.len() == len);
    let size = room_for(v);
    room.reserve_exact(size - len);
    let base = room.as_mut_ptr();
    // SAFETY: A `Sorted` is a permutation, whatever the keys do. It moves to the end of the room. The elements fill
    // that from the front, and overwrite only indices that are used up.
    unsafe {
        let order = base.add(size - len);
        order.copy_from(base, len);
        apply(v, move |i| order.add(i).read() as usize, base.cast());
    }
}

/// How many `u64` of room [`arrange`] needs for `v` and its order.
#[inline]
pub(super) fn room_for<T>(v: &[T]) -> usize {
    copied_bytes(v).div_ceil(size_of::<u64>()).max(v.len())
}

/// How many bytes are copied out to permute `v`.
#[inline]
fn copied_bytes<T>(v: &[T]) -> usize {
    if size_of::<T>() > LARGE { 0 } else { size_of_val(v) }
}

/// Moves element `order(i)` of `v` to index `i`. `order(i)` is not called after the `i`th has been copied to `buffer`.
///
/// # Safety
///
/// `order` is a permutation of the indices of `v`, and `buffer` has room for its [`copied_bytes`].
#[inline]
unsafe fn apply<T>(v: &mut [T], order: impl Fn(usize) -> usize, buffer: *mut T) {
    if const { size_of::<T>() > LARGE } {
        let mut done = Visited::new(v.len());
        for start in 0..v.len() {
            let mut at = start;
            while done.mark(at) && order(at) != start {
                swap(v, at, order(at));
                at = order(at);
            }
        }
        return;
    }
    let v = &raw mut *v;
    let prefetching = (0..v.len()).map(|i| {
        if i + GATHERED_AHEAD < v.len() {
            let element = v.cast::<T>().wrapping_add(order(i + GATHERED_AHEAD));
            prefetch::line(element.cast());
            if const { size_of::<T>() > size_of::<u128>() } {
                prefetch::line(element.wrapping_add(1).cast::<u8>().wrapping_sub(1));
            }
        }
        order(i)
    });
    // SAFETY: By the contract.
    unsafe { gather(v, prefetching, buffer) };
}

/// A bit for each index.
struct Visited(Vec<u64>);

impl Visited {
    fn new(len: usize) -> Self {
        Self(vec![0; len.div_ceil(64)])
    }

    /// Marks `index`, and says whether that is new.
    #[inline]
    fn mark(&mut self, index: usize) -> bool {
        let (word, bit) = (&mut self.0[index / 64], 1 << (index % 64));
        let is_new = *word & bit == 0;
        *word |= bit;
        is_new
    }
}
