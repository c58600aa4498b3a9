//! MergeInsertion on several leaves at once. Each leaf gets the comparisons of `ford_johnson.rs`, but all leaves
//! play a round of the tournament, or insert a loser of a batch, before any goes on.

use quickxsort_core::indices;
use quickxsort_core::lockstep::MOST;
use quickxsort_core::lockstep::search::Search;
use quickxsort_insertion::lockstep::{Chains, Lane};

use crate::MergeInsertion;
use crate::ford_johnson::batch_ends;

impl MergeInsertion {
    /// Fills the empty chains, each with as many of its leaf's first elements as `prefix` says for its length.
    #[doc(hidden)]
    #[inline]
    pub fn fill(&self, chains: &mut Chains<'_>, prefix: &dyn Fn(usize) -> usize) {
        let (mut lens, count) = ([0; MOST], chains.lanes.len());
        lens.iter_mut().zip(&*chains.lanes).for_each(|(len, lane)| *len = prefix(lane.len.into()));
        let Some(rounds) = lens[0].checked_ilog2() else { return };
        let elements = chains.lanes.iter().map(|lane| lane.leaf().len()).sum();

        indices::with_arrays(elements, |[players, victors, loser_to]| {
            indices::identity(players);
            // A round's winners replace the first half of its players. Its losers stay in the second, and the same
            // places of `victors` say who beat them.
            for round in 1..=rounds {
                for (i, len) in lens[..count].iter().enumerate() {
                    let (first, half) = (usize::from(chains.lanes[i].first), len >> round);
                    let (winners, losers) = players[first..first + 2 * half].split_at_mut(half);
                    chains.order_pairs(winners, losers);
                    victors[first + half..first + 2 * half].copy_from_slice(winners);
                }
            }
            for round in (0..=rounds).rev() {
                let lens = lens.map(|len| len >> round);
                for (lane, len) in chains.lanes.iter_mut().zip(lens).filter(|&(_, len)| len > 0) {
                    let (half, players) = (len / 2, &mut players[lane.leaf()]);
                    let victors = &victors[lane.leaf()][half..2 * half];
                    for (&winner, &loser) in victors.iter().zip(&players[half..]) {
                        loser_to[usize::from(winner)] = loser;
                    }
                    // The players become the sorted winners. An odd one follows them, as its own loser.
                    players[..half].copy_from_slice(&chains.slots[lane.chain()]);
                    if len % 2 == 1 {
                        players[half] = players[len - 1];
                        loser_to[usize::from(players[half])] = players[half];
                    }
                    let least = [loser_to[usize::from(players[0])], players[0]];
                    lane.end = lane.start;
                    lane.append(&mut chains.slots, &least[..len.min(2)]);
                }
                Round { rules: *self, winners: players, loser_to }.insert(chains, &lens[..count]);
            }
        });
    }
}

/// A round of the tournament, whose losers are to be inserted.
struct Round<'a> {
    rules: MergeInsertion,
    /// Each lane's winners, sorted, from the place of its first element on.
    winners: &'a [u16],
    loser_to: &'a [u16],
}

/// Where a lane stands in its batch.
#[derive(Clone, Copy, Default)]
struct Batch {
    /// The place of the last winner whose loser was inserted.
    winner: usize,
    /// The next winner's slot is at most this.
    limit: usize,
}

impl Round<'_> {
    /// Completes the chains, whose lanes have `lens` players in this round.
    #[inline]
    fn insert(&self, chains: &mut Chains<'_>, lens: &[usize]) {
        let (mut searches, mut batches) = ([Search::default(); MOST], [Batch::default(); MOST]);
        let losers = lens[0].div_ceil(2);
        let mut ends = batch_ends().map(|end| losers.min(end * self.rules.stretch / 100));
        let mut start = 1;
        while let Some(end) = ends.next().filter(|&end| end > start) {
            let mut active = lens.iter().take_while(|len| len.div_ceil(2) > start).count();
            for (i, (lane, len)) in chains.lanes.iter_mut().zip(&lens[..active]).enumerate() {
                let end = end.min(len.div_ceil(2));
                lane.append(&mut chains.slots, &self.winners[lane.leaf()][start..end]);
                batches[i] = Batch { winner: lane.leaf().start + end, limit: lane.chain().end - 1 };
                // An odd one stands just past the chain's end, so that its search covers all of that.
                lane.end -= u32::from(end > len / 2);
            }
            let mut next = start;
            while next < end {
                while lens[active - 1].div_ceil(2) <= next {
                    active -= 1;
                }
                let at_once = chains.at_once(start + end).min(end - next);
                if active == 1 {
                    let (batch, lane) = (&mut batches[0], &mut chains.lanes[0]);
                    searches[..at_once].fill_with(|| self.next(batch, lane, &chains.slots));
                    lane.end += at_once as u32;
                    batch.limit += at_once - 1;
                } else {
                    self.next_of_each(&mut searches[..active], &mut batches, chains);
                }
                chains.insert(&mut searches[..at_once * active], end + next);
                next += at_once;
            }
            start = end;
        }
    }

    /// Prepares the search for the next loser of each lane.
    #[inline(never)]
    fn next_of_each(&self, searches: &mut [Search], batches: &mut [Batch], to: &mut Chains<'_>) {
        let slots = &*to.slots;
        for ((search, batch), lane) in searches.iter_mut().zip(batches).zip(&mut *to.lanes) {
            *search = self.next(batch, lane, slots);
            lane.end += 1;
        }
    }

    /// The search for the next loser of one lane.
    #[inline(always)]
    fn next(&self, batch: &mut Batch, lane: &Lane, slots: &[u16]) -> Search {
        batch.winner -= 1;
        let (winner, start) = (self.winners[batch.winner], lane.chain().start);
        if self.rules.follows_partner {
            batch.limit = start + find(winner, &slots[start..=batch.limit]);
        }
        let element = self.loser_to[usize::from(winner)];
        Search { element, low: lane.start, high: batch.limit as u32 + 1, end: lane.end }
    }
}

/// The place of `winner` in `chain`. It is nearly always among the last four, which are compared without a branch.
#[inline]
fn find(winner: u16, chain: &[u16]) -> usize {
    let mut place = chain.len() - 1;
    if let [.., a, b, c, _] = *chain {
        place -=
            usize::from(c == winner) + 2 * usize::from(b == winner) + 3 * usize::from(a == winner);
    }
    while chain[place] != winner {
        place -= 1;
    }
    place
}
