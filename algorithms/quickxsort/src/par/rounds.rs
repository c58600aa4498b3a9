//! The driver's rounds, with one side of each handed to another thread.

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{Order, Segment};

use super::partition::in_shares;
use super::threads::join;
use crate::adaptive::{self, Tuning};
use crate::orders::{Job, Tuned};
use crate::sampling::{Inherited, Rng};
use crate::steps::{self, scheme};

/// Shorter inputs do not repay waking another thread, least of all on a busy machine.
const SHORTEST: usize = 32_768;
/// The same, for numbers in vector instructions.
pub(super) const SHORTEST_NUMBERS: usize = 131_072;

/// Once the threads are awake, tasks may be shorter than the input by this factor.
const TASKS: usize = 8;

pub(super) struct Parallel;

impl<T: Send> Job<T> for Parallel {
    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O) {
        let shortest = if O::IS_VECTOR { SHORTEST_NUMBERS } else { SHORTEST };
        // The length comes first, since even asking for the number of threads starts the pool.
        match (v.len() >= shortest).then(rayon::current_num_threads) {
            None | Some(1) => steps::sort(v, order),
            Some(threads) => steps::sort(v, Team { order, threads, task: shortest / TASKS }),
        }
    }
}

/// An order, and about how many threads work with it on tasks of at least `task` elements.
#[derive(Clone)]
struct Team<O> {
    order: O,
    threads: usize,
    task: usize,
}

impl<O: Clone + Send> Team<O> {
    /// The team for `part` of its `len` elements.
    fn share(&self, part: usize, len: usize) -> Self {
        let threads = (self.threads as u128 * part as u128 + len as u128 / 2) / len as u128;
        Self { threads: threads as usize, ..self.clone() }
    }

    fn rounds<T: Send>(&mut self, v: &mut [T], segment: Segment)
    where
        O: Tuned<T>,
    {
        let (scheme, len) = (scheme::<O::Sampling>(), segment.len());
        if len < 2 * self.task {
            return scheme.run(v, segment, &mut self.order);
        }
        let (mut order, shares, mut exact) =
            (self.order.clone(), self.threads.min(len / self.task), true);
        let sides = scheme.round(v, segment, &mut self.order, |v, pivots, ties, bounds| {
            let below;
            (below, exact) = in_shares(v, pivots, ties, bounds, shares, &mut order);
            below
        });
        let Some(sides) = sides else { return };
        let [(low, left), (high, right)] = Segment::separate(v, sides);
        let (mut first, mut second) = (self.share(left.len(), len), self.share(right.len(), len));
        let mid = low.len();
        join(&mut || first.rounds(low, left), &mut || second.rounds(high, right));
        if !exact {
            self.merge_runs(v, mid);
        }
    }
}

// To the second step, a team is its order, but for sorting and merging on several threads.
impl<T, O: Order<T>> Order<T> for Team<O> {
    const QUICK: bool = O::QUICK;

    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.order.is_less(a, b)
    }
}

impl<T: Send, O: Tuned<T> + Clone + Send> Tuned<T> for Team<O> {
    type Sampling = O::Sampling;
    const IS_VECTOR: bool = O::IS_VECTOR;

    fn tuning(&self, n: usize) -> Tuning {
        self.order.tuning(n).shared(n, self.threads)
    }

    fn pointer(&mut self) -> Option<&mut Pointer> {
        self.order.pointer()
    }

    fn study(&mut self, v: &[T]) {
        self.order.study(v);
    }

    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        self.order.scan(v, descending)
    }

    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        self.order.merge_piece(v, mid);
    }

    fn afresh(&mut self, v: &mut [T]) {
        let mut sorted = 0;
        if !O::IS_VECTOR && v.len() >= 2 * self.task {
            // The round would sort its sample on one thread.
            sorted = Inherited.top_up(v, 0, &mut Rng::new(v.len() as u64));
            self.afresh(&mut v[..sorted]);
        }
        self.rounds(v, Segment::whole(v.len(), sorted));
    }

    fn merge_runs(&mut self, v: &mut [T], mid: usize) -> usize {
        let runs = adaptive::overlap_of(v, mid, self);
        // A cut takes only about the shorter run's length off a very uneven merge.
        if runs.len() < 8 * self.task || runs.shorter() < runs.len() / 64 {
            return adaptive::merge_runs(&mut v[runs.start..runs.end], runs.mid - runs.start, self);
        }
        let ([low, high], displaced) = adaptive::cut_in_two(v, runs, self);
        let ((before, after), mut other) = (v.split_at_mut(high.start), self.clone());
        let (mut first, mut second) = (0, 0);
        join(
            &mut || first = self.merge_runs(&mut before[low.start..low.end], low.mid - low.start),
            &mut || second = other.merge_runs(&mut after[..high.len()], high.mid - high.start),
        );
        displaced + first + second
    }
}
