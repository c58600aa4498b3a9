//! MergeInsertion for up to nine elements, with its chain in one register.

use core::hint::select_unpredictable;

use quickxsort_core::{BaseCase, indices};
use quickxsort_insertion::first_probe;

use crate::ford_johnson::batch_ends;

const MAX_LEN: usize = 9;

/// MergeInsertion for up to 9 elements: the comparisons of
/// [`MergeInsertion::ORIGINAL`](crate::MergeInsertion::ORIGINAL), with less bookkeeping.
#[derive(Clone, Copy, Debug, Default)]
pub struct SmallMergeInsertion;

impl BaseCase for SmallMergeInsertion {
    fn max_len(&self) -> usize {
        MAX_LEN
    }

    fn size(&self, _: usize) -> usize {
        MAX_LEN
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], _: usize, is_less: &mut F) {
        let n = v.len();
        assert!(n <= MAX_LEN, "this base case takes at most {MAX_LEN} elements, not {n}");
        let sorted = order(Nibbles(0x8_7654_3210), n, &mut |a, b| is_less(&v[a], &v[b]));
        let mut order: [u16; MAX_LEN] = core::array::from_fn(|i| sorted.get(i) as u16);
        indices::permute(v, &mut order[..n]);
    }
}

/// A list of indices, four bits each.
#[derive(Clone, Copy)]
struct Nibbles(u64);

impl Nibbles {
    #[inline]
    fn get(self, position: usize) -> usize {
        (self.0 >> (4 * position)) as usize & 15
    }

    /// Fills a position that is still empty.
    #[inline]
    fn set(&mut self, position: usize, index: usize) {
        self.0 |= (index as u64) << (4 * position);
    }

    #[inline]
    fn insert(&mut self, position: usize, index: usize) {
        let before = (1 << (4 * position)) - 1;
        self.0 = self.0 & before | (self.0 & !before) << 4;
        self.set(position, index);
    }

    /// The first position of `index`: the lowest nibble that the xor clears.
    #[inline]
    fn find(self, index: usize) -> usize {
        const ONES: u64 = u64::MAX / 15;
        let x = self.0 ^ (ONES * index as u64);
        (x.wrapping_sub(ONES) & !x & (ONES << 3)).trailing_zeros() as usize / 4
    }
}

/// The first `n` of `players`, sorted.
fn order(players: Nibbles, n: usize, is_less: &mut impl FnMut(usize, usize) -> bool) -> Nibbles {
    if n < 2 {
        return Nibbles(players.0 & 15);
    }
    let half = n / 2;
    let (mut winners, mut loser_to) = (Nibbles(0), Nibbles(0));
    for i in 0..half {
        let (a, b) = (players.get(i), players.get(half + i));
        let (winner, loser) = select_unpredictable(is_less(a, b), (b, a), (a, b));
        winners.set(i, winner);
        loser_to.set(winner, loser);
    }
    let winners = order(winners, half, is_less);
    let mut chain = winners;
    chain.insert(0, loser_to.get(winners.get(0)));

    let mut start = 1;
    for end in batch_ends().take(2).map(|end| end.min(n - half)) {
        for i in (start..end).rev() {
            let (loser, mut high) = if i < half {
                (loser_to.get(winners.get(i)), chain.find(winners.get(i)))
            } else {
                (players.get(n - 1), half + start)
            };
            let mut low = 0;
            while low < high {
                let probe = low + first_probe(high - low);
                let before = is_less(loser, chain.get(probe));
                (low, high) = select_unpredictable(before, (low, probe), (probe + 1, high));
            }
            chain.insert(low, loser);
        }
        start = end;
    }
    chain
}
