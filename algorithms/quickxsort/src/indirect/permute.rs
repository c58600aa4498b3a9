//! Moving elements into an order that has been found.

#![allow(unsafe_code)]

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use quickxsort_core::moves::swap;
use quickxsort_core::{gather, prefetch};

use crate::tuning::SMALL;
use crate::tuning::heap::{GATHERED_AHEAD, LARGEST_GATHERED, MOST_BYTES_IN_ONE_PASS};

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
    check(order, v.len());
    // SAFETY: That has just been checked.
    unsafe { apply(v, order) };
}

#[track_caller]
pub(super) fn check(order: &[usize], len: usize) {
    let count = order.len();
    assert!(count == len, "an order of {count} places cannot permute a slice of length {len}");
    let mut seen = Marks::new(len);
    for &index in order {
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

/// # Safety
///
/// `order` is a permutation of the indices of `v`.
pub(super) unsafe fn apply<T>(v: &mut [T], order: &[usize]) {
    if const { size_of::<T>() > LARGEST_GATHERED } {
        let mut done = Marks::new(v.len());
        for start in 0..v.len() {
            let mut at = start;
            while done.mark(at) && order[at] != start {
                swap(v, at, order[at]);
                at = order[at];
            }
        }
        return;
    }
    let (base, size) = (v.as_ptr(), size_of::<T>());
    let is_halved = const { size_of::<T>() >= SMALL } && size_of_val(v) > MOST_BYTES_IN_ONE_PASS;
    let half = const { (size_of::<T>() / 2).next_multiple_of(size_of::<u64>()) };
    let mut buffer = Vec::<u8>::with_capacity(if is_halved { half } else { size } * v.len());
    // SAFETY: By the contract. Each byte of an element is in one call, which the buffer has room for, and nothing
    // can panic between the calls.
    unsafe {
        if is_halved {
            gather(v, prefetching(base, order, 0..half), 0..half, buffer.as_mut_ptr());
            gather(v, prefetching(base, order, half..size), half..size, buffer.as_mut_ptr());
        } else {
            gather(v, prefetching(base, order, 0..size), 0..size, buffer.as_mut_ptr());
        }
    }
}

/// Goes through `order`, and meanwhile prefetches the `bytes` of the elements at `base` that come soon.
#[cfg_attr(optimised, inline(always))]
fn prefetching<T>(
    base: *const T,
    order: &[usize],
    bytes: Range<usize>,
) -> impl Iterator<Item = usize> {
    order.iter().enumerate().map(move |(i, &index)| {
        if let Some(&ahead) = order.get(i + GATHERED_AHEAD) {
            let element = base.wrapping_add(ahead).cast::<u8>();
            prefetch::line(element.wrapping_add(bytes.start));
            if const { size_of::<T>() > size_of::<u128>() } {
                prefetch::line(element.wrapping_add(bytes.end - 1));
            }
        }
        index
    })
}

/// A bit for each index.
struct Marks(Vec<u64>);

impl Marks {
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
