//! Ranking all items by binary insertion, in batches.
//!
//! A *chain* holds the items that are in order. All items of a batch search it at once, each for the *gap*
//! that it belongs in. Those that share a gap are ranked among themselves in the same way, and then all join
//! the chain. Batches double the chain, through lengths of 2ʲ − 1, at which a search wastes nothing: this is
//! QuickXsort's inherited sample at its largest. With batches of one it is plain binary insertion.

use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::mem;
use core::ops::Range;

use crate::ready::Ready;
use crate::remaining::searches;

/// Chance does not put more in one gap. Answers that keep doing so would take n lg² n questions, so such a
/// gap is ranked one item at a time.
const LARGEST_BATCHED_GAP: usize = 64;

/// The ranking of all items, or of those in one gap.
#[derive(Clone, Debug, Default)]
struct Group {
    chain: Vec<usize>,
    batch: Vec<usize>,
    /// The items of later batches.
    rest: Vec<usize>,
    /// The items that earlier batches had, equal ones included.
    placed: usize,
    is_batched: bool,
    /// Once the batch has searched: each position in the chain at which items go in, and their group.
    gaps: Vec<(usize, usize)>,
    /// How many searches, or else gaps, are not finished.
    waiting: usize,
    parent: Option<usize>,
}

#[derive(Clone, Debug, Default)]
struct Search {
    group: usize,
    /// The positions in the chain that it may still be compared with; `None` if it has met its equal.
    within: Option<Range<usize>>,
}

#[derive(Clone, Debug)]
pub(crate) struct Insertion {
    /// The first is that of all items. The others belong to its present batch.
    groups: Vec<Group>,
    /// By item.
    searches: Vec<Search>,
    answers_in_batch: usize,
}

impl Insertion {
    #[inline]
    pub(crate) fn new(
        chain: Vec<usize>,
        rest: Vec<usize>,
        is_batched: bool,
        ready: &mut Ready,
    ) -> Self {
        let searches = vec![Search::default(); chain.len() + rest.len()];
        let all = Group { placed: chain.len(), chain, rest, is_batched, ..Group::default() };
        let mut insertion = Self { groups: vec![all], searches, answers_in_batch: 0 };
        insertion.start_batch(0, ready);
        insertion
    }

    #[inline]
    pub(crate) fn ranked(&self) -> &[usize] {
        &self.groups[0].chain
    }

    /// Takes how `item` compares with the middle of what is left of its search.
    #[inline]
    pub(crate) fn answer(&mut self, item: usize, ordering: Ordering, ready: &mut Ready) {
        self.answers_in_batch += 1;
        let Search { group, within } = &mut self.searches[item];
        *within = within.take().and_then(|Range { start, end }| match ordering {
            Ordering::Less => Some(start..start.midpoint(end)),
            Ordering::Equal => None,
            Ordering::Greater => Some(start.midpoint(end) + 1..end),
        });
        let group = *group;
        if !self.ask(item, ready) {
            self.finish_one(group, ready);
        }
    }

    /// Asks the next question of the search of `item`, and says whether there is one.
    #[inline]
    fn ask(&self, item: usize, ready: &mut Ready) -> bool {
        let Search { group, within } = &self.searches[item];
        let Some(within) = within.as_ref().filter(|within| !within.is_empty()) else {
            return false;
        };
        ready.push_back((item, self.groups[*group].chain[within.start.midpoint(within.end)]));
        true
    }

    /// Starts the next batch of the group `id`, and says whether there is one.
    #[inline]
    fn start_batch(&mut self, id: usize, ready: &mut Ready) -> bool {
        let group = &mut self.groups[id];
        if group.chain.is_empty() {
            group.chain.extend(group.rest.pop());
            group.placed = 1;
        }
        let (total, doubled) = (group.placed + group.rest.len(), 2 * group.placed + 1);
        let len = match group.is_batched {
            false => group.rest.len().min(1),
            // A short last batch would take as many rounds as a full one.
            true if 10 * doubled > 7 * total && group.placed > 1 => group.rest.len(),
            true => group.rest.len().min(doubled - group.placed),
        };
        group.batch = group.rest.split_off(group.rest.len() - len);
        group.waiting = len;
        for i in 0..len {
            let (item, within) = (self.groups[id].batch[i], Some(0..self.groups[id].chain.len()));
            self.searches[item] = Search { group: id, within };
            self.ask(item, ready);
        }
        len > 0
    }

    /// Counts a search or a gap of the group `id` as finished, and goes on if it was the last.
    #[inline]
    fn finish_one(&mut self, id: usize, ready: &mut Ready) {
        self.groups[id].waiting -= 1;
        if self.groups[id].waiting > 0
            || self.groups[id].gaps.is_empty() && self.open_gaps(id, ready)
        {
            return;
        }
        self.close_gaps(id);
        if !self.start_batch(id, ready)
            && let Some(parent) = self.groups[id].parent
        {
            self.finish_one(parent, ready);
        }
    }

    /// Makes a group of the batch's items in each gap, and says whether any has questions.
    #[inline]
    fn open_gaps(&mut self, id: usize, ready: &mut Ready) -> bool {
        // By the batch's order and not the answers', so that the questions do not depend on the latter.
        let mut gaps = BTreeMap::<usize, Vec<usize>>::new();
        for &item in &self.groups[id].batch {
            if let Some(within) = &self.searches[item].within {
                gaps.entry(within.start).or_default().push(item);
            }
        }
        for (position, rest) in gaps {
            let (gap, is_batched) = (self.groups.len(), rest.len() <= LARGEST_BATCHED_GAP);
            self.groups.push(Group { rest, is_batched, parent: Some(id), ..Group::default() });
            self.groups[id].gaps.push((position, gap));
            self.groups[id].waiting += usize::from(self.start_batch(gap, ready));
        }
        self.groups[id].waiting > 0
    }

    /// Puts the gaps' chains into that of the group `id`.
    #[inline]
    fn close_gaps(&mut self, id: usize) {
        let (gaps, mut chain) =
            (mem::take(&mut self.groups[id].gaps), mem::take(&mut self.groups[id].chain));
        let mut old_end = chain.len();
        let mut end =
            old_end + gaps.iter().map(|&(_, gap)| self.groups[gap].chain.len()).sum::<usize>();
        chain.resize(end, 0);
        for (position, gap) in gaps.into_iter().rev() {
            let own = mem::take(&mut self.groups[gap].chain);
            chain.copy_within(position..old_end, end - (old_end - position));
            end -= old_end - position + own.len();
            chain[end..end + own.len()].copy_from_slice(&own);
            old_end = position;
        }
        let group = &mut self.groups[id];
        (group.chain, group.placed) = (chain, group.placed + group.batch.len());
        if id == 0 {
            self.groups.truncate(1);
            self.answers_in_batch = 0;
        }
    }

    /// It expects the same share of equal items as there has been.
    #[inline]
    pub(crate) fn remaining(&self) -> f64 {
        let Group { chain, batch, rest, placed, .. } = &self.groups[0];
        let (len, share) = (chain.len() as f64, chain.len() as f64 / *placed as f64);
        let this_batch = searches(batch.len(), len, share) - self.answers_in_batch as f64;
        this_batch.max(1.0) + searches(rest.len(), len + share * batch.len() as f64, share)
    }
}
