//! Ranking integer keys. Each key's leading bits are packed above its index, in one integer, and those integers are
//! sorted. Keys that tie in their leading bits are packed again with the next ones. Equal keys keep their order.
//!
//! The safety of [`sort`](super::sort) and of the stable sorts rests on every index coming out once, whatever the
//! keys are. So no bit of a key reaches into the index, and a packed integer is only ever sorted, or packed again with
//! its own index.

use core::cell::Cell;

use crate::coding::unsigned::Unsigned;
use crate::integers;
use crate::kernels::{scan, scratch};

/// Fills `order` with the indices of `keys`, least key first.
#[inline(never)]
pub(crate) fn rank<K: Unsigned>(keys: &[K], order: &mut [u32]) {
    assert!(keys.len() == order.len());
    let packing = Packing::new::<u32, K>(keys.iter().copied(), keys.len());
    packing.fill(keys, order);
    integers::sort(order);
    packing.settle_ties(keys, order);
    packing.keep_indices(order);
}

/// [`rank`] for the keys `key(0)`, `key(1)` and so on, which are the integers of keys `K`.
#[inline]
pub(crate) fn rank_by<K>(order: &mut [u32], mut key: impl FnMut(usize) -> u128) {
    // Most keys have 64 bits or fewer. The compiler sees that, and drops the code for wider ones.
    let (len, is_wide) =
        (order.len(), Cell::new(size_of::<K>() > size_of::<u64>() && key(0) > u64::MAX.into()));
    let low = |i: usize| {
        let key = key(i);
        is_wide.set(is_wide.get() | (key > u64::MAX.into()));
        key as u64
    };
    if !is_wide.get() {
        scratch::with(len, low, |keys| _ = (!is_wide.get()).then(|| rank(keys, order)));
    }
    if const { size_of::<K>() > size_of::<u64>() } && is_wide.get() {
        scratch::with(len, key, |keys| rank(keys, order));
    }
}

/// Which bits of a key are packed above its index.
#[derive(Clone, Copy)]
pub(crate) struct Packing {
    pub(crate) index_bits: u32,
    /// How many low bits of a key do not fit. The high bits that all keys share need no room.
    pub(crate) dropped: u32,
    /// Whether the keys differ in any of the dropped bits.
    is_lossy: bool,
}

impl Packing {
    /// The packing of `keys`, which are some of `len`, into integers `P`.
    #[inline]
    pub(crate) fn new<P, K: Unsigned>(mut keys: impl Iterator<Item = K>, len: usize) -> Self {
        let first = keys.next().unwrap_or_default();
        let differing: u128 = keys.fold(K::of(0), |bits, key| bits | key ^ first).into();
        let index_bits = len.next_power_of_two().ilog2();
        let room = 8 * size_of::<P>() as u32 - index_bits;
        let dropped = (u128::BITS - differing.leading_zeros()).saturating_sub(room);
        Self { index_bits, dropped, is_lossy: differing.trailing_zeros() < dropped }
    }

    #[inline]
    pub(crate) fn pack<P: Unsigned>(self, key: impl Unsigned, index: usize) -> P {
        P::of(key.above(self.dropped) << self.index_bits | index as u64)
    }

    #[inline]
    pub(crate) fn index(self, packed: impl Unsigned) -> usize {
        (packed.low() & ((1 << self.index_bits) - 1)) as usize
    }

    /// Packs each of `keys` with its index.
    #[inline]
    pub(crate) fn fill<P: Unsigned>(self, keys: &[impl Unsigned], packed: &mut [P]) {
        for (index, (slot, &key)) in packed.iter_mut().zip(keys).enumerate() {
            *slot = self.pack(key, index);
        }
    }

    /// Clears all bits but those of the indices.
    #[inline]
    pub(crate) fn keep_indices<P: Unsigned>(self, packed: &mut [P]) {
        packed.iter_mut().for_each(|x| *x = P::of(self.index(*x) as u64));
    }

    /// Takes `packed` from the order of their leading bits to that of the whole `keys`.
    #[inline(never)]
    pub(crate) fn settle_ties<K: Unsigned, P: Unsigned>(self, keys: &[K], packed: &mut [P]) {
        if !self.is_lossy {
            return;
        }
        for_each_group(packed, self.index_bits, |group| {
            let key = |packed: &P| keys[self.index(*packed)];
            if !group.is_sorted_by_key(key) {
                let next = Self::new::<P, K>(group.iter().map(key), keys.len());
                group.iter_mut().for_each(|x| *x = next.pack(key(x), self.index(*x)));
                integers::sort(group);
                next.settle_ties(keys, group);
            }
        });
    }
}

/// Calls `refine` on each group of two or more of the sorted `packed` that differ only in their `index_bits`.
#[inline]
pub(super) fn for_each_group<P: Unsigned>(
    packed: &mut [P],
    index_bits: u32,
    mut refine: impl FnMut(&mut [P]),
) {
    let greatest_index = P::of((1 << index_bits) - 1);
    let are_tied = |a: P, b: P| a ^ b <= greatest_index;
    let mut rest = packed;
    while let start = scan::primitives(rest, |&a, &b| are_tied(a, b)).saturating_sub(1)
        && start + 1 < rest.len()
    {
        let len = 1 + scan::primitives(&rest[start + 1..], |&a, &b| !are_tied(a, b));
        let group;
        (group, rest) = rest[start..].split_at_mut(len);
        refine(group);
    }
}
