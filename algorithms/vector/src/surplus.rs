//! A leaf that is a few keys longer than a network. The next network would take twice as long, so those keys are
//! sorted apart, and merged in.
//!
//! In the merge of `a` and `b`, the key at `i` is the least, over all `j`, of the greater of `a[i - j]` and `b[j - 1]`.
//! That takes no shuffle and no branch, and is cheap while `b` is short.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use crate::lanes::Lanes;
use crate::word::{LEAF_BYTES, Word};

/// The most keys that are merged in, and no more than three for every four vectors. Fewer lose just past a
/// network's size, and more further on, where the next network is the faster.
const MOST: usize = 16;
/// Vectors that are merged at a time, and share each load of a key.
const BLOCK: usize = 4;

/// The longest front, and the padding on either side of it.
#[repr(C, align(64))]
struct Buffer([u8; LEAF_BYTES / 2 + 2 * MOST * size_of::<i64>()]);

/// How many of `len` keys fill a network, if the others are few enough. A leaf has up to `most` vectors.
#[inline(always)]
pub(crate) fn front<V: Lanes>(len: usize, most: usize) -> Option<usize> {
    let front = 1 << len.ilog2();
    // Each load of 64 bytes straddles two cache lines, and so a key costs twice as much.
    let pay = front / V::LANES * 3 / if size_of::<V>() == 64 { 8 } else { 4 };
    let is_few = (1..=pay.min(MOST).min(BLOCK * V::LANES)).contains(&(len - front));
    (is_few && (2 * BLOCK * V::LANES..most * V::LANES).contains(&front)).then_some(front)
}

/// Merges `v[..front]` and the rest, which are sorted by their words xor `flip`.
///
/// # Safety
///
/// The processor has the instructions, and `front` is from [`front`].
#[inline(always)]
pub(crate) unsafe fn merge<V: Lanes>(v: &mut [V::Word], front: usize, flip: V::Word) {
    let (len, base, block) = (v.len(), v.as_mut_ptr(), BLOCK * V::LANES);
    let mut buffer = MaybeUninit::<Buffer>::uninit();
    // SAFETY: The buffer holds `MOST` least words, the front, which is whole vectors, and `MOST` greatest words. A load
    // starts at most the surplus before a block, and each block lies within `v`. The last is moved back to fit; only
    // it can overwrite the surplus, since the front is whole blocks, and the surplus at most one.
    unsafe {
        let (flips, padded) = (V::splat(flip), buffer.as_mut_ptr().cast::<V::Word>().add(MOST));
        padded.sub(MOST).cast::<[V::Word; MOST]>().write([V::Word::MIN; MOST]);
        padded.add(front).cast::<[V::Word; MOST]>().write([V::Word::MAX; MOST]);
        for start in (0..front).step_by(V::LANES) {
            V::load(base.add(start)).xor(flips).store(padded.add(start));
        }
        for start in (0..len).step_by(block).map(|start| start.min(len - block)) {
            let mut rows = padded.add(start).cast::<[V; BLOCK]>().read_unaligned();
            for j in 1..len - front + 1 {
                let key = V::splat(*base.add(front + j - 1)).xor(flips);
                let earlier = padded.add(start).sub(j).cast::<[V; BLOCK]>().read_unaligned();
                for (row, earlier) in rows.iter_mut().zip(earlier) {
                    *row = row.min_max(earlier.min_max(key)[1])[0];
                }
            }
            for (i, row) in rows.into_iter().enumerate() {
                row.xor(flips).store(base.add(start + i * V::LANES));
            }
        }
    }
}
