//! The tuned X: Mergesort for short segments, with no branch that depends on a comparison.
//!
//! A merge step waits for the comparison before it, while partitioning steps do not wait for each
//! other. So this X leaves the upper levels to the driver. Below them it sorts pieces of up to 8
//! elements by networks, and merges them in a fixed number of steps from both ends, two merges at a
//! time, which keeps four comparisons in flight.

#![no_std]

mod indirect;
mod levels;
mod merge;
mod network;

use quickxsort_core::{BufferedSorter, Context, Split};

use indirect::LARGEST_GATHERED;

/// Up to this many bytes, elements are merged themselves. Larger ones cost more to copy at each level
/// than to reach through a pointer.
const LARGEST_DIRECT: usize = 8;

/// The longest segment of small elements. Longer ones spare the driver its short rounds, but merging
/// cannot hoist a pivot's key out of the loop. On `u32`, neither 64 nor 256 is faster.
const SMALL_LEN: usize = 128;

/// The same for large elements, which a round moves at a greater cost. Beyond it, the keys alone outgrow
/// the first-level cache.
const LARGE_LEN: usize = 1024;

/// Interleaved fixed-step Mergesort over sorting networks; α = 0.
///
/// It merges through scratch space on the stack, at most 18 KiB, and so needs neither the buffer nor
/// a base case. It takes up to 128 elements, or up to 1024 of more than 32 bytes.
#[derive(Clone, Copy, Debug, Default)]
pub struct InterleavedMergesort;

impl InterleavedMergesort {
    /// The longest slice that [`sort_few`](Self::sort_few) takes.
    pub const FEW: usize = network::LONGEST_PIECE;

    /// [`max_len`](BufferedSorter::max_len), as a constant.
    #[doc(hidden)]
    pub const fn longest<T>() -> usize {
        if size_of::<T>() <= LARGEST_GATHERED { SMALL_LEN } else { LARGE_LEN }
    }

    /// Sorts `v` by one network.
    ///
    /// # Panics
    ///
    /// If `v` is longer than [`FEW`](Self::FEW).
    #[inline]
    pub fn sort_few<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
        assert!(v.len() <= Self::FEW, "a network takes at most {} elements", Self::FEW);
        network::sort(v, is_less);
    }

    /// Sorts `v`, whose first `sorted` elements are in order, without the driver.
    ///
    /// # Panics
    ///
    /// If `v` is longer than [`max_len`](BufferedSorter::max_len).
    #[inline]
    pub fn sort_alone<T>(v: &mut [T], sorted: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
        let sort: fn(&mut [T], usize, &mut _) = const {
            match size_of::<T>() {
                0..=LARGEST_DIRECT => levels::sort::<T, SMALL_LEN>,
                bytes if bytes <= LARGEST_GATHERED => indirect::sort::<T, SMALL_LEN>,
                _ => indirect::sort::<T, LARGE_LEN>,
            }
        };
        sort(v, sorted, is_less);
    }
}

impl BufferedSorter for InterleavedMergesort {
    #[inline]
    fn buffer_len(&self, _: usize) -> usize {
        0
    }

    #[inline]
    fn max_len<T>(&self) -> usize {
        Self::longest::<T>()
    }

    #[inline]
    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let sorted = split.sorted();
        let (v, _) = split.into_parts();
        Self::sort_alone(v, sorted, &mut |a, b| cx.is_less(a, b));
    }
}

#[cfg(feature = "registry")]
quickxsort_core::register!(
    x "interleaved-mergesort",
    InterleavedMergesort,
    "Fixed-step merges over sorting networks, for short segments"
);
