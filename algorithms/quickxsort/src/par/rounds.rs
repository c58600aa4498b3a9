//! The four steps, with one side of each round, and of each long merge, handed to another thread.

use quickxsort_core::driver::All;
use quickxsort_core::sampling::Inherited;
use quickxsort_core::{Rng, Segment};

use super::partition::in_shares;
use super::threads::{self, join};
use crate::orders::{Policy, Probe, Tuned};
use crate::steps::job::{self, Job};
use crate::steps::round::{self, Fast};
use crate::steps::runs;
use crate::tuning::threads::{MOST_SHARED_RUNS, SHORTEST_SHARED, TASKS};

pub(super) struct Parallel;

impl<T: Send> Job<T> for Parallel {
    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], mut order: O) {
        let shortest = SHORTEST_SHARED[usize::from(O::IS_VECTOR)];
        // The length comes first, since even asking for the number of threads starts the pool.
        let Some(threads @ 2..) = (v.len() >= shortest).then(rayon::current_num_threads) else {
            return job::sort(v, order);
        };
        let team = Team { threads, task: shortest / TASKS };
        runs::sort(
            v,
            &mut order,
            |order, n| team.policy(order.policy(n), n),
            |v, order| team.sort(v, order),
            |v, mid, order| team.merge(v, mid, order),
        );
    }

    fn pass_over(v: &mut [T], pass: fn(&mut [T])) {
        threads::in_pieces(v, SHORTEST_SHARED[1], pass);
    }
}

/// About how many threads work on a segment, in tasks of at least `task` elements.
#[derive(Clone, Copy)]
struct Team {
    threads: usize,
    task: usize,
}

impl Team {
    /// The team for `part` of its `len` elements.
    fn share(self, part: usize, len: usize) -> Self {
        let threads = (self.threads as u128 * part as u128 + len as u128 / 2) / len as u128;
        Self { threads: threads as usize, ..self }
    }

    /// Finding and repairing runs is work for one thread, and so must save more.
    fn policy(self, alone: Policy, n: usize) -> Policy {
        let descent_cost = alone.descent_cost * self.threads;
        Policy { probe: Probe::None, descent_cost, ..alone.with_most_runs(n, MOST_SHARED_RUNS) }
    }

    fn sort<T: Send, O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: &mut O) {
        let mut sorted = 0;
        if !O::IS_VECTOR && v.len() >= 2 * self.task {
            // The round would sort its sample on one thread.
            sorted = Inherited.top_up(v, 0, &mut Rng::new(v.len() as u64));
            self.sort(&mut v[..sorted], order);
        }
        self.rounds(v, Segment::whole(v.len(), sorted), order);
    }

    fn rounds<T: Send, O: Tuned<T> + Clone + Send>(
        self,
        v: &mut [T],
        segment: Segment,
        order: &mut O,
    ) {
        let len = segment.len();
        if len < 2 * self.task {
            return round::run(v, segment, All, order);
        }
        // Counting or narrowing is work for one thread, and so waits until each has several segments.
        if self.threads == 0 && round::sort_by_span::<T, O>(v, &segment) {
            return;
        }
        let (shares, mut exact) = (self.threads.min(len / self.task), true);
        let mut fast = Fast { order, rng: Rng::new(len as u64) };
        let sides = round::round(v, segment, &mut fast, |order, v, pivots, bounds| {
            let below;
            (below, exact) = in_shares(v, pivots, bounds, shares, order);
            below
        });
        let Some(sides) = sides else { return };
        let [(low, left), (high, right)] = Segment::separate(v, sides);
        let (mid, mut other) = (low.len(), order.clone());
        join(&mut || self.share(left.len(), len).rounds(low, left, order), &mut || {
            self.share(right.len(), len).rounds(high, right, &mut other);
        });
        if !exact {
            self.merge(v, mid, order);
        }
    }

    fn merge<T: Send, O: Tuned<T> + Clone + Send>(
        self,
        v: &mut [T],
        mid: usize,
        order: &mut O,
    ) -> usize {
        let pair = runs::overlap(v, mid, order);
        // A cut takes only about the shorter run's length off a very uneven merge.
        if pair.len() < TASKS * self.task || pair.shorter() < pair.len() / (2 * MOST_SHARED_RUNS) {
            return runs::merge(&mut v[pair.start..pair.end], pair.mid - pair.start, order);
        }
        let ([low, high], displaced) = runs::cut(v, pair, order);
        let ((before, after), mut other) = (v.split_at_mut(high.start), order.clone());
        let (mut first, mut second) = (0, 0);
        join(
            &mut || first = self.merge(&mut before[low.start..low.end], low.mid - low.start, order),
            &mut || {
                second = self.merge(&mut after[..high.len()], high.mid - high.start, &mut other)
            },
        );
        displaced + first + second
    }
}
