//! Ranking strings. A few bytes of each are packed above its index, in one integer, and those integers are sorted.
//! Strings that tie in those bytes are ranked again by the next ones.
//!
//! As in [`integers`](super::integers), the safety of [`sort`](super::sort) rests on each integer keeping its index.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;

use quickxsort_core::prefetch;

use super::integers::for_each_group;
use crate::coding::prefix::{prefix_at, shared_len, suffix};
use crate::kernels::scratch;
use crate::tuning::LONGEST_COMPARED;
use crate::{integers, short, types};

/// The most strings that [`sort_by_lent`] takes. It keeps 28 bytes of stack for each.
pub(crate) const MOST_LENT: usize = 1536;

const INDEX_BITS: u32 = super::LONGEST.ilog2();
const INDEX: usize = super::LONGEST - 1;

/// Groups that still tie after this many rounds are sorted by comparing, which bounds the stack.
const MOST_ROUNDS: u32 = 12;

/// Sorts `v` by the string that `key` lends of each element. All strings share their first `depth` bytes.
#[inline(never)]
pub(crate) fn sort_by_lent<T, K: ?Sized>(
    v: &mut [T],
    depth: usize,
    key: &mut impl FnMut(&T) -> &K,
) {
    let mut rank_lent = |v: &[T], order: &mut [u32]| {
        let string = |i: usize| types::bytes(key(&v[i]));
        scratch::with(v.len(), string, |strings| rank(strings, depth, order));
    };
    // SAFETY: `rank` leaves a permutation.
    unsafe { super::sort(v, &mut rank_lent) };
}

/// Fills `order` with the indices of `strings`, least first. They share their first `depth` bytes.
#[inline(never)]
pub(crate) fn rank<K>(strings: &[K], depth: usize, order: &mut [u32]) {
    let string = move |x: u64| types::bytes(&strings[x as usize & INDEX]);
    let len = order.len();
    let sort = |packed: &mut [u64]| {
        sort_strings(packed, string, depth, 0);
        order.iter_mut().zip(packed).for_each(|(slot, x)| *slot = *x as u32 & INDEX as u32);
    };
    scratch::with(len, |i| i as u64, sort);
}

/// Up to `BYTES` bytes of `string` from `depth` on, and how many it has there, counting up to one
/// more. The bytes end at bit 16, and the count stands just above the index.
#[cfg_attr(not(debug_assertions), inline(always))]
fn code<const BYTES: usize>(string: &[u8], depth: usize) -> u64 {
    let len = string.len().saturating_sub(depth).min(BYTES + 1) as u64;
    prefix_at(string, depth) >> (64 - 8 * BYTES) << 16 | len << INDEX_BITS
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
    let prefix = |i: usize| prefix_at(string(packed[i]), depth);
    let (a, b, c) = (prefix(0), prefix(packed.len() / 2), prefix(packed.len() - 1));
    let alike = (a ^ b).min(b ^ c).min(a ^ c) >> 32 == 0;
    if packed.len() <= LONGEST_COMPARED << u32::from(alike) || round == MOST_ROUNDS {
        let rest = |x: &u64| suffix(string(*x), depth);
        return short::sort_any_by(packed, &mut |a, b| rest(a) < rest(b));
    }
    if alike {
        return around_one(packed, string, depth, round);
    }
    packed.iter_mut().for_each(|x| *x = code::<6>(string(*x), depth) | *x & INDEX as u64);
    integers::sort(packed);
    for_each_group(packed, INDEX_BITS, |group| {
        if goes_on(group[0], 6) {
            sort_strings(group, string, depth + 6, round + 1);
        }
    });
}

/// Sorts strings that start alike, such as paths, for which the next six bytes would tell little. It takes one string
/// as a reference. For each string it packs where that first differs from the reference, and four bytes from there.
/// The earlier a string differs, the further from the reference it belongs.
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
        let shared = shared_len(own, reference, depth).max(depth);
        let (distance, code) = ((shared - depth) as u64, code::<4>(own, shared));
        // A string that ends there has the code 0, and is not greater.
        let greater = (code != 0) & (reference.get(shared) <= Some(&((code >> 40) as u8)));
        let position = select_unpredictable(greater, (2 * MIDDLE).wrapping_sub(distance), distance);
        *x = if distance < MIDDLE { position << 48 | code } else { MIDDLE << 48 }
            | *x & INDEX as u64;
    }
    integers::sort(packed);
    for_each_group(packed, INDEX_BITS, |group| {
        let position = group[0] >> 48;
        if position == MIDDLE {
            let shared = |x: &u64| shared_len(string(*x), reference, depth);
            let depth = group.iter().map(shared).min().unwrap_or(depth);
            sort_strings(group, string, depth, round + 1);
        } else if goes_on(group[0], 4) {
            let distance = position.min(2 * MIDDLE - position) as usize;
            sort_strings(group, string, depth + distance + 4, round + 1);
        }
    });
}
