//! Ranking a leaf's strings by a few bytes at a time, packed above their indices.
//!
//! As in [`words`](super::words), the safety of [`scratch::arrange`] rests on each integer keeping its
//! index bits.

use core::hint::select_unpredictable;

use quickxsort_core::prefetch;

use super::words::{INDEX, INDEX_BITS, sort_groups, unpack_indices};
use crate::coding::bytes::{common_prefix, suffix, word_at};
use crate::kernels::{plain, scratch};
use crate::tuning::LONGEST_COMPARED;

/// Groups that still tie after this many rounds are sorted by comparing, which bounds the stack.
const MOST_ROUNDS: u32 = 12;

/// [`rank_strings`] for bytes that are lent. It is compiled once, and not with each user's crate.
pub(crate) fn rank_slices(strings: &[&[u8]], depth: usize, order: &mut [u16]) {
    rank_strings(strings, |bytes| bytes, depth, order);
}

/// Fills `order` with the indices of `strings`, whose `bytes` share the first `depth`, least first.
pub(super) fn rank_strings<K>(
    strings: &[K],
    bytes: impl Fn(&K) -> &[u8] + Copy,
    depth: usize,
    order: &mut [u16],
) {
    let string = move |x: u64| bytes(&strings[x as usize & INDEX]);
    scratch::with(
        order.len(),
        |i| i as u64,
        |packed| {
            sort_strings(packed, string, depth, 0);
            unpack_indices(packed, order);
        },
    );
}

/// Up to `BYTES` bytes of `string` from `depth` on, and how many it has there, counting up to one
/// more. The bytes end at bit 16, and the count stands just above the index.
#[cfg_attr(not(debug_assertions), inline(always))]
fn code<const BYTES: usize>(string: &[u8], depth: usize) -> u64 {
    let len = string.len().saturating_sub(depth).min(BYTES + 1) as u64;
    word_at(string, depth) >> (64 - 8 * BYTES) << 16 | len << INDEX_BITS
}

/// Whether the strings with this code go on past its `bytes`.
fn goes_on(code: u64, bytes: usize) -> bool {
    (code & 0xffff) >> INDEX_BITS > bytes as u64
}

/// Sorts `packed` by the `string` that each has the index of.
fn sort_strings<'a>(
    packed: &mut [u64],
    string: impl Fn(u64) -> &'a [u8] + Copy,
    depth: usize,
    round: u32,
) {
    let word = |i: usize| word_at(string(packed[i]), depth);
    let (a, b, c) = (word(0), word(packed.len() / 2), word(packed.len() - 1));
    let alike = (a ^ b).min(b ^ c).min(a ^ c) >> 32 == 0;
    if packed.len() <= LONGEST_COMPARED << u32::from(alike) || round == MOST_ROUNDS {
        let rest = |x: &u64| suffix(string(*x), depth);
        return plain::sort_by(packed, &mut |a, b| rest(a) < rest(b));
    }
    if alike {
        return around_one(packed, string, depth, round);
    }
    packed.iter_mut().for_each(|x| *x = code::<6>(string(*x), depth) | *x & INDEX as u64);
    sort_groups(packed, |group| {
        if goes_on(group[0], 6) {
            sort_strings(group, string, depth + 6, round + 1);
        }
    });
}

/// For strings with long prefixes in common: packs where each differs from one of them, and its bytes
/// from there. The earlier a string differs, the further from that one it belongs.
fn around_one<'a>(
    packed: &mut [u64],
    string: impl Fn(u64) -> &'a [u8] + Copy,
    depth: usize,
    round: u32,
) {
    /// The position of the reference string, and of those that go on with it for this many bytes.
    const MIDDLE: u64 = (1 << 15) - 1;
    let reference = string(packed[packed.len() / 2]);
    if round == 0 {
        for string in packed.iter().map(|&x| string(x)) {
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
        let position = select_unpredictable(greater, (2 * MIDDLE).wrapping_sub(distance), distance);
        *x = if distance < MIDDLE { position << 48 | code } else { MIDDLE << 48 }
            | *x & INDEX as u64;
    }
    sort_groups(packed, |group| {
        let position = group[0] >> 48;
        if position == MIDDLE {
            let shared = |x: &u64| common_prefix(string(*x), reference, depth);
            let depth = group.iter().map(shared).min().unwrap_or(depth);
            sort_strings(group, string, depth, round + 1);
        } else if goes_on(group[0], 4) {
            let distance = position.min(2 * MIDDLE - position) as usize;
            sort_strings(group, string, depth + distance + 4, round + 1);
        }
    });
}
