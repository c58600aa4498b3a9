//! The order of keys that compare as integers: a packed leaf, at full length.
//!
//! The safety of the stable sorts rests on every way here giving each index once.

use alloc::vec::Vec;

use super::order::Order;
use super::tally::Tally;
use crate::coding::packing::{Bits, Packing, differing};
use crate::leaves::words::{INDEX_BITS, settle_ties};
use crate::steps::{job::Sort, pick};
use crate::tuning::DOMINANT_EIGHTHS;

/// The order of `words`, in a room of at least `capacity`.
#[cfg_attr(optimised, inline(always))]
pub(super) fn order(words: impl ExactSizeIterator<Item = u128>, capacity: usize) -> Order {
    let (len, mut wide) = (words.len(), Vec::new());
    let mut room = Vec::with_capacity(capacity.max(2 * len));
    // Most keys have 64 bits or fewer. The compiler sees that, and drops the rest.
    room.extend(words.enumerate().map(|(index, word)| {
        if word >> 64 != 0 {
            wide.resize(len, 0);
            wide[index] = word;
        }
        word as u64
    }));
    order_in(room, wide)
}

/// The order of the words whose low halves fill `room`. Those that have more bits are whole in `wide`.
#[inline(never)]
fn order_in(mut room: Vec<u64>, mut wide: Vec<u128>) -> Order {
    let len = room.len();
    wide.iter_mut().zip(&room).for_each(|(word, &low)| *word |= u128::from(low));
    let is_wide = !wide.is_empty();
    if let Some(order) =
        if is_wide { Order::of_run(&wide, u128::lt) } else { Order::of_run(&room, u64::lt) }
    {
        return order;
    }
    if let Some(tally) = if is_wide { Tally::of(&wide) } else { Tally::of(&room) } {
        return Order::Tallied(tally, room);
    }
    room.resize(2 * len, 0);
    let (narrow, packed) = room.split_at_mut(len);
    let index_bits = (len - 1).ilog2() + 1;
    let is_halved =
        if is_wide { sort(&wide, packed, index_bits) } else { sort(narrow, packed, index_bits) };
    let index = |packed: u64| packed & !(u64::MAX << index_bits);
    if is_halved {
        narrow.iter_mut().zip(halves(packed)).for_each(|(slot, x)| *slot = index((*x).into()));
    } else {
        narrow.iter_mut().zip(packed).for_each(|(slot, x)| *slot = index(*x));
    }
    room.truncate(len);
    Order::Indices(room)
}

/// The front half of `words`, as just as many integers.
#[allow(unsafe_code)]
fn halves(words: &mut [u64]) -> &mut [u32] {
    // SAFETY: They lie within `words`, and any bits are valid for both types.
    unsafe { core::slice::from_raw_parts_mut(words.as_mut_ptr().cast(), words.len()) }
}

/// Packs `words` into `packed`, or into its [`halves`], sorts them, and says whether the latter.
fn sort<W: Bits>(words: &[W], packed: &mut [u64], index_bits: u32) -> bool {
    let differing = differing(words.iter().copied());
    // Half as wide is twice as fast, while few keys tie in what fits beside the index, as in a leaf.
    if index_bits < u32::BITS {
        let packing = Packing::<W, u32>::new(words, differing, index_bits);
        if index_bits <= INDEX_BITS || !packing.is_lossy {
            sort_packed(packing, halves(packed));
            return true;
        }
    }
    sort_packed(Packing::<W, u64>::new(words, differing, index_bits), packed);
    false
}

fn sort_packed<W: Bits, P: Bits>(packing: Packing<W, P>, packed: &mut [P]) {
    let words = packing.words;
    packed[..words.len()].iter_mut().enumerate().for_each(|(index, x)| *x = packing.pack(index));
    let sort = |packed: &mut [P]| {
        pick::natural(packed, Sort);
        settle_ties(packing, packed);
    };
    match dominant(words) {
        None => sort(packed),
        // Above their indices its copies all differ, and would cost as much as random keys. They are in order
        // already, and stay so on the left of a partition.
        Some(common) => {
            let mut copies = 0;
            for (i, &word) in words.iter().enumerate() {
                packed.swap(copies, i);
                copies += usize::from(word == common);
            }
            sort(&mut packed[copies..]);
            let lesser = packed[copies..].partition_point(|&x| words[packing.index(x)] < common);
            packed[..copies + lesser].rotate_left(copies);
        }
    }
}

/// A word that seems to fill most of `words`.
fn dominant<W: Bits>(words: &[W]) -> Option<W> {
    let sample: [W; 8] = core::array::from_fn(|i| words[words.len() / 8 * i]);
    let count = |word: W| sample.iter().filter(|&&other| other == word).count();
    sample[..3].iter().copied().find(|&word| count(word) >= DOMINANT_EIGHTHS)
}
