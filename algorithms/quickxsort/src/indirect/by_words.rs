//! The order of keys that compare as integers: a packed leaf, at full length.
//!
//! The safety of the stable sorts rests on every way here giving each index once.

use alloc::vec::Vec;

use super::order::Order;
use super::tally::Tally;
use crate::coding::packing::{Bits, Packing, differing};
use crate::kernels::scratch;
use crate::leaves::words::{INDEX_BITS, settle_ties};
use crate::steps::{job::Sort, pick};
use crate::tuning::DOMINANT_EIGHTHS;

/// The order of `words`, in a room of at least `capacity`.
#[inline]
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
    let (len, is_wide) = (room.len(), !wide.is_empty());
    wide.iter_mut().zip(&room).for_each(|(word, &low)| *word |= u128::from(low));
    if let Some(order) =
        if is_wide { Order::of_run(&wide, u128::lt) } else { Order::of_run(&room, u64::lt) }
    {
        return order;
    }
    if let Some(tally) = if is_wide { Tally::of(&wide) } else { Tally::of(&room) } {
        return Order::Tallied(tally, room);
    }
    let index_bits = (len - 1).ilog2() + 1;
    let index = |packed: u64| packed & !(u64::MAX << index_bits);
    if is_wide {
        sort_beside(&wide, differing(wide.iter().copied()), &mut room, index_bits);
    } else if let differing = differing(room.iter().copied())
        && (index_bits <= INDEX_BITS || differing.leading_zeros() < index_bits)
    {
        room.resize(2 * len, 0);
        let (words, packed) = room.split_at_mut(len);
        sort_beside(words, differing, packed, index_bits);
        room.drain(..len);
    } else {
        // All bits that differ fit above the index, so the words are not needed again.
        room.iter_mut().zip(0..).for_each(|(word, index)| *word = *word << index_bits | index);
        sort(&mut room, |packed| packed >> index_bits, |_| {});
    }
    room.iter_mut().for_each(|packed| *packed = index(*packed));
    Order::Indices(room)
}

/// Fills `packed` with the leading bits of `words` above their indices, in the order of the whole words.
fn sort_beside<W: Bits>(words: &[W], differing: W, packed: &mut [u64], index_bits: u32) {
    fn by<W: Bits, P: Bits>(packing: Packing<W, P>, packed: &mut [P]) {
        packed.iter_mut().enumerate().for_each(|(index, x)| *x = packing.pack(index));
        sort(packed, |x| packing.words[packing.index(x)], |packed| settle_ties(packing, packed));
    }
    if index_bits > INDEX_BITS {
        return by(Packing::new(words, differing, index_bits), packed);
    }
    // Half as wide is twice as fast, and few keys tie in what fits beside the index of a leaf.
    scratch::with(
        words.len(),
        |_| 0u32,
        |halves| {
            by(Packing::new(words, differing, index_bits), halves);
            packed.iter_mut().zip(halves).for_each(|(x, half)| *x = (*half).into());
        },
    );
}

/// Sorts `packed`, whose indices ascend, by their whole `word`. `settle` mends the ties in their leading bits.
fn sort<W: Bits, P: Bits>(packed: &mut [P], word: impl Fn(P) -> W, settle: impl FnOnce(&mut [P])) {
    let sample: [W; 8] = core::array::from_fn(|i| word(packed[packed.len() / 8 * i]));
    let dominates =
        |word: &W| sample.iter().filter(|&other| other == word).count() >= DOMINANT_EIGHTHS;
    let (common, mut copies) = (sample[..3].iter().copied().find(dominates), 0);
    // Above their indices the copies of a dominant word all differ, and would cost as much as random keys. They are
    // in order already, and stay so on the left of a partition.
    if let Some(common) = common {
        for i in 0..packed.len() {
            let is_copy = word(packed[i]) == common;
            packed.swap(copies, i);
            copies += usize::from(is_copy);
        }
    }
    pick::natural(&mut packed[copies..], Sort);
    settle(&mut packed[copies..]);
    if let Some(common) = common {
        let lesser = packed[copies..].partition_point(|&x| word(x) < common);
        packed[..copies + lesser].rotate_left(copies);
    }
}
