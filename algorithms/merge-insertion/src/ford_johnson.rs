//! MergeInsertion as a tournament that is played, and then unwound round by round.

use core::hint::select_unpredictable;

use quickxsort_core::indices;
use quickxsort_insertion::Chain;

use crate::MergeInsertion;

/// The ends t₂, t₃, … = 3, 5, 11, 21, … of the batches, counted in losers.
#[inline]
pub(crate) fn batch_ends() -> impl Iterator<Item = usize> {
    (3..).map(|k| ((1 << k) + 1) / 3)
}

/// For each element, a stack of those that it has beaten. An element loses once, so two arrays
/// hold all the stacks.
struct Beaten<'a> {
    top: &'a mut [u16],
    below: &'a mut [u16],
}

impl Beaten<'_> {
    #[inline]
    fn push(&mut self, winner: u16, loser: u16) {
        let top = &mut self.top[usize::from(winner)];
        self.below[usize::from(loser)] = core::mem::replace(top, loser);
    }

    #[inline]
    fn pop(&mut self, winner: u16) -> u16 {
        let top = &mut self.top[usize::from(winner)];
        core::mem::replace(top, self.below[usize::from(*top)])
    }
}

impl MergeInsertion {
    pub(crate) fn order_with<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &[T],
        slots: &mut [u16],
        [top, below, players]: [&mut [u16]; 3],
        is_less: &mut F,
    ) {
        let n = v.len();
        let Some(rounds) = n.checked_ilog2() else { return };
        let mut beaten = Beaten { top, below };

        // A round's winners replace the first half of its players. An odd last one sits it out.
        indices::identity(players);
        for half in (1..=rounds).map(|round| n >> round) {
            for i in 0..half {
                let (a, b) = (players[i], players[half + i]);
                let b_wins = is_less(&v[usize::from(a)], &v[usize::from(b)]);
                let (winner, loser) = select_unpredictable(b_wins, (b, a), (a, b));
                players[i] = winner;
                beaten.push(winner, loser);
            }
        }

        slots[0] = players[0];
        for len in (0..rounds).rev().map(|round| n >> round) {
            let (winners, rest) = players[..len].split_at_mut(len / 2);
            winners.copy_from_slice(&slots[..len / 2]);
            let odd = rest.get(len / 2).copied();
            self.insert_losers(v, Chain::new(slots, 0), winners, odd, &mut beaten, is_less);
        }
    }

    /// Fills `chain` with the sorted `winners`, the last loser of each, and the `odd` one.
    fn insert_losers<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &[T],
        mut chain: Chain<'_>,
        winners: &[u16],
        odd: Option<u16>,
        beaten: &mut Beaten<'_>,
        is_less: &mut F,
    ) {
        chain.push(beaten.pop(winners[0]));
        chain.push(winners[0]);
        let losers = winners.len() + usize::from(odd.is_some());
        let mut ends = batch_ends().map(|end| losers.min(end * self.stretch / 100));
        let mut start = 1;
        while let Some(end) = ends.next().filter(|&end| end > start) {
            // Later winners join later, so that fewer indices shift with each insertion.
            for &winner in &winners[start..end.min(winners.len())] {
                chain.push(winner);
            }
            let mut limit = start + end - 1;
            for i in (start..end).rev() {
                let winner = winners.get(i).copied();
                // The limit is at most the last winner's position, so this one is found just before.
                while self.follows_partner && winner.is_some_and(|w| chain.as_slice()[limit] != w) {
                    limit -= 1;
                }
                if let Some(loser) = winner.map(|winner| beaten.pop(winner)).or(odd) {
                    chain.insert(loser, 0..limit, v, is_less);
                }
            }
            start = end;
        }
    }
}
