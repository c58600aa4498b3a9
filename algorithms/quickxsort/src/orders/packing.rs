//! Ranking a leaf's keys as integers that hold a key's leading bits above its index.

use core::ops::BitXor;

use quickxsort_core::partition;

use crate::adaptive::{Sorter, before_turn_in_eights};
use crate::job::{Job, Sequential, Tuned};
use crate::scratch::{self, LONGEST_ARRANGEMENT};

pub(super) const INDEX_BITS: u32 = LONGEST_ARRANGEMENT.ilog2();
pub(super) const INDEX: usize = LONGEST_ARRANGEMENT - 1;

/// Sorts without looking for runs: a leaf has none to speak of.
pub(super) struct Afresh;

impl<T, O: Tuned<T>> Job<T, O> for Afresh {
    fn run(self, v: &mut [T], order: O) {
        Sequential(order).afresh(v);
    }
}

/// Sorts `packed`, and calls `refine` on each group of two or more with the same leading bits.
#[cfg_attr(optimised, inline(always))]
pub(super) fn sort_groups<P>(packed: &mut [P], mut refine: impl FnMut(&mut [P]))
where
    P: Copy + Ord + BitXor<Output = P> + From<u16>,
{
    super::natural(packed, Afresh);
    let tied = |a: P, b: P| a ^ b <= P::from(INDEX as u16);
    let mut rest = packed;
    while let start = before_turn_in_eights(rest, |&a, &b| tied(a, b)).saturating_sub(1)
        && start + 1 < rest.len()
    {
        let len = 2 + rest[start + 2..].iter().take_while(|&&x| tied(rest[start], x)).count();
        let group;
        (group, rest) = rest[start..].split_at_mut(len);
        refine(group);
    }
}

/// Copies the indices out of `packed`.
#[cfg_attr(optimised, inline(always))]
pub(super) fn unpack_indices<P: Copy + Into<u64>>(packed: &[P], order: &mut [u16]) {
    order.iter_mut().zip(packed).for_each(|(slot, &x)| *slot = (x.into() as usize & INDEX) as u16);
}

/// Fills `order` with the indices of `words`, least first.
pub(super) fn rank_words(words: &[u64], order: &mut [u16]) {
    let differing = words.iter().fold(0, |bits, word| bits | word ^ words[0]);
    if words.iter().all(|word| (*word == words[0]) | (word ^ words[0] == differing)) {
        // Two values take only one pass.
        let greater = words[0].max(words[0] ^ differing);
        partition(order, &0, &mut |&i, _| words[usize::from(i)] < greater);
        return;
    }
    let pack = move |i: usize| pack_word(words[i], differing, i);
    scratch::with(words.len(), pack, |packed| {
        sort_words(packed, words, differing);
        unpack_indices(packed, order);
    });
}

/// How many low bits do not fit beside the index. Those above the `differing` ones need no room.
#[cfg_attr(optimised, inline(always))]
fn dropped_bits(differing: u64) -> u32 {
    (u64::BITS - differing.leading_zeros()).saturating_sub(u32::BITS - INDEX_BITS)
}

#[cfg_attr(optimised, inline(always))]
fn pack_word(word: u64, differing: u64, index: usize) -> u32 {
    ((word >> dropped_bits(differing)) as u32) << INDEX_BITS | index as u32
}

/// Each level of the recursion settles 21 bits.
fn sort_words(packed: &mut [u32], words: &[u64], differing: u64) {
    if differing.trailing_zeros() >= dropped_bits(differing) {
        return super::natural(packed, Afresh);
    }
    sort_groups(packed, |group| {
        let word = |x: u32| words[x as usize & INDEX];
        let differing = group.iter().fold(0, |bits, &x| bits | word(x) ^ word(group[0]));
        if differing != 0 {
            group.iter_mut().for_each(|x| *x = pack_word(word(*x), differing, *x as usize & INDEX));
            sort_words(group, words, differing);
        }
    });
}
