//! The costliest inputs that we know, for testing a bound on the worst case.

use std::cmp::Ordering;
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
    if sort.composition().is_some() {
        inputs.push(made("lopsided pivots", lopsided(sort, n)));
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

/// The keys on which each pivot takes off a seventh: as little as can be without counting as a bad split,
/// which is under an eighth. As with McIlroy's adversary, keys are decided while they are compared.
fn lopsided(sort: &Sort, n: usize) -> Vec<u32> {
    struct Game {
        /// For each item, its key and `true`; or else a key that it is above.
        keys: Vec<(f64, bool)>,
        rng: Rng,
        /// How often an undecided item could have gone to either side of a key.
        choices: usize,
    }
    impl Game {
        fn decide(&mut self, item: usize, below: f64) {
            let share = (self.rng.below(1 << 30) as f64 + 0.5) / f64::from(1 << 30);
            self.keys[item] = (self.keys[item].0 + share * (below - self.keys[item].0), true);
        }

        fn compare(&mut self, a: usize, b: usize) -> Ordering {
            match (self.keys[a], self.keys[b]) {
                ((a, true), (b, true)) => return a.total_cmp(&b),
                ((_, true), _) => return self.compare(b, a).reverse(),
                ((floor, _), (_, false)) => self.decide(a, floor + 1.0),
                ((floor, _), (key, true)) if floor >= key => return Ordering::Greater,
                (_, (key, true)) => {
                    self.choices += 1;
                    if self.choices.is_multiple_of(7) {
                        self.decide(a, key)
                    } else {
                        self.keys[a].0 = key
                    }
                }
            }
            self.compare(a, b)
        }
    }
    let game = Mutex::new(Game { keys: vec![(0.0, false); n], rng: Rng::new(1), choices: 0 });
    let mut items = Vec::from_iter(0..n as u32);
    sort.run::<Observed<u32>>(&mut items, &|&a, &b| {
        game.lock().unwrap_or_else(PoisonError::into_inner).compare(a as usize, b as usize)
    });
    ranks(items)
}

/// The keys that put `items` in this order.
fn ranks(items: Vec<u32>) -> Vec<u32> {
    let mut keys = vec![0; items.len()];
    (0..).zip(items).for_each(|(rank, item)| keys[item as usize] = rank);
    keys
}
