//! The costliest inputs that we know, for testing a bound on the worst case.

use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::{Arc, Mutex, PoisonError};

use quickxsort_core::Rng;
use quickxsort_core::registry::{Observed, Pattern, Role, Sort};

use crate::input::Keys;
use crate::measure::Workload;

/// How an in-place Mergesort lays out its work.
pub struct Layout<'a> {
    /// What sorts its leaves, and their greatest length.
    pub leaves: &'a Sort,
    pub leaf_len: usize,
    /// The first of so many parts of the input is its gap.
    pub one_in: usize,
}

/// The inputs of `n` keys to try on `sort`.
pub fn inputs(sort: &Sort, n: usize, layout: &Layout) -> Vec<Workload> {
    let made = |name, ranks| Workload::File(Arc::new(Keys::of_ranks(name, ranks)));
    let patterns = [Pattern::Random, Pattern::Sorted, Pattern::Reversed, Pattern::OrganPipe];
    let mut inputs = Vec::from(patterns.map(Workload::Pattern));
    inputs.extend([Workload::Pattern(Pattern::Runs(256)), Workload::Adversary]);
    if sort.entry().role() == Role::Base {
        inputs.push(made("longest searches", longest_searches(sort, n)));
    } else {
        inputs
            .push(made("longest merges", dealt_out((0..n as u32).collect(), 1, &mut |keys| keys)));
        inputs.push(made("longest merges and searches", against(layout, n)));
    }
    if let Some(parts) = sort.composition() {
        inputs
            .push(made("splits that just pass the guard", lopsided(sort, n, parts.guard_share())));
        inputs.push(made("a bad split, then the guard's worst", tripping(sort, n, layout)));
    }
    inputs
}

/// Deals the ascending `keys` out so that, in top-down Mergesort, every merge takes from its runs in turn.
/// `leaf` arranges what is no longer than `leaf_len`.
pub fn dealt_out(
    keys: Vec<u32>,
    leaf_len: usize,
    leaf: &mut dyn FnMut(Vec<u32>) -> Vec<u32>,
) -> Vec<u32> {
    if keys.len() <= leaf_len {
        return leaf(keys);
    }
    let half = |first: usize| keys[first..].iter().step_by(2).copied().collect();
    [1, 0].into_iter().flat_map(|first| dealt_out(half(first), leaf_len, leaf)).collect()
}

/// The keys on which every comparison has the same outcome, so that every binary search runs to the same
/// end; of the two outcomes, the costlier. `sort` must never ask what it could infer.
pub fn longest_searches(sort: &Sort, n: usize) -> Vec<u32> {
    let play = |answer: Ordering| {
        let (mut items, calls) = (Vec::from_iter(0..n as u32), Mutex::new(0u64));
        sort.run::<Observed<u32>>(&mut items, &|_, _| {
            *calls.lock().unwrap_or_else(PoisonError::into_inner) += 1;
            answer
        });
        (calls.into_inner().unwrap_or(0), ranks(items))
    };
    play(Ordering::Less).max(play(Ordering::Greater)).1
}

/// Every merge and leaf of the `layout` at its costliest, with the gap's keys spread evenly.
pub fn against(layout: &Layout, n: usize) -> Vec<u32> {
    let (gap, others): (Vec<u32>, Vec<u32>) =
        (0..n as u32).partition(|&key| (key as usize + 1).is_multiple_of(layout.one_in));
    let mut arranged = |keys: Vec<u32>| {
        let order = longest_searches(layout.leaves, keys.len());
        order.into_iter().map(|rank| keys[rank as usize]).collect()
    };
    [gap, others].map(|keys| dealt_out(keys, layout.leaf_len, &mut arranged)).concat()
}

