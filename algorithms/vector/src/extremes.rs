//! The least and the greatest integer.

#![allow(unsafe_code)]

use crate::lanes::Lanes;

/// The least and the greatest of `v`, by its integers xor `flip`.
///
/// # Panics
///
/// If `v` is shorter than two vectors.
///
/// # Safety
///
/// The processor has the instructions.
#[inline(always)]
pub(crate) unsafe fn extremes<V: Lanes>(v: &[V::Integer], flip: V::Integer) -> [V::Integer; 2] {
    let last = v.len().checked_sub(2 * V::LANES).expect("there are two vectors");
    // SAFETY: Each pair of vectors lies within `v`. The last is moved back to fit, and a vector is its integers.
    unsafe {
        let flips = V::splat(flip);
        let mut ends = [V::splat(v[0]).xor(flips); 2];
        for start in (0..v.len()).step_by(2 * V::LANES) {
            let pair = v.as_ptr().add(start.min(last));
            let [low, high] =
                V::load(pair).xor(flips).min_max(V::load(pair.add(V::LANES)).xor(flips));
            ends = [ends[0].min_max(low)[0], ends[1].min_max(high)[1]];
        }
        crate::network::unroll!(bit < V::LANES.ilog2() => {
            ends = [ends[0].min_max(ends[0].reverse(bit + 1))[0], ends[1].min_max(ends[1].reverse(bit + 1))[1]];
        });
        let first = |vector: &V| (&raw const *vector).cast::<V::Integer>().read() ^ flip;
        [first(&ends[0]), first(&ends[1])]
    }
}
