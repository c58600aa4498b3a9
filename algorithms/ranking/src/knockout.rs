//! Ranking the first few by knockout tournaments.
//!
//! The first tournament is among all items. The next best has lost to a winner and to no other, so each
//! later one is among those that the last winner beat. This is a multipass pairing heap, in which taking the
//! least costs O(log n) comparisons, amortised (Sinnamon and Tarjan, 2023).

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;

use crate::ready::Ready;
use crate::remaining::lg;

#[derive(Clone, Debug)]
pub(crate) struct Knockout {
    /// The players of this round. Neighbours play each other, and the last may have a bye.
    players: Vec<usize>,
    /// How many of its matches are undecided.
    waiting: usize,
    /// By item: those that it has beaten, how many items it stands for, and whether it is out of this
    /// tournament.
    beaten: Vec<Vec<usize>>,
    equals: Vec<usize>,
    is_out: Vec<bool>,
    winners: Vec<usize>,
    /// How many more items are wanted.
    wanted: usize,
}

impl Knockout {
    /// For the first `wanted` among the sorted `chain` and the `players`.
    #[inline]
    pub(crate) fn new(
        chain: &[usize],
        mut players: Vec<usize>,
        wanted: usize,
        ready: &mut Ready,
    ) -> Self {
        let n = chain.len() + players.len();
        let mut beaten = vec![Vec::new(); n];
        chain.windows(2).for_each(|pair| beaten[pair[0]].push(pair[1]));
        players.extend(chain.first());
        let (equals, is_out) = (vec![1; n], vec![false; n]);
        let mut knockout =
            Self { players, waiting: 0, beaten, equals, is_out, winners: Vec::new(), wanted };
        knockout.start_round(ready);
        knockout
    }

    #[inline]
    pub(crate) fn ranked(&self) -> &[usize] {
        &self.winners
    }

    #[inline]
    pub(crate) fn answer(&mut self, a: usize, b: usize, ordering: Ordering, ready: &mut Ready) {
        let (winner, loser) = if ordering.is_lt() { (a, b) } else { (b, a) };
        if ordering.is_eq() {
            let mut beaten = mem::take(&mut self.beaten[loser]);
            self.beaten[winner].append(&mut beaten);
            self.equals[winner] += self.equals[loser];
        } else {
            self.beaten[winner].push(loser);
        }
        self.is_out[loser] = true;
        self.waiting -= 1;
        if self.waiting == 0 {
            self.players.retain(|&player| !self.is_out[player]);
            self.start_round(ready);
        }
    }

    #[inline]
    fn start_round(&mut self, ready: &mut Ready) {
        while self.wanted > 0
            && let [winner] = self.players[..]
        {
            self.winners.push(winner);
            self.wanted = self.wanted.saturating_sub(self.equals[winner]);
            self.players = mem::take(&mut self.beaten[winner]);
            self.players.iter().for_each(|&player| self.is_out[player] = false);
        }
        if self.wanted > 0 {
            // Neighbours have won about as often, and the strongest comes last.
            ready.extend(self.players.chunks_exact(2).map(|pair| (pair[0], pair[1])));
            self.waiting = self.players.len() / 2;
        }
    }

    #[inline]
    pub(crate) fn remaining(&self) -> f64 {
        let in_this = self.players.len().div_ceil(2) - 1 + self.waiting;
        let others = self.beaten.len() - self.winners.len() - self.wanted / 2;
        // Later tournaments are a little larger than a balanced tree would make them.
        in_this as f64 + 1.15 * (self.wanted - 1) as f64 * lg(others as f64)
    }
}
