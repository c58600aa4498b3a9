//! The sorted order of integer keys. As in a leaf, their leading bits are packed above their indices, and sorted.
//!
//! The safety of the stable sorts rests on every way here giving each index once.

use alloc::vec::Vec;

use quickxsort_core::moves::rotate;

use super::sorted::Sorted;
use super::tally::Tally;
use crate::coding::unsigned::Unsigned;
use crate::permutation::integers::Packing;
use crate::steps::{SortJob, pick};
use crate::tuning::DOMINANT_EIGHTHS;

/// The order of the integers of keys `K`. Its vector has at least the `capacity`.
#[inline]
pub(super) fn order<K>(keys: impl ExactSizeIterator<Item = u128>, capacity: usize) -> Sorted {
    let (len, mut wide) = (keys.len(), Vec::new());
    let mut room = Vec::with_capacity(capacity.max(len));
    // Most packed keys have 64 bits or fewer. The compiler sees that, and drops the code for wider ones.
    room.extend(keys.enumerate().map(|(index, key)| {
        if key > u64::MAX.into() {
            wide.resize(len, 0);
            wide[index] = key;
        }
        key as u64
    }));
    if const { size_of::<K>() > size_of::<u64>() } && !wide.is_empty() {
        wide.iter_mut().zip(&room).for_each(|(key, &low)| *key |= u128::from(low));
        return order_of_wide(&wide, room);
    }
    order_of_narrow(room)
}

/// The order of the keys that fill `room`.
fn order_of_narrow(mut room: Vec<u64>) -> Sorted {
    if let Some(order) = Sorted::of_run(&room, u64::lt) {
        return order;
    }
    let len = room.len();
    if let Some(tally) = Tally::of(&room) {
        return tally.order(room);
    }
    let packing = Packing::new::<u64, _>(room.iter().copied(), len);
    if packing.dropped > 0 {
        room.resize(2 * len, 0);
        let (keys, packed) = room.split_at_mut(len);
        sort_beside(keys, packing, packed);
        room.drain(..len);
    } else {
        // All bits in which the keys differ fit above the index, so the keys are not needed again.
        room.iter_mut().enumerate().for_each(|(index, x)| *x = packing.pack(*x, index));
        sort(&mut room, |packed| packed >> packing.index_bits, |_| {});
    }
    packing.keep_indices(&mut room);
    Sorted::Indices(room)
}

/// The order of `keys`, in `room`, which is as long. Being generic, this is compiled only where keys may be wide.
#[inline(never)]
fn order_of_wide<K: Unsigned>(keys: &[K], mut room: Vec<u64>) -> Sorted {
    if let Some(order) = Sorted::of_run(keys, K::lt) {
        return order;
    }
    let packing = Packing::new::<u64, _>(keys.iter().copied(), keys.len());
    sort_beside(keys, packing, &mut room);
    packing.keep_indices(&mut room);
    Sorted::Indices(room)
}

/// Fills `packed` with the leading bits of `keys` above their indices, in the order of the whole keys.
fn sort_beside<K: Unsigned>(keys: &[K], packing: Packing, packed: &mut [u64]) {
    packing.fill(keys, packed);
    sort(packed, |x| keys[packing.index(x)], |packed| packing.settle_ties(keys, packed));
}

/// Sorts `packed`, whose indices ascend, by their whole `key`. `settle` mends the ties in their leading bits.
fn sort<K: Unsigned>(packed: &mut [u64], key: impl Fn(u64) -> K, settle: impl FnOnce(&mut [u64])) {
    let sample: [K; 8] = core::array::from_fn(|i| key(packed[packed.len() / 8 * i]));
    let dominates =
        |key: &K| sample.iter().filter(|&other| other == key).count() >= DOMINANT_EIGHTHS;
    let (common, mut copies) = (sample[..3].iter().copied().find(dominates), 0);
    // Above their indices the copies of a dominant key all differ, and would cost as much as random keys. They are
    // in order already, and stay so on the left of a partition.
    if let Some(common) = common {
        for i in 0..packed.len() {
            let is_copy = key(packed[i]) == common;
            packed.swap(copies, i);
            copies += usize::from(is_copy);
        }
    }
    pick::unsigned(&mut packed[copies..], SortJob);
    settle(&mut packed[copies..]);
    if let Some(common) = common {
        let lesser = packed[copies..].partition_point(|&x| key(x) < common);
        rotate(&mut packed[..copies + lesser], copies);
    }
}
