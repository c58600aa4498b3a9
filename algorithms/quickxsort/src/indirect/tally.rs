//! The order of keys that have few values, by counting. Sorting the indices of equal keys would cost as much as
//! sorting random ones.

use alloc::vec;
use alloc::vec::Vec;

use crate::coding::packing::Bits;
use crate::kernels::search::gallop;
use crate::leaves::words::rank_words;
use crate::tuning::heap::{COPIES_TALLIED, SHORTEST_TALLIED};

/// Each value gets a byte for its class, but for 0, which marks a free slot.
const CLASSES: usize = 256;
/// The table has so many slots that a key seldom mispredicts by finding another in its own.
const SLOT_BITS: u32 = 12;

pub(super) struct Tally {
    classes: Vec<u8>,
    /// For each class, how many keys are less.
    starts: Vec<usize>,
}

impl Tally {
    /// Counts `words`, unless they have too many values.
    pub(super) fn of<W: Bits>(words: &[W]) -> Option<Self> {
        let most = most_values(words.len())?;
        let (mut slots, mut values) = ([0u8; 1 << SLOT_BITS], [W::default(); CLASSES]);
        let (mut counts, mut used) = ([0; CLASSES], 0);
        let mut classes = vec![0u8; words.len()];
        for (&word, class) in words.iter().zip(&mut classes) {
            let bits: u128 = word.into();
            let hash = (bits as u64 ^ (bits >> 64) as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            let mut slot = (hash >> (u64::BITS - SLOT_BITS)) as usize;
            while slots[slot] == 0 || values[usize::from(slots[slot])] != word {
                if slots[slot] != 0 {
                    slot = (slot + 1) % slots.len();
                } else if used < most {
                    used += 1;
                    (slots[slot], values[used]) = (used as u8, word);
                } else {
                    return None;
                }
            }
            *class = slots[slot];
            counts[usize::from(*class)] += 1;
        }
        let (order, mut starts, mut sum) = (&mut [0; CLASSES][..used], vec![0; CLASSES], 0);
        rank_words(&values[1..=used], order);
        for class in order.iter().map(|&i| usize::from(i) + 1) {
            (starts[class], sum) = (sum, sum + counts[class]);
        }
        Some(Self { classes, starts })
    }

    /// The same for keys that are sorted already, each beside its index. The indices are a permutation.
    pub(super) fn of_sorted<K>(
        pairs: &[(K, u64)],
        is_equal: impl Fn(&K, &K) -> bool,
    ) -> Option<Self> {
        let (most, mut starts) = (most_values(pairs.len())?, vec![0]);
        while let Some(&start) = starts.last()
            && let [first, rest @ ..] = &pairs[start..]
        {
            if starts.len() > most {
                return None;
            }
            starts.push(start + 1 + gallop(rest.len(), &mut |i| is_equal(&first.0, &rest[i].0)));
        }
        let mut classes = vec![0; pairs.len()];
        for (class, group) in starts.windows(2).enumerate() {
            pairs[group[0]..group[1]]
                .iter()
                .for_each(|pair| classes[pair.1 as usize] = class as u8);
        }
        starts.resize(CLASSES, 0);
        Some(Self { classes, starts })
    }

    pub(super) fn len(&self) -> usize {
        self.classes.len()
    }

    /// Calls `place` with each index and the rank of its key. Each is below [`len`](Self::len), and comes once.
    #[inline]
    pub(super) fn for_each(mut self, mut place: impl FnMut(usize, usize)) {
        let next = &mut self.starts[..CLASSES];
        for (index, &class) in self.classes.iter().enumerate() {
            let rank = next[usize::from(class)];
            next[usize::from(class)] = rank + 1;
            place(index, rank);
        }
    }
}

/// How many values among `len` keys are few, if any number is.
fn most_values(len: usize) -> Option<usize> {
    (len >= SHORTEST_TALLIED).then(|| (len / COPIES_TALLIED).min(CLASSES - 1))
}
