//! The operations that the kernels are written over.

#![allow(unsafe_code)]

use crate::integer::Integer;

/// A vector of integers.
///
/// Making one is unsafe, so that having one proves that the processor has its instructions. The
/// methods, and the generic code that calls them, must be inlined to be compiled with their caller's features. That is
/// forced in every profile, since an optimised build may have debug assertions too.
pub(crate) trait Lanes: Copy {
    type Integer: Integer;
    /// A power of two, from 2 to 32.
    const LANES: usize;
    /// Whether [`min_max`](Self::min_max) takes one instruction for each result.
    const HAS_MINIMUM: bool = size_of::<Self::Integer>() < 8;

    /// # Safety
    ///
    /// The processor has the instructions, and `from` has `LANES` integers.
    #[inline(always)]
    unsafe fn load(from: *const Self::Integer) -> Self {
        // SAFETY: By the contract; a vector is its integers.
        unsafe { from.cast::<Self>().read_unaligned() }
    }

    /// # Safety
    ///
    /// The processor has the instructions.
    #[inline(always)]
    unsafe fn splat(integer: Self::Integer) -> Self {
        // SAFETY: By the contract; no vector has more lanes.
        unsafe { Self::load([integer; 32].as_ptr()) }
    }

    /// Runs `work`, which must be inlined, in a function of its own that has the instructions. The compiler optimises
    /// that function once, where it would otherwise optimise each copy; and a debug build gives it its own frame.
    #[inline]
    fn apart<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

    fn xor(self, other: Self) -> Self;

    /// The lesser and the greater integer of each lane.
    fn min_max(self, other: Self) -> [Self; 2];

    /// Replaces the first `count` ≤ `LANES` integers by the greatest.
    fn pad_front(self, count: usize) -> Self;

    /// Reverses each group of 2^`bits` lanes.
    fn reverse(self, bits: u32) -> Self;

    /// Swaps the lanes of `self` whose index has `bit` set with those of `other` that have not.
    fn exchange(self, other: Self, bit: u32) -> [Self; 2];

    /// One bit for each lane, set where `self` is less.
    fn less(self, other: Self) -> u32;

    /// How many lanes `mask` has.
    #[inline(always)]
    fn count(mask: u32) -> usize {
        mask.count_ones() as usize
    }

    /// Writes the integers of the lanes in `mask`, in order, from `left` on, and the others, in any order,
    /// so that they end at `right`. The rest of `LANES` integers at either address may be overwritten.
    ///
    /// # Safety
    ///
    /// The `LANES` integers from `left` and those up to `right` are writable, and are either the same
    /// integers or disjoint.
    unsafe fn split(self, mask: u32, left: *mut Self::Integer, right: *mut Self::Integer);

    /// # Safety
    ///
    /// `to` has room for `LANES` integers.
    #[inline(always)]
    unsafe fn store(self, to: *mut Self::Integer) {
        // SAFETY: By the contract; a vector is its integers.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
}
