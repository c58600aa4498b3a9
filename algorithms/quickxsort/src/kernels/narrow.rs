//! Sorting 64-bit integers as integers of 32 bits, of which a vector holds twice as many. Those take the front half
//! of the slice meanwhile.

#![allow(unsafe_code)]

use core::{array, slice};

use crate::coding::unsigned::Unsigned;

/// Keys are converted this many at a time. All are read before any is written, so the compiler may use vectors.
const BLOCK: usize = 16;

/// Lets `sort` sort `v` as the distances from `least`, each of which fits 32 bits.
#[inline(never)]
pub(crate) fn sort<U: Unsigned>(v: &mut [U], least: u64, sort: fn(&mut [u32])) {
    assert!(size_of::<U>() == size_of::<u64>());
    let (len, keys) = (v.len(), v.as_mut_ptr());
    let (halves, blocks) = (keys.cast::<u32>(), len - len % BLOCK);
    let narrow = |key: U| key.low().wrapping_sub(least) as u32;
    let widen = |half: u32| U::of(least.wrapping_add(half.into()));
    // SAFETY: All indices are below `len`, and any bits are valid for both types. A half lies no later than its key,
    // so going forwards overwrites only keys that have been read, and going backwards only such halves.
    unsafe {
        for i in (0..blocks).step_by(BLOCK) {
            let block: [u32; BLOCK] = array::from_fn(|j| narrow(*keys.add(i + j)));
            halves.add(i).cast::<[u32; BLOCK]>().write(block);
        }
        (blocks..len).for_each(|i| halves.add(i).write(narrow(*keys.add(i))));
        sort(slice::from_raw_parts_mut(halves, len));
        (blocks..len).rev().for_each(|i| keys.add(i).write(widen(halves.add(i).read())));
        for i in (0..len / BLOCK).rev().map(|block| block * BLOCK) {
            let block = halves.add(i).cast::<[u32; BLOCK]>().read();
            (0..BLOCK).for_each(|j| keys.add(i + j).write(widen(block[j])));
        }
    }
}
