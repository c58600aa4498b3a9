//! Which order in an input is worth keeping.

use core::ops::Range;

use super::probe::RunProbe;
use crate::round::Tuned;
use crate::tuning::*;

/// A merge costs about as much as two rounds of partitioning. So the faster an order sorts from scratch, the more
/// order an input must have for merging to pay.
pub(crate) struct Policy {
    /// A run of this length is always merged. Where there is none, the input is probed or skipped in stretches of
    /// this length.
    pub(crate) long_run: usize,
    /// A run is carried on past its descents while it has at most one in this many keys.
    pub(crate) keys_per_descent: usize,
    /// Without a probe, only long runs are kept.
    pub(crate) probe: Option<RunProbe>,
    /// Whether time counts, and not the number of comparisons.
    pub(crate) saves_time: bool,
}

impl Policy {
    /// The policy of the default sorts, for `n` elements in `order`.
    #[inline]
    pub(crate) fn new<T>(order: &impl Tuned<T>, n: usize) -> Self {
        // Merging short runs would cost more than fast leaves do, and would move large elements too often.
        let is_probed = !order.has_fast_leaves() && size_of::<T>() <= LARGE;
        let distances = 1..2 + n.isqrt() / NEIGHBOURS_PER_ROOT;
        let probe = RunProbe { distances, penalty: 10, undecided: -24..40, block: BLOCK };
        Self::with(n, SHORTEST_STRETCH, is_probed.then_some(probe))
    }

    /// The policy for `n` elements that runs `probe` on stretches of at least `shortest_stretch` keys.
    #[inline]
    pub(crate) fn with(n: usize, shortest_stretch: usize, probe: Option<RunProbe>) -> Self {
        let long_run = shortest_stretch.max(LONG_RUN_ROOTS << n.max(1).ilog2().div_ceil(2));
        let probe = probe.filter(|_| n >= SHORTEST_PROBED);
        Self { long_run, keys_per_descent: KEYS_PER_DESCENT, probe, saves_time: true }
    }

    /// The length of the blocks in which a stretch with some order is sorted.
    pub(super) fn block(&self) -> usize {
        self.probe.as_ref().map_or(0, |probe| probe.block)
    }

    /// The length from which a run that starts the keys `rest` is kept. It is less where a probe has found them
    /// `ordered`.
    #[inline(never)]
    pub(super) fn shortest_run(&self, rest: Range<usize>, ordered: bool) -> usize {
        let long =
            if ordered { self.block() / 2 } else { self.long_run.min(rest.len() / LONG_SHARE) };
        long.max(SHORTEST_RUN).min(rest.len())
    }
}
