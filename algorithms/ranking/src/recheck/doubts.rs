//! What a sample of likely orders says: where each item stands, and which questions are worth asking.

use alloc::vec;
use alloc::vec::Vec;

use super::walk::Walk;
use crate::guess::Guess;
use crate::sort::sort_by_key;

/// The sweeps that forget the start, and those that then give one order each.
const FIRST_SWEEPS: usize = 32;
const ORDERS: usize = 32;

pub(super) struct Doubts {
    orders: Vec<Guess>,
    /// By item, its rank in each order.
    ranks: Vec<[usize; ORDERS]>,
}

impl Doubts {
    #[inline]
    pub(super) fn of(walk: &mut Walk) -> Self {
        (0..FIRST_SWEEPS).for_each(|_| walk.sweep());
        let orders = Vec::from_iter((0..ORDERS).map(|_| {
            walk.sweep();
            walk.guess()
        }));
        let of_item = |item| core::array::from_fn(|i| orders[i].ranks[item]);
        Self { ranks: (0..orders[0].ranks.len()).map(of_item).collect(), orders }
    }

    /// The items by their mean ranks.
    #[inline]
    pub(super) fn mean(&self) -> Guess {
        let sums = self.ranks.iter().map(|ranks| ranks.iter().sum::<usize>());
        Guess::by_keys(&Vec::from_iter(sums.zip(0..self.ranks.len())))
    }

    /// Up to `count` pairs that `is_asked` denies, and that bear on the first `top` ranks; the best first.
    pub(super) fn questions(
        &self,
        count: usize,
        top: usize,
        is_asked: impl Fn(usize, usize) -> bool,
    ) -> Vec<(usize, usize)> {
        let mean = self.mean();
        // Neighbours in any of the orders; and for each item the next that it has not met, in case those are few.
        let mut pairs = Vec::new();
        for order in self.orders.iter().map(|guess| guess.order(top + 1)) {
            pairs.extend(
                order.windows(2).map(|pair| (pair[0], pair[1])).filter(|&(a, b)| !is_asked(a, b)),
            );
        }
        let order = mean.order(usize::MAX);
        for (place, &a) in order.iter().enumerate().take(top) {
            pairs
                .extend(order[place + 1..].iter().map(|&b| (a, b)).find(|&(a, b)| !is_asked(a, b)));
        }
        let mut pairs = Vec::from_iter(pairs.into_iter().map(|(a, b)| {
            let apart = mean.ranks[a].abs_diff(mean.ranks[b]);
            (usize::MAX - self.gain(a, b, top), apart, a.max(b), a.min(b))
        }));
        sort_by_key(&mut pairs, |&pair| pair);
        pairs.dedup();

        // The questions about one item would all tell the same. Of a short top, each item must meet several.
        let (most, mut uses) = ((2 * count / top).max(1), vec![0; order.len()]);
        let is_fresh = |&(a, b): &(usize, usize)| {
            let is_fresh = uses[a].max(uses[b]) < most;
            [a, b].into_iter().for_each(|item| uses[item] += usize::from(is_fresh));
            is_fresh
        };
        pairs.into_iter().map(|(.., a, b)| (a, b)).filter(is_fresh).take(count).collect()
    }

    /// How far the two stand the wrong way round in all orders together, whichever way is right.
    #[inline]
    fn gain(&self, a: usize, b: usize, top: usize) -> usize {
        let behind = |a: usize, b: usize| {
            let both = self.ranks[a].iter().zip(&self.ranks[b]);
            both.map(|(a, b)| a.min(&top).saturating_sub(*b)).sum::<usize>()
        };
        behind(a, b).min(behind(b, a))
    }
}
