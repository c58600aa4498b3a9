//! Merging two adjacent runs through a buffer on the stack, a block of vectors at a time.
//!
//! The greater half of two blocks is carried on, and meets the next block of the run whose next key
//! is less.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;

use crate::integer::{Integer, MERGE_BYTES};
use crate::lanes::Lanes;
use crate::network::merge_rows;

/// Vectors in a block. With fewer, each step would wait for the one before.
const BLOCK: usize = 4;

/// Room for the longest merge, and for the padding of both runs in the widest vectors.
#[repr(C, align(64))]
struct Buffer([u8; MERGE_BYTES + 2 * BLOCK * 64]);

/// What is left of a run: whole blocks, and then its last integers, padded with the greatest.
struct Remainder<V: Lanes> {
    next: *const V::Integer,
    whole_end: *const V::Integer,
    tail: [V; BLOCK],
    blocks: usize,
}

impl<V: Lanes> Remainder<V> {
    const BLOCK_LEN: usize = BLOCK * V::LANES;

    #[inline(always)]
    fn new(run: &[V::Integer], greatest: V) -> Self {
        let (whole, rest) = run.split_at(run.len() / Self::BLOCK_LEN * Self::BLOCK_LEN);
        let mut tail = [greatest; BLOCK];
        // SAFETY: `rest` is shorter than a block.
        unsafe { rest.as_ptr().copy_to_nonoverlapping(tail.as_mut_ptr().cast(), rest.len()) };
        let blocks = run.len().div_ceil(Self::BLOCK_LEN);
        Self { next: run.as_ptr(), whole_end: whole.as_ptr_range().end, tail, blocks }
    }

    /// A readable block, which is the next if there is one.
    #[inline(always)]
    fn peek(&self) -> *const V::Integer {
        select_unpredictable(self.next < self.whole_end, self.next, self.tail.as_ptr().cast())
    }

    #[inline(always)]
    fn advance(&mut self, blocks: usize) {
        self.next = self.next.wrapping_add(blocks * Self::BLOCK_LEN);
        self.blocks -= blocks;
    }
}

/// Merges `v[..mid]` and `v[mid..]`, which are sorted by their integers xor `flip`.
///
/// # Safety
///
/// The processor has the instructions.
#[inline(always)]
pub(crate) unsafe fn merge<V: Lanes>(v: &mut [V::Integer], mid: usize, flip: V::Integer) {
    assert!(0 < mid && mid < v.len() && size_of_val(v) <= MERGE_BYTES);
    let mut buffer = MaybeUninit::<Buffer>::uninit();
    let start = buffer.as_mut_ptr().cast::<[V; BLOCK]>();
    // SAFETY: `peek` is always readable. As many blocks are written as the padded runs have, which
    // the buffer holds, and those cover the length of `v`.
    unsafe {
        let (greatest, flips) = (V::splat(V::Integer::MAX ^ flip), V::splat(flip));
        let (mut left, mut right) =
            (Remainder::new(&v[..mid], greatest), Remainder::new(&v[mid..], greatest));
        let mut carried = flipped(left.peek().cast::<[V; BLOCK]>().read_unaligned(), flips);
        left.advance(1);
        let steps = left.blocks + right.blocks;
        for step in 0..steps {
            let (l, r) = (left.peek(), right.peek());
            let take_right = (left.blocks == 0) | (right.blocks > 0) & (*r ^ flip < *l ^ flip);
            let next = select_unpredictable(take_right, r, l).cast::<[V; BLOCK]>().read_unaligned();
            left.advance(usize::from(!take_right));
            right.advance(usize::from(take_right));
            let low;
            [low, carried] = merge_rows(carried, flipped(next, flips));
            start.add(step).write(flipped(low, flips));
        }
        start.add(steps).write(flipped(carried, flips));
        v.as_mut_ptr().copy_from_nonoverlapping(start.cast(), v.len());
    }
}

#[inline(always)]
fn flipped<V: Lanes>([a, b, c, d]: [V; BLOCK], flips: V) -> [V; BLOCK] {
    [a.xor(flips), b.xor(flips), c.xor(flips), d.xor(flips)]
}
