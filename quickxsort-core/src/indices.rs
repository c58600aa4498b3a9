//! Sorting through `u16` indices on the stack: no element moves until every comparison is made.

use core::{iter, mem};

use crate::moves::cycle;

/// The most elements that [`with_arrays`] has room for.
pub const MAX_LEN: usize = 8192;

/// Lends `K` zeroed arrays of `len` indices each, from the stack.
///
/// # Panics
///
/// If `len` exceeds [`MAX_LEN`].
#[inline]
pub fn with_arrays<const K: usize>(len: usize, mut work: impl FnMut([&mut [u16]; K])) {
    lend(len, &mut work);
}

fn lend<const K: usize>(len: usize, work: &mut dyn FnMut([&mut [u16]; K])) {
    // Tiers keep short inputs from reserving and zeroing the largest arrays.
    #[inline(never)]
    fn tier<const K: usize, const N: usize>(len: usize, work: &mut dyn FnMut([&mut [u16]; K])) {
        let mut arrays = [[0; N]; K];
        work(arrays.each_mut().map(|array| &mut array[..len]));
    }
    match len {
        0..=64 => tier::<K, 64>(len, work),
        65..=512 => tier::<K, 512>(len, work),
        513..=2048 => tier::<K, 2048>(len, work),
        2049..=MAX_LEN => tier::<K, MAX_LEN>(len, work),
        _ => panic!("this base case takes at most {MAX_LEN} elements, not {len}"),
    }
}

/// Fills `order` with 0, 1, 2, …
#[inline]
pub fn identity(order: &mut [u16]) {
    for (i, slot) in order.iter_mut().enumerate() {
        *slot = i as u16;
    }
}

/// Moves `v[order[i]]` to `v[i]` for every `i`, each element at most twice. `order` must be a
/// permutation, and is used up.
///
/// # Panics
///
/// If `order` is shorter than `v`.
#[inline(never)]
pub fn permute<T>(v: &mut [T], order: &mut [u16]) {
    assert!(order.len() >= v.len(), "{} indices are too few for {} elements", order.len(), v.len());
    for start in 0..v.len() {
        if usize::from(order[start]) != start {
            let mut at = start;
            let indices = iter::from_fn(|| {
                let from = usize::from(mem::replace(&mut order[at], at as u16));
                (from != start && from != mem::replace(&mut at, from)).then_some(from)
            });
            cycle(v, start, indices);
        }
    }
}