/// The keys on which each pivot takes off just over `share` of its segment.
pub fn lopsided(sort: &Sort, n: usize, share: f64) -> Vec<u32> {
    /// Makes up for the keys that earlier samples have decided, which may all go to the larger side.
    const MARGIN: f64 = 0.004;
    let game = Mutex::new(Game::new(n, share + MARGIN));
    let mut items = Vec::from_iter(0..n as u32);
    sort.run::<Observed<u32>>(&mut items, &|&a, &b| {
        game.lock().unwrap_or_else(PoisonError::into_inner).compare(a as usize, b as usize)
    });
    ranks(items)
}

/// The keys on which the first pivot takes off only its sample, and the rest is laid out [`against`] the guard.
pub fn tripping(sort: &Sort, n: usize, layout: &Layout) -> Vec<u32> {
    let game = Mutex::new(Game::new(n, 0.0));
    let mut items = Vec::from_iter(0..n as u32);
    // Unwinding stops the sort after the partition, with the items as the guard finds them.
    let play = |&a: &u32, &b: &u32| {
        let mut game = game.lock().unwrap_or_else(PoisonError::into_inner);
        if game.choices > n / 2 && [a, b].iter().all(|&item| !game.keys[item as usize].1) {
            resume_unwind(Box::new(()));
        }
        game.compare(a as usize, b as usize)
    };
    let _stopped = catch_unwind(AssertUnwindSafe(|| sort.run::<Observed<u32>>(&mut items, &play)));

    let Game { keys, last_pivot, .. } = game.into_inner().unwrap_or_else(PoisonError::into_inner);
    let start =
        items.iter().position(|&item| item as usize == last_pivot).map_or(0, |pivot| pivot + 1);
    let mut planned = vec![0; n];
    (items[start..].iter().zip(against(layout, n - start)))
        .for_each(|(&item, key)| planned[item as usize] = key);
    items.sort_by(|&a, &b| match (keys[a as usize], keys[b as usize]) {
        ((a, true), (b, true)) => a.total_cmp(&b),
        ((_, a_is_decided), (_, b_is_decided)) => {
            b_is_decided.cmp(&a_is_decided).then(planned[a as usize].cmp(&planned[b as usize]))
        }
    });
    ranks(items)
}

/// As with McIlroy's adversary, keys are decided while they are compared.
struct Game {
    /// For each item, its key and `true`; or else a key that it is above.
    keys: Vec<(f64, bool)>,
    rng: Rng,
    /// How often an undecided item could have gone to either side of a key, and the share that goes below.
    choices: usize,
    share: f64,
    /// The item with the last such key.
    last_pivot: usize,
}

impl Game {
    fn new(n: usize, share: f64) -> Self {
        Self { keys: vec![(0.0, false); n], rng: Rng::new(1), choices: 0, share, last_pivot: 0 }
    }

    fn decide(&mut self, item: usize, below: f64) {
        let share = (self.rng.below(1 << 30) as f64 + 0.5) / f64::from(1 << 30);
        self.keys[item] = (self.keys[item].0 + share * (below - self.keys[item].0), true);
    }

    fn compare(&mut self, a: usize, b: usize) -> Ordering {
        match (self.keys[a], self.keys[b]) {
            ((x, true), (y, true)) => return x.total_cmp(&y).then(a.cmp(&b)),
            ((_, true), _) => return self.compare(b, a).reverse(),
            ((floor, _), (_, false)) => self.decide(a, floor + 1.0),
            ((floor, _), (key, true)) if floor >= key => return Ordering::Greater,
            (_, (key, true)) => {
                (self.choices, self.last_pivot) = (self.choices + 1, b);
                let below = |choices: usize| (choices as f64 * self.share).ceil();
                if below(self.choices) > below(self.choices - 1) {
                    self.decide(a, key)
                } else {
                    self.keys[a].0 = key
                }
            }
        }
        self.compare(a, b)
    }
}

/// The keys that put `items` in this order.
fn ranks(items: Vec<u32>) -> Vec<u32> {
    let mut keys = vec![0; items.len()];
    (0..).zip(items).for_each(|(rank, item)| keys[item as usize] = rank);
    keys
}
