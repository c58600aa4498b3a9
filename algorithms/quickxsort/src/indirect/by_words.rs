//! The order of keys that compare as integers: a packed leaf, at full length.
//!
//! The safety of the stable sorts rests on every way here giving each index once.

use alloc::vec;
use alloc::vec::Vec;

use super::order::Order;
use crate::coding::packing::{Bits, Packing, differing};
use crate::leaves::words::{INDEX_BITS, settle_ties};
use crate::steps::{job::Sort, pick};
use crate::tuning::heap::{MOST_TALLIED, SHORTEST_TALLIED};

#[cfg_attr(optimised, inline(always))]
pub(super) fn order(mut words: impl ExactSizeIterator<Item = u128>) -> Order {
    // Most keys have 64 bits or fewer. The compiler sees that, and drops the rest.
    let (mut narrow, mut first_wide) = (vec![0; words.len()], None);
    for (index, (slot, word)) in narrow.iter_mut().zip(&mut words).enumerate() {
        if word >> 64 != 0 {
            first_wide = Some((index, word));
            break;
        }
        *slot = word as u64;
    }
    let Some((index, word)) = first_wide else { return order_of(&narrow) };
    let mut wide = Vec::with_capacity(narrow.len());
    wide.extend(narrow.into_iter().take(index).map(u128::from).chain([word]));
    for word in words {
        wide.push(word);
    }
    order_of(&wide)
}

#[inline(never)]
fn order_of<W: Bits>(words: &[W]) -> Order {
    Order::of_run(words, W::lt)
        .unwrap_or_else(|| Order::Indices(by_counting(words).unwrap_or_else(|| by_sorting(words))))
}

fn by_sorting<W: Bits>(words: &[W]) -> Vec<usize> {
    let (differing, index_bits) = (differing(words.iter().copied()), (words.len() - 1).ilog2() + 1);
    // Half as wide is twice as fast, while few keys tie in what fits beside the index, as in a leaf.
    if index_bits < u32::BITS {
        let packing = Packing::<W, u32>::new(words, differing, index_bits);
        if index_bits <= INDEX_BITS || !packing.is_lossy {
            return by_packing(packing, words.len());
        }
    }
    by_packing(Packing::<W, u64>::new(words, differing, index_bits), words.len())
}

fn by_packing<W: Bits, P: Bits>(packing: Packing<W, P>, len: usize) -> Vec<usize> {
    let mut packed = Vec::from_iter((0..len).map(|index| packing.pack(index)));
    pick::natural(&mut packed, Sort);
    settle_ties(packing, &mut packed);
    packed.into_iter().map(|x| packing.index(x)).collect()
}

/// The slots of the table of values, which a byte of a hash picks.
const SLOTS: usize = 256;

/// The order of `words`, if they have so few values that those can be counted. Above their indices they
/// would all differ, and cost as much as random keys.
fn by_counting<W: Bits>(words: &[W]) -> Option<Vec<usize>> {
    if words.len() < SHORTEST_TALLIED {
        return None;
    }
    let (mut values, mut counts) = ([W::default(); SLOTS], [0; SLOTS]);
    let (mut used, mut slots) = (Vec::with_capacity(MOST_TALLIED), vec![0u8; words.len()]);
    for (&word, found) in words.iter().zip(&mut slots) {
        let bits: u128 = word.into();
        let folded = bits as u64 ^ (bits >> 64) as u64;
        let mut slot = (folded.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as usize;
        while values[slot] != word || counts[slot] == 0 {
            if counts[slot] == 0 {
                if used.len() == MOST_TALLIED {
                    return None;
                }
                used.push(slot);
                values[slot] = word;
                break;
            }
            slot = (slot + 1) % SLOTS;
        }
        counts[slot] += 1;
        *found = slot as u8;
    }
    // Each value's count becomes the number of lesser keys.
    let mut next = [0; SLOTS];
    for &slot in &used {
        let lesser = used.iter().filter(|&&other| values[other] < values[slot]);
        next[slot] = lesser.map(|&other| counts[other]).sum();
    }
    let mut order = vec![0; words.len()];
    for (index, slot) in slots.into_iter().enumerate() {
        order[next[usize::from(slot)]] = index;
        next[usize::from(slot)] += 1;
    }
    Some(order)
}
