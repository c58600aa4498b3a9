//! Steps 3 and 4 on several threads. After each round, one side goes to another thread.

use quickxsort_core::driver::{All, Round};
use quickxsort_core::sampling::Inherited;
use quickxsort_core::{Rng, Segment};

use crate::round::{self, Fast, Tuned};
use crate::runs::{self, Policy};
use crate::steps::{self, pick::Job};
use crate::tuning::threads::{SHORTEST_SHARED, SHORTEST_SPLIT};
use crate::tuning::{KEYS_PER_DESCENT, LONG_SHARE};

/// The job of sorting on all threads.
pub(super) struct Parallel;

impl<T: Send> Job<T> for Parallel {
    fn run(self, v: &mut [T], mut order: impl Tuned<T> + Clone + Send) {
        // The length comes first, since even asking for the number of threads starts the pool.
        if v.len() < SHORTEST_SHARED || rayon::current_num_threads() < 2 {
            return steps::sort_long(v, order);
        }
        runs::sort(v, &mut order, policy(v.len()), sort);
    }
}

/// Finding and merging runs is work for one thread. So the more threads there are, the more order it takes to pay.
fn policy(n: usize) -> Policy {
    let keys_per_descent = KEYS_PER_DESCENT * rayon::current_num_threads();
    Policy { long_run: n / LONG_SHARE, keys_per_descent, probe: None, saves_time: true }
}

/// Sorts `v` from scratch.
fn sort<T: Send, O: Tuned<T> + Clone + Send>(v: &mut [T], order: &mut O) {
    let mut sorted = 0;
    if !O::IS_INTEGER && v.len() >= SHORTEST_SPLIT {
        // The first round would sort its sample on one thread.
        sorted = Inherited.top_up(v, 0, &mut Rng::new(v.len() as u64));
        sort(&mut v[..sorted], order);
    }
    rounds(v, Segment::whole(v.len(), sorted), order);
}

fn rounds<T: Send>(v: &mut [T], segment: Segment, order: &mut (impl Tuned<T> + Clone + Send)) {
    if segment.len() < SHORTEST_SPLIT {
        return round::run(v, segment, All, order);
    }
    let mut fast = Fast { order, rng: Rng::new(segment.len() as u64) };
    let Some(sides) = fast.sort(v, segment) else { return };
    let ([(low, left), (high, right)], mut other) = (Segment::separate(v, sides), order.clone());
    join(&mut || rounds(low, left, order), &mut || rounds(high, right, &mut other));
}

/// Runs both, perhaps at once. Behind `dyn`, rayon's code is compiled once, and not for each type and order.
#[inline(never)]
fn join(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    rayon::join(first, second);
}
