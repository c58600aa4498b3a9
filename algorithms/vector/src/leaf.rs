//! The vector X: pads a short segment with the greatest key, and sorts it by a network.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use crate::integer::Integer;
use crate::lanes::Lanes;
use crate::network;

/// Sorts `v` by its integers xor `flip`, in `K` blocks of `B` vectors.
///
/// # Safety
///
/// The processor has the instructions. `v` fills at least half of the vectors, and fits them.
#[inline(always)]
pub(crate) unsafe fn sort<V: Lanes, const B: usize, const K: usize>(
    v: &mut [V::Integer],
    flip: V::Integer,
) {
    let (base, last, half) = (v.as_mut_ptr(), v.len() - V::LANES, B * K / 2);
    // SAFETY: No vector starts past `last`, so each lies within `v`, and within `sorted`, which the
    // network fills. One that is moved back to there overlaps its predecessors: on the way in those
    // lanes are padded, and on the way out they get the same integers again.
    unsafe {
        let flip = V::splat(flip);
        let mut rows = MaybeUninit::<[[V; B]; K]>::uninit();
        let row = rows.as_mut_ptr().cast::<V>();
        for i in 0..half {
            row.add(i).write(V::load(base.add(i * V::LANES)).xor(flip));
            let start = (half + i) * V::LANES;
            let upper = V::load(base.add(start.min(last))).xor(flip);
            row.add(half + i).write(upper.pad_front(start.saturating_sub(last).min(V::LANES)));
        }
        let mut sorted = [[MaybeUninit::uninit(); B]; K];
        network::sort(rows.assume_init_mut(), &mut sorted);
        let from = sorted.as_ptr().cast::<V::Integer>();
        for i in 0..half {
            for start in [i * V::LANES, ((half + i) * V::LANES).min(last)] {
                V::load(from.add(start)).xor(flip).store(base.add(start));
            }
        }
    }
}

/// Lets `sort` sort `v`, which is shorter than a vector of `lanes` integers, padded to that length.
pub(crate) fn padded<I: Integer>(v: &mut [I], flip: I, lanes: usize, sort: impl FnOnce(&mut [I])) {
    let mut integers = [I::MAX ^ flip; 32];
    integers[..v.len()].copy_from_slice(v);
    sort(&mut integers[..lanes]);
    v.copy_from_slice(&integers[..v.len()]);
}
