//! Ranking integer keys that have few values, by counting. Above their indices equal keys all differ, so sorting them
//! would take as long as sorting random ones.

use alloc::vec;
use alloc::vec::Vec;

use super::sorted::Sorted;
use crate::permutation::integers::rank;
use crate::tuning::heap::SHORTEST_TALLIED;

/// Each value gets a number of one byte, its *class*. The class 0 marks a free slot of the hash table.
const CLASSES: usize = 256;
/// The table has so many slots that a key seldom mispredicts by finding another in its own.
const SLOT_BITS: u32 = 12;

/// The class of each key, and for each class the rank of its first key.
pub(super) struct Tally {
    classes: Vec<u8>,
    starts: [usize; CLASSES],
}

impl Tally {
    /// Counts the n `keys`, unless they are few, or have more values than √n, or than there are classes.
    pub(super) fn of(keys: &[u64]) -> Option<Self> {
        if keys.len() < SHORTEST_TALLIED {
            return None;
        }
        let (most, mut used) = (keys.len().isqrt().min(CLASSES - 1), 0);
        let (mut slots, mut values) = ([0u8; 1 << SLOT_BITS], [0; CLASSES]);
        let (mut classes, mut starts) = (vec![0u8; keys.len()], [0; CLASSES]);
        for (&key, class) in keys.iter().zip(&mut classes) {
            let hash = key.wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let mut slot = (hash >> (u64::BITS - SLOT_BITS)) as usize;
            while slots[slot] == 0 || values[usize::from(slots[slot])] != key {
                if slots[slot] != 0 {
                    slot = (slot + 1) % slots.len();
                } else if used < most {
                    used += 1;
                    (slots[slot], values[used]) = (used as u8, key);
                } else {
                    return None;
                }
            }
            *class = slots[slot];
            starts[usize::from(*class)] += 1;
        }
        let (order, mut sum) = (&mut [0; CLASSES][..used], 0);
        rank(&values[1..=used], order);
        for class in order.iter().map(|&i| i as usize + 1) {
            (starts[class], sum) = (sum, sum + starts[class]);
        }
        Some(Self { classes, starts })
    }

    /// Fills `order` with the indices of the keys, least key first. Each index comes once.
    pub(super) fn order(mut self, mut order: Vec<u64>) -> Sorted {
        for (index, &class) in (0..).zip(&self.classes) {
            let rank = self.starts[usize::from(class)];
            (order[rank], self.starts[usize::from(class)]) = (index, rank + 1);
        }
        Sorted::Indices(order)
    }
}
