//! Up to 63 elements whose keys compare as integers. Those are so cheap to compare that all descents are found
//! first, without a branch. If they are few, the keys are inserted; and if not, they are sorted as a leaf is.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::mem::MaybeUninit;
use core::slice;

use super::insertion;
use crate::coding::packing::Bits;
use crate::kernels::scratch::permute;
use crate::leaves::words::rank_words;
use crate::tuning::{FAR_APART, FEW_DESCENTS, LONGEST_INSERTED, SHORT_LEN, SHORTEST_PACKED};

/// Sorts `items` by their `word`, which is computed once for each.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn sort<T>(items: &mut [T], word: &mut impl FnMut(&T) -> u128) {
    assert!(items.len() <= LONGEST_INSERTED);
    let mut wide = [MaybeUninit::<u128>::uninit(); LONGEST_INSERTED];
    let mut narrow = [MaybeUninit::<u64>::uninit(); LONGEST_INSERTED];
    let (mut len, mut bit, mut descents, mut last, mut is_wide) = (0, 1u64, 0, 0, false);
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
        if items.len() > SHORT_LEN {
            sort_packed::<T, u128>(words, items);
        } else {
            insertion::sort_in_tandem(words, items, &mut u128::lt);
        }
    } else if descents != 0 {
        // SAFETY: The same.
        let words = unsafe { slice::from_raw_parts_mut(narrow.as_mut_ptr().cast(), items.len()) };
        sort_narrow(words, items, descents);
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn sort_narrow<T>(words: &mut [u64], items: &mut [T], descents: u64) {
    let budget = if words.len() > SHORT_LEN { words.len() } else { usize::MAX };
    let further = (0..FEW_DESCENTS).fold(descents, |bits, _| bits & bits.wrapping_sub(1));
    if descents == (1 << words.len()) - 2 {
        insertion::reverse_all(items);
    } else if further != 0 && words.len() >= SHORTEST_PACKED && looks_scrambled(words)
        || !insertion::sort_from_descents(words, items, descents, budget)
    {
        sort_packed(words, items);
    }
}

#[inline(never)]
fn looks_scrambled(words: &[u64]) -> bool {
    let first = &words[..SHORTEST_PACKED];
    words.len() > SHORT_LEN
        || first.iter().zip(&first[FAR_APART..]).filter(|(a, b)| b < a).count() > 1
}

#[inline(never)]
fn sort_packed<T, W: Bits>(words: &[W], items: &mut [T]) {
    let order = &mut [0; LONGEST_INSERTED][..words.len()];
    rank_words(words, order);
    // SAFETY: That leaves a permutation.
    unsafe { permute(items, order) };
}
