//! Partitioning in place, a block of vectors at a time.
//!
//! Two blocks wait in registers, which opens a gap at either end. Each vector is permuted by its
//! comparisons and stored whole into both gaps, and the next block is read beside the smaller gap.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;

use crate::lanes::Lanes;

/// Vectors in a block. More would spare choices of a side, but two blocks must fit the registers.
const BLOCK: usize = 4;

/// The two ends of the output.
struct Ends<V: Lanes> {
    left: *mut V::Integer,
    /// The distance to the right end. It does not depend on the comparisons, as that end would.
    span: usize,
    bound: V,
    flip: V,
}

impl<V: Lanes> Ends<V> {
    /// Stores the first `len` integers of `vector`.
    ///
    /// # Safety
    ///
    /// There is a gap of a vector at each end; or one gap of just that, between the two.
    #[inline(always)]
    unsafe fn push(&mut self, vector: V, len: usize) {
        let own = u32::MAX >> (32 - len);
        let mask = vector.xor(self.flip).less(self.bound) & own;
        let below = V::count(mask);
        // SAFETY: By the contract. Surplus lanes go left, behind the integers that count.
        unsafe {
            let surplus = !own & u32::MAX >> (32 - V::LANES);
            vector.split(mask | surplus, self.left, self.left.add(self.span));
            self.left = self.left.add(below);
            self.span -= len;
        }
    }
}

/// # Safety
///
/// The processor has the instructions, and `from` has a block of integers.
#[inline(always)]
unsafe fn load_block<V: Lanes>(from: *const V::Integer) -> [V; BLOCK] {
    // SAFETY: By the contract; a vector is its integers.
    unsafe { from.cast::<[V; BLOCK]>().read_unaligned() }
}

/// Moves the integers that, xor `flip`, are less than `bound` to the front, and counts them.
///
/// # Safety
///
/// The processor has the instructions.
#[inline(always)]
pub(crate) unsafe fn partition<V: Lanes>(
    v: &mut [V::Integer],
    bound: V::Integer,
    flip: V::Integer,
) -> usize {
    let (len, block) = (v.len(), BLOCK * V::LANES);
    if len < 2 * block {
        return quickxsort_core::partition(v, &bound, &mut |&x, &bound| x ^ flip < bound);
    }
    let base = v.as_mut_ptr();
    // SAFETY: `low..high` is unread, and the gaps beside it total two blocks between steps. The
    // remainder is less than a block, so it leaves a vector's room on the right until its last push;
    // its last load reaches at most into the integers of `last`. In the loop, a read beside the smaller
    // gap makes both at least a block. At the end they join, and shrink by whole vectors.
    unsafe {
        let (bound, flip) = (V::splat(bound), V::splat(flip));
        let mut ends = Ends { left: base, span: len, bound, flip };
        let (mut low, mut high) = (base.add(block), base.add(len - block));
        let (mut waiting, last) = (load_block::<V>(base), load_block::<V>(high));

        let mut remainder = len % block;
        while remainder > 0 {
            let step = remainder.min(V::LANES);
            ends.push(V::load(low), step);
            (low, remainder) = (low.add(step), remainder - step);
        }
        while low != high {
            let on_left = low.offset_from_unsigned(ends.left) < block;
            let next = load_block(select_unpredictable(on_left, low, high.sub(block)));
            low = select_unpredictable(on_left, low.add(block), low);
            high = select_unpredictable(on_left, high, high.sub(block));
            for vector in waiting {
                ends.push(vector, V::LANES);
            }
            waiting = next;
        }
        for block in [waiting, last] {
            for vector in block {
                ends.push(vector, V::LANES);
            }
        }
        ends.left.offset_from_unsigned(base)
    }
}
