//! Sorting 64-bit integers as *halves* of 32 bits, which take the front half of the slice meanwhile.

#![allow(unsafe_code)]

use core::{array, ptr, slice};

use quickxsort_core::types::is_integer;

use super::{plain, scan, scratch};
use crate::types::{from_word, low_word};

/// Keys are converted this many at a time: all are read before any is written, so the compiler may use vectors.
const BLOCK: usize = 16;

/// Lets `sort` sort the integers `v` as their distances from `least`, each of which fits 32 bits.
#[inline(never)]
pub(crate) fn sort_exactly<T>(v: &mut [T], least: u64, sort: fn(&mut [u32])) {
    assert!(is_integer::<T>() && size_of::<T>() == 8);
    let (len, keys) = (v.len(), v.as_mut_ptr());
    let (halves, blocks) = (keys.cast::<u32>(), len - len % BLOCK);
    let narrow = |key: &T| low_word(key).wrapping_sub(least) as u32;
    let widen = |half: u32| from_word::<T>(least.wrapping_add(half.into()).into());
    // SAFETY: All indices are below `len`, and any bits are valid for both types. A half lies no later than its key,
    // so going forwards overwrites only keys that have been read, and going backwards only such halves.
    unsafe {
        for i in (0..blocks).step_by(BLOCK) {
            let block: [u32; BLOCK] = array::from_fn(|j| narrow(&*keys.add(i + j)));
            halves.add(i).cast::<[u32; BLOCK]>().write(block);
        }
        (blocks..len).for_each(|i| halves.add(i).write(narrow(&*keys.add(i))));
        sort(slice::from_raw_parts_mut(halves, len));
        (blocks..len).rev().for_each(|i| keys.add(i).write(widen(halves.add(i).read())));
        for i in (0..len / BLOCK).rev().map(|block| block * BLOCK) {
            let block = halves.add(i).cast::<[u32; BLOCK]>().read();
            (0..BLOCK).for_each(|j| keys.add(i + j).write(widen(block[j])));
        }
    }
}

/// The most keys that [`sort_by_leading_bits`] takes. With more, too few bits would be left beside an index.
pub(crate) const LONGEST_INDEXED: usize = 2048;
/// The fewest and the most keys that are probed for ties. About √n of n keys show whether groups of five tie.
const PROBED: [usize; 2] = [16, 64];

/// How many bits an index of `len` keys takes, and how many low bits of a `span` do not fit above it.
#[inline]
fn layout(len: usize, span: u64) -> (u32, u32) {
    let index_bits = (len - 1).ilog2() + 1;
    (index_bits, (u64::BITS - span.leading_zeros() + index_bits).saturating_sub(u32::BITS))
}

/// Whether few of the 64 or more integers `v` seem to tie in the leading bits of `span`, as those in clusters do.
#[inline(never)]
pub(crate) fn differ_in_leading_bits<T>(v: &[T], span: u64) -> bool {
    let count = (v.len() / (PROBED[1] / 2)).next_power_of_two().clamp(PROBED[0], PROBED[1]);
    let (probes, step) = (&mut [0; PROBED[1]][..count], v.len() >> count.ilog2());
    let (_, dropped) = layout(v.len(), span);
    probes
        .iter_mut()
        .enumerate()
        .for_each(|(i, probe)| *probe = (low_word(&v[i * step]) >> dropped) as u32);
    plain::few_integers(probes);
    scan::primitives(probes, u32::eq) == count
}

/// Sorts the leading bits of the integers `v` above their indices, and inserts the keys that tie in those.
/// All lie within `span` of `least`. Says whether that has sorted them, as it does unless many tie.
#[inline(never)]
pub(crate) fn sort_by_leading_bits<T>(v: &mut [T], least: u64, span: u64) -> bool {
    assert!(is_integer::<T>() && size_of::<T>() == 8 && (2..=LONGEST_INDEXED).contains(&v.len()));
    let (index_bits, dropped) = layout(v.len(), span);
    let leading = move |key: &T| (low_word(key).wrapping_sub(least) >> dropped) as u32;
    let (len, keys, mut is_sorted) = (v.len(), v.as_mut_ptr(), false);
    // SAFETY: The room holds a copy of all keys, and any bits are valid for both types. Sorting only permutes, so the
    // halves keep their indices.
    scratch::room(len, |copy: *mut T| unsafe {
        ptr::copy_nonoverlapping(keys, copy, len);
        let copy = slice::from_raw_parts(copy, len);
        let halves = slice::from_raw_parts_mut(keys.cast::<u32>(), len);
        pack(copy, halves, leading, index_bits);
        plain::integers(halves);
        is_sorted = look_up(keys, copy, (1 << index_bits) - 1);
    });
    is_sorted
}

// Out of line, this and the next keep their arguments in registers.
#[inline(never)]
fn pack<T>(keys: &[T], halves: &mut [u32], leading: impl Fn(&T) -> u32, index_bits: u32) {
    for ((half, key), index) in halves.iter_mut().zip(keys).zip(0..) {
        *half = leading(key) << index_bits | index;
    }
}

/// Replaces the halves at `keys` by the keys of `copy` that they index, and inserts each that is out of order. Says
/// whether that took fewer swaps than there are keys; it makes no more.
///
/// # Safety
///
/// `keys` has room for as many integers as `copy`, and starts with a half for each, whose bits in `mask` are an index.
#[inline(never)]
unsafe fn look_up<T>(keys: *mut T, copy: &[T], mask: u32) -> bool {
    let (mut next, mut budget) = (u64::MAX, copy.len());
    for i in (0..copy.len()).rev() {
        // SAFETY: By the contract. Going backwards overwrites only halves that have been read.
        unsafe {
            let key = copy.as_ptr().add((keys.cast::<u32>().add(i).read() & mask) as usize).read();
            let word = low_word(&key);
            keys.add(i).write(key);
            if word <= next {
                next = word;
            } else {
                budget =
                    insert_first(slice::from_raw_parts_mut(keys.add(i), copy.len() - i), budget);
            }
        }
    }
    budget > 0
}

/// Inserts the first key among the others, which are sorted, in up to `budget` swaps. Returns how many are left.
#[cold]
fn insert_first<T>(v: &mut [T], budget: usize) -> usize {
    let mut at = 0;
    while at < budget && at + 1 < v.len() && low_word(&v[at + 1]) < low_word(&v[at]) {
        v.swap(at, at + 1);
        at += 1;
    }
    budget - at
}
