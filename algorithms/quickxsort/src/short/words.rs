//! Up to 20 elements whose keys compare as integers of up to 64 bits. Those are so cheap to compare that all
//! descents are found first, without a branch.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;
use core::slice;

use quickxsort_core::{gather, indices};

use super::{LARGEST_INSERTED, LONGEST, insertion, integers};
use crate::orders::packing::differing;

const SHORTEST_PACKED: usize = 11;

/// Sorts `items` by their `word`, which is computed once for each.
#[cfg_attr(optimised, inline(always))]
pub(super) fn sort<T>(items: &mut [T], word: &mut impl FnMut(&T) -> u128) {
    assert!(items.len() <= LONGEST);
    let mut wide = [MaybeUninit::<u128>::uninit(); LONGEST];
    let mut narrow = [MaybeUninit::<u64>::uninit(); LONGEST];
    let (mut len, mut bit, mut descents, mut last, mut is_wide) = (0, 1u32, 0, 0, false);
    // A plain count would be unrolled, and its remainder would mispredict.
    while bit != 1 << items.len() {
        // SAFETY: `bit` is 2^`len`, so `len` is an index of `items`, which are no more than the slots.
        unsafe {
            let next = *wide.get_unchecked_mut(len).write(word(items.get_unchecked(len)));
            is_wide |= next > u64::MAX.into();
            descents |= select_unpredictable((next as u64) < last, bit, 0);
            last = *narrow.get_unchecked_mut(len).write(next as u64);
        }
        (len, bit) = (len + 1, bit << 1);
    }
    // Most words have 64 bits or fewer. The compiler sees that, and drops the wide ones.
    if is_wide {
        // SAFETY: There is a word for each item.
        let words = unsafe { slice::from_raw_parts_mut(wide.as_mut_ptr().cast(), items.len()) };
        insertion::sort_in_tandem(words, items, &mut u128::lt);
    } else if descents != 0 {
        // SAFETY: The same.
        let words = unsafe { slice::from_raw_parts_mut(narrow.as_mut_ptr().cast(), items.len()) };
        sort_narrow(words, items, descents);
    }
}

#[cfg_attr(optimised, inline(always))]
fn sort_narrow<T>(words: &mut [u64], items: &mut [T], descents: u32) {
    let after_first = |bits: u32| bits & bits.wrapping_sub(1);
    let many =
        after_first(after_first(after_first(descents))) != 0 && descents != (1 << items.len()) - 2;
    if !(many && items.len() >= SHORTEST_PACKED && sort_packed(words, items)) {
        insertion::sort_from_descents(words, items, descents);
    }
}

#[inline(never)]
fn sort_packed<T>(words: &[u64], items: &mut [T]) -> bool {
    let mut order = [0; PADDED];
    let found = find_order(words, &mut order);
    if found {
        // SAFETY: Each index was packed once, and the padding is greater than any such integer.
        unsafe { permute(items, &mut order[..words.len()]) };
    }
    found
}

const PADDED: usize = 24;
const INDEX_BITS: u32 = 5;

/// Sorts the leading bits of `words` above their indices, and says whether that has given their `order`.
fn find_order(words: &[u64], order: &mut [u16; PADDED]) -> bool {
    let Some(first) = words.first_chunk::<SHORTEST_PACKED>() else { return false };
    if first.iter().zip(&first[4..]).filter(|(a, b)| b < a).count() < 2 {
        return false;
    }
    let differing = u64::BITS - differing(words.iter().copied()).leading_zeros();
    let dropped = differing.saturating_sub(u32::BITS - INDEX_BITS);
    let mut packed = [u32::MAX; PADDED];
    for (index, (slot, word)) in packed.iter_mut().zip(words).enumerate() {
        *slot = ((word >> dropped) as u32) << INDEX_BITS | index as u32;
    }
    integers::sort(&mut packed[..words.len().next_multiple_of(8)]);
    *order = packed.map(|x| x as u16 % (1 << INDEX_BITS));
    let (mut is_sorted, mut last) = (true, 0);
    for &index in &order[..words.len()] {
        (is_sorted, last) = (is_sorted & (last <= words[index as usize]), words[index as usize]);
    }
    is_sorted
}

/// # Safety
///
/// `order` is a permutation of the indices of `v`, which are at most 20.
#[inline]
pub(super) unsafe fn permute<T>(v: &mut [T], order: &mut [u16]) {
    if const { size_of::<T>() > LARGEST_INSERTED } {
        return indices::permute(v, order);
    }
    let mut buffer = MaybeUninit::<[T; LONGEST]>::uninit();
    // SAFETY: By the contract.
    unsafe { gather(v, order.iter().map(|&i| i.into()), buffer.as_mut_ptr().cast()) };
}
