//! Ranking a leaf's strings by a few bytes at a time, packed above their indices.
//!
//! As in [`packing`](super::packing), the safety of [`scratch::arrange`] rests on each integer keeping its
//! index bits.

use core::hint::select_unpredictable;

use quickxsort_core::prefetch;

use super::packing::{INDEX, INDEX_BITS, sort_groups, unpack_indices};
use super::{Compare, Tuned};
use crate::scratch;

/// Groups that still tie after this many rounds are sorted by comparing, which bounds the stack.
const MOST_ROUNDS: u32 = 12;

/// Up to this length, comparing a group's strings is quicker than packing them; or up to twice
/// that, if they start alike.
const LONGEST_COMPARED: usize = 4;

/// Eight bytes of `string` from `depth` on, as a big-endian word padded with zeros.
#[cfg_attr(optimised, inline(always))]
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

/// [`word_at`] where most strings have eight bytes or more, so that a branch on that is foreseen.
#[cfg_attr(optimised, inline(always))]
pub(super) fn word_of_long(string: &[u8], depth: usize) -> u64 {
    let Some(last) = string.len().checked_sub(8) else { return word_at(string, depth) };
    let from = depth.min(last);
    let word = string[from..].first_chunk().map_or(0, |&bytes| u64::from_be_bytes(bytes));
    word.unbounded_shl(8 * (depth - from).min(8) as u32)
}

/// How many leading bytes `a` and `b` share, given that it is at least `known`.
#[cfg_attr(optimised, inline(always))]
pub(super) fn common_prefix(a: &[u8], b: &[u8], known: usize) -> usize {
    let len = a.len().min(b.len());
    let Some(last) = len.checked_sub(8) else {
        return len.min((word_at(a, 0) ^ word_at(b, 0)).leading_zeros() as usize / 8);
    };
    let word = |string: &[u8], at: usize| {
        string[at..len].first_chunk().map_or(0, |&x| u64::from_le_bytes(x))
    };
    let mut at = known;
    while at < last {
        let differing = word(a, at) ^ word(b, at);
        if differing != 0 {
            return at + differing.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    last + (word(a, last) ^ word(b, last)).trailing_zeros() as usize / 8
}

/// What follows the first `depth` bytes. A key function that lies may give fewer.
#[cfg_attr(optimised, inline(always))]
pub(super) fn suffix(string: &[u8], depth: usize) -> &[u8] {
    &string[depth.min(string.len())..]
}

/// Fills `order` with the indices of `strings`, which share their first `depth` bytes, least first.
pub(super) fn rank_strings(strings: &[&[u8]], depth: usize, order: &mut [u16]) {
    scratch::with(
        order.len(),
        |i| i as u64,
        |packed| {
            sort_strings(packed, strings, depth, 0);
            unpack_indices(packed, order);
        },
    );
}

/// Up to `BYTES` bytes of `string` from `depth` on, and how many it has there, counting up to one
/// more. The bytes end at bit 16, and the count stands just above the index.
#[cfg_attr(optimised, inline(always))]
fn code<const BYTES: usize>(string: &[u8], depth: usize) -> u64 {
    let len = string.len().saturating_sub(depth).min(BYTES + 1) as u64;
    word_at(string, depth) >> (64 - 8 * BYTES) << 16 | len << INDEX_BITS
}

/// Whether the strings with this code go on past its `bytes`.
fn goes_on(code: u64, bytes: usize) -> bool {
    (code & 0xffff) >> INDEX_BITS > bytes as u64
}

fn sort_strings(packed: &mut [u64], strings: &[&[u8]], depth: usize, round: u32) {
    let string = |x: u64| strings[x as usize & INDEX];
    let word = |i: usize| word_at(string(packed[i]), depth);
    let (a, b, c) = (word(0), word(packed.len() / 2), word(packed.len() - 1));
    let alike = (a ^ b).min(b ^ c).min(a ^ c) >> 32 == 0;
    if packed.len() <= LONGEST_COMPARED << u32::from(alike) || round == MOST_ROUNDS {
        let rest = |x: &u64| suffix(string(*x), depth);
        return Compare::new(|a: &u64, b: &u64| rest(a).cmp(rest(b))).afresh(packed);
    }
    if alike {
        return around_one(packed, strings, depth, round);
    }
    packed.iter_mut().for_each(|x| *x = code::<6>(string(*x), depth) | *x & INDEX as u64);
    sort_groups(packed, |group| {
        if goes_on(group[0], 6) {
            sort_strings(group, strings, depth + 6, round + 1);
        }
    });
}

/// For strings with long prefixes in common: packs where each parts from one of them, and its bytes
/// from there. The earlier a string parts, the further from that one it belongs.
fn around_one(packed: &mut [u64], strings: &[&[u8]], depth: usize, round: u32) {
    /// The place of the reference string, and of those that go on with it for this many bytes.
    const MIDDLE: u64 = (1 << 15) - 1;
    let string = |x: u64| strings[x as usize & INDEX];
    let reference = string(packed[packed.len() / 2]);
    if round == 0 {
        for string in strings {
            for at in [depth, depth + 63] {
                prefetch::line(string.as_ptr().wrapping_add(at.min(string.len())));
            }
        }
    }
    for x in &mut *packed {
        let own = string(*x);
        let shared = common_prefix(own, reference, depth).max(depth);
        let (distance, code) = ((shared - depth) as u64, code::<4>(own, shared));
        // A string that ends there has the code 0, and is not greater.
        let greater = (code != 0) & (reference.get(shared) <= Some(&((code >> 40) as u8)));
        let place = select_unpredictable(greater, (2 * MIDDLE).wrapping_sub(distance), distance);
        *x = if distance < MIDDLE { place << 48 | code } else { MIDDLE << 48 } | *x & INDEX as u64;
    }
    sort_groups(packed, |group| {
        let place = group[0] >> 48;
        if place == MIDDLE {
            let shared = |x: &u64| common_prefix(string(*x), reference, depth);
            let depth = group.iter().map(shared).min().unwrap_or(depth);
            sort_strings(group, strings, depth, round + 1);
        } else if goes_on(group[0], 4) {
            let distance = place.min(2 * MIDDLE - place) as usize;
            sort_strings(group, strings, depth + distance + 4, round + 1);
        }
    });
}
