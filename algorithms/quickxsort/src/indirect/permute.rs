//! Moving elements into an order that has been found.

#![allow(unsafe_code)]

use alloc::vec;
use alloc::vec::Vec;
use core::mem::MaybeUninit;
use core::ops::Range;

use quickxsort_core::moves::swap;
use quickxsort_core::prefetch;

/// Up to this many bytes, elements are copied out in order, and back. Following the permutation's cycles
/// needs no buffer, but each step waits for the one before.
const LARGEST_GATHERED: usize = 128;

/// Moves element `order[i]` of `v` to place `i`, for every `i`. Needs the feature `alloc`.
///
/// It allocates a bit for each element, and room for up to all of `v`, unless they have more than 128 bytes.
///
/// # Panics
///
/// If `order` is not a permutation of the places of `v`, before any element moves.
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
    let places = order.len();
    assert!(places == len, "an order of {places} places cannot permute a slice of length {len}");
    let mut seen = Marks::new(len);
    for &place in order {
        assert!(
            place < len,
            "the order has the place {place}, which is out of range for a slice of length {len}"
        );
        assert!(
            seen.mark(place),
            "the order has the place {place} twice, and so is no permutation"
        );
    }
}

/// # Safety
///
/// `order` is a permutation of the places of `v`.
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
    // SAFETY: By the contract. Each byte of an element is in one call, and no call can panic once the first
    // has moved anything.
    unsafe {
        // Touching fresh memory costs more than a second pass over wide elements.
        if const { size_of::<T>() >= 32 } && size_of_val(v) > 8 << 20 {
            let half = const { (size_of::<T>() / 2).next_multiple_of(8) };
            let mut buffer = Vec::with_capacity(half * v.len());
            gather(v, order, 0..half, buffer.spare_capacity_mut());
            gather(v, order, half..size_of::<T>(), buffer.spare_capacity_mut());
        } else {
            let mut buffer = Vec::with_capacity(size_of_val(v));
            gather(v, order, 0..size_of::<T>(), buffer.spare_capacity_mut());
        }
    }
}

/// Copies the `bytes` of each element out in `order`, and back.
///
/// # Safety
///
/// `order` is a permutation, `bytes` lie within an element, and `buffer` has room for those of all. The
/// caller does the same with the other bytes before anything looks at `v`.
#[cfg_attr(optimised, inline(always))]
unsafe fn gather<T>(
    v: &mut [T],
    order: &[usize],
    bytes: Range<usize>,
    buffer: &mut [MaybeUninit<u8>],
) {
    let (base, buffer, width) =
        (v.as_mut_ptr(), buffer.as_mut_ptr().cast::<u8>(), bytes.end - bytes.start);
    // SAFETY: By the contract.
    unsafe {
        let part = |place: usize| base.add(place).cast::<u8>().add(bytes.start);
        for (i, &place) in order.iter().enumerate() {
            if let Some(&ahead) = order.get(i + 32) {
                prefetch::line(part(ahead));
                if const { size_of::<T>() > 16 } {
                    prefetch::line(part(ahead).add(width - 1));
                }
            }
            buffer.add(i * width).copy_from_nonoverlapping(part(place), width);
        }
        for i in 0..order.len() {
            part(i).copy_from_nonoverlapping(buffer.add(i * width), width);
        }
    }
}

/// A bit for each place.
struct Marks(Vec<u64>);

impl Marks {
    fn new(len: usize) -> Self {
        Self(vec![0; len.div_ceil(64)])
    }

    /// Marks `place`, and says whether that is new.
    #[inline]
    fn mark(&mut self, place: usize) -> bool {
        let (word, bit) = (&mut self.0[place / 64], 1 << (place % 64));
        let is_new = *word & bit == 0;
        *word |= bit;
        is_new
    }
}
