//! Ranking a leaf's keys as integers that hold a key's leading bits above its index.

use crate::job::{Sequential, Tuned};
use crate::adaptive::Sorter;
use crate::job::Job;
use crate::scratch::{LONGEST_ARRANGEMENT, Scratch};

const INDEX_BITS: u32 = LONGEST_ARRANGEMENT.ilog2();
const INDEX: usize = LONGEST_ARRANGEMENT - 1;

/// Sorts without looking for runs: a leaf has none to speak of.
struct Afresh;

impl<T, O: Tuned<T>> Job<T, O> for Afresh {
    fn run(self, v: &mut [T], order: O) {
        Sequential(order).afresh(v);
    }
}

/// Sorts `packed`, and calls `refine` on each group of two or more with the same leading bits.
#[inline(always)]
fn sort_groups<P>(packed: &mut [P], mut refine: impl FnMut(&mut [P]))
where
    P: Copy + Ord + Into<u64>,
{
    super::natural(packed, Afresh);
    let tied = |a: P, b: P| (a.into() ^ b.into()) >> INDEX_BITS == 0;
    let mut rest = packed;
    while let Some(start) = rest.windows(2).position(|pair| tied(pair[0], pair[1])) {
        let len = 2 + rest[start + 2..].iter().take_while(|&&x| tied(rest[start], x)).count();
        let group;
        (group, rest) = rest[start..].split_at_mut(len);
        refine(group);
    }
}

/// Fills `order` with the indices of `words`, least first.
pub(super) fn rank_words(words: &[u64], order: &mut [u16]) {
    let differing = words.iter().fold(0, |bits, word| bits | word ^ words[0]);
    let pack = |i: usize| pack_word(words[i], differing, i);
    Scratch::<{ 4 * LONGEST_ARRANGEMENT }>::with(words.len(), pack, |packed| {
        sort_words(packed, words, differing);
        order.iter_mut().zip(packed).for_each(|(slot, x)| *slot = (*x as usize & INDEX) as u16);
    });
}

/// How many low bits do not fit beside the index. Those above the `differing` ones need no room.
#[inline(always)]
fn dropped_bits(differing: u64) -> u32 {
    (u64::BITS - differing.leading_zeros()).saturating_sub(u32::BITS - INDEX_BITS)
}

#[inline(always)]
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

/// The bytes of a string that fit beside its index, and beside how many of them it has.
const PACKED_BYTES: usize = 6;

/// Groups that still tie after this many rounds are sorted by comparing. That bounds the stack, and
/// the time spent on a key function that lies.
const MOST_ROUNDS: u32 = 12;

/// Up to this length, comparing a group's strings is quicker than packing them.
const LONGEST_COMPARED: usize = 3;

pub(super) type StringAt<'a, 's> = &'a mut dyn FnMut(usize) -> &'s [u8];

/// Eight bytes of `string` from `depth` on, as a big-endian word padded with zeros.
#[inline(always)]
pub(super) fn word_at(string: &[u8], depth: usize) -> u64 {
    let Some(last) = string.len().checked_sub(4) else {
        let bytes = string.iter().skip(depth).zip([56, 48, 40]);
        return bytes.fold(0, |word, (&byte, shift)| word | u64::from(byte) << shift);
    };
    // A load past the end is moved back and then shifted, since a branch on lengths would mispredict.
    let four = |at: usize| {
        let from = at.min(last);
        let bytes = string[from..].first_chunk().map_or(0, |&bytes| u32::from_be_bytes(bytes));
        (u64::from(bytes) << (8 * (at - from).min(4))) as u32
    };
    u64::from(four(depth)) << 32 | u64::from(four(depth + 4))
}

/// How many leading bytes `a` and `b` share.
#[inline]
pub(super) fn common_prefix(a: &[u8], b: &[u8]) -> usize {
    let words = a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0);
    let whole = 8 * words.take_while(|(a, b)| a == b).count();
    let more = (word_at(a, whole) ^ word_at(b, whole)).leading_zeros() as usize / 8;
    (whole + more).min(a.len()).min(b.len())
}

/// What follows the first `depth` bytes. A key function that lies may give fewer.
#[inline(always)]
pub(super) fn suffix(string: &[u8], depth: usize) -> &[u8] {
    &string[depth.min(string.len())..]
}

/// Fills `order` with the indices of strings that share their first `depth` bytes, least first.
pub(super) fn rank_strings(string: StringAt<'_, '_>, depth: usize, order: &mut [u16]) {
    Scratch::<{ 8 * LONGEST_ARRANGEMENT }>::with(
        order.len(),
        |i| i as u64,
        |packed| {
            sort_strings(packed, string, depth, 0);
            order.iter_mut().zip(packed).for_each(|(slot, x)| *slot = (*x as usize & INDEX) as u16);
        },
    );
}

fn sort_strings(packed: &mut [u64], string: StringAt<'_, '_>, mut depth: usize, round: u32) {
    if packed.len() <= LONGEST_COMPARED || round == MOST_ROUNDS {
        let mut at = |x: u64| suffix(string(x as usize & INDEX), depth);
        return Afresh.run(packed, crate::job::Less(|&a: &u64, &b: &u64| at(a) < at(b)));
    }
    // A few strings tell whether a pass to measure what all of them share is worthwhile.
    let first = suffix(string(packed[0] as usize & INDEX), depth);
    let mut shared = |most: usize, &x: &u64| {
        let most = common_prefix(&first[..most], suffix(string(x as usize & INDEX), depth));
        (most >= PACKED_BYTES / 2).then_some(most)
    };
    depth += packed[1..].iter().rev().try_fold(first.len(), &mut shared).unwrap_or(0);

    for x in &mut *packed {
        let (index, string) = (*x & INDEX as u64, string(*x as usize & INDEX));
        let len = string.len().saturating_sub(depth).min(PACKED_BYTES + 1) as u64;
        *x = word_at(string, depth) & !0xffff | len << INDEX_BITS | index;
    }
    sort_groups(packed, |group| {
        if (group[0] & 0xffff) >> INDEX_BITS > PACKED_BYTES as u64 {
            sort_strings(group, string, depth + PACKED_BYTES, round + 1);
        }
    });
}
