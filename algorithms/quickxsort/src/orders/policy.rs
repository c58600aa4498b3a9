//! Which order in an input is worth keeping. The faster the main sort, the longer a run must be for merging it
//! to pay.

use core::ops::Range;

use crate::tuning::*;

/// The test for a stretch without a long run.
#[derive(Clone)]
pub(crate) enum Probe {
    None,
    /// Whether keys at a distance within this range are close in value. The second test follows a stretch in which
    /// they were.
    Neighbours(Range<usize>, [Test; 2]),
    /// Whether sorted blocks would leave next to nothing to merge.
    Blocks,
}

#[derive(Clone)]
pub(crate) struct Policy {
    /// Up to this length, only the runs at the two ends are kept. It is 0 where comparisons count, and not time.
    pub(crate) short: usize,
    /// A run is merged from this length on.
    pub(crate) long_run: usize,
    /// Without such a run, a stretch is probed, and skipped if it shows no order.
    pub(crate) probe: Probe,
    /// Where it does show some, it is sorted in blocks of this length, which become runs.
    pub(crate) block: usize,
    /// A run may have one descent in this many keys.
    pub(crate) descent_cost: usize,
}

impl Policy {
    /// For a comparator of unknown cost on `n` elements `T`, whose leaves have `leaf_len`.
    #[inline]
    pub(crate) fn for_comparator<T>(n: usize, leaf_len: usize) -> Self {
        if size_of::<T>() > LARGEST_OFTEN_MERGED {
            return Self::for_leaves(n, leaf_len).with_most_runs(n, MOST_RUNS);
        }
        let (block, stretch) = COMPARED_BLOCK_AND_STRETCH;
        let distances = 1..2 + n.isqrt() / NEIGHBOURS_PER_ROOT;
        let probes = Self::probing(n, stretch, Probe::Neighbours(distances, NEIGHBOUR_TESTS));
        Self { short: LONGEST_BY_ENDS, block, descent_cost: DESCENT_COSTS[0], ..probes }
    }

    /// What any comparator's policy has: `probe`, on stretches of at least `shortest_stretch`.
    #[inline]
    pub(crate) fn probing(n: usize, shortest_stretch: usize, probe: Probe) -> Self {
        let long_run = shortest_stretch.max(LONG_RUN_ROOTS << n.max(1).ilog2().div_ceil(2));
        let probe = if n < SHORTEST_PROBED { Probe::None } else { probe };
        Self { short: 0, long_run, probe, block: 0, descent_cost: 0 }
    }

    /// For an order that sorts leaves of `block` elements several times faster than a comparator.
    #[inline]
    pub(crate) fn for_leaves(n: usize, block: usize) -> Self {
        let (long_run, descent_cost) = (n.saturating_mul(block).isqrt(), DESCENT_COSTS[1]);
        Self { short: LONGEST_BY_ENDS, long_run, probe: Probe::Blocks, block, descent_cost }
    }

    /// For integers in vector instructions, with leaves of `block`.
    #[cfg(feature = "simd")]
    #[inline]
    pub(crate) fn for_vectors(n: usize, block: usize) -> Self {
        let leaves = Self::for_leaves(n, block).with_most_runs(n, MOST_RUNS);
        Self { short: block, descent_cost: DESCENT_COSTS[2], ..leaves }
    }

    #[inline]
    pub(crate) fn with_most_runs(self, n: usize, runs: usize) -> Self {
        Self { long_run: self.long_run.max(n / runs), ..self }
    }

    pub(crate) fn saves_time(&self) -> bool {
        self.short > 0
    }

    /// How many keys are probed, or skipped, at a time.
    pub(crate) fn stretch(&self) -> usize {
        self.long_run.max(STRETCH_BLOCKS * self.block)
    }

    /// Whether a run, or other order, may be found away from the ends of `n` elements.
    pub(crate) fn looks_inside(&self, n: usize) -> bool {
        match self.probe {
            Probe::None => n >= 2 * self.stretch(),
            Probe::Neighbours(..) => true,
            Probe::Blocks => n >= 2 * self.block,
        }
    }

    /// The length from which a run is kept, with `rest` elements to go, where the probes have found
    /// the input `ordered` or not.
    #[inline(never)]
    pub(crate) fn shortest_run(&self, rest: usize, ordered: bool) -> usize {
        let long = if ordered { self.block / 2 } else { self.long_run.min(rest / LONG_SHARE) };
        long.max(SHORTEST_RUN).min(rest)
    }
}
