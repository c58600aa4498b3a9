//! Which order is worth keeping. The quicker a sort is afresh, the less is.

use super::SHORTEST_RUN;

/// The test for a stretch without a long run.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Probe {
    None,
    /// Any order will do, since in comparisons a merge costs no more than a round of partitioning.
    AnyOrder,
    /// In time a merge costs about two rounds, so the order must save half of them.
    HalfTheWork,
    /// Only an order that leaves next to nothing to merge.
    Blocks,
}

/// A shorter input could not repay probes of single keys.
const SHORTEST_PROBED: usize = 512;

#[derive(Clone, Copy)]
pub(crate) struct Tuning {
    /// Up to this length, only the runs at an input's two ends are kept.
    pub(super) short: usize,
    /// A run is worth its merges from this length on, or if it is a quarter of the rest.
    long_run: usize,
    /// Without such a run, a stretch is probed, and skipped if it shows no order.
    pub(super) probe: Probe,
    /// Where it does, runs are made this long.
    pub(super) block: usize,
    /// A run may have one descent in this many keys.
    pub(super) descent_cost: usize,
}

impl Tuning {
    /// Probes cost some 30 comparisons for each stretch, which is at least `shortest_stretch` long.
    #[inline]
    pub(crate) fn for_fewest_comparisons(n: usize, shortest_stretch: usize) -> Self {
        let long_run = shortest_stretch.max(16 << (n.max(1).ilog2().div_ceil(2)));
        let probe = if n < SHORTEST_PROBED { Probe::None } else { Probe::AnyOrder };
        Self { short: 0, long_run, probe, block: 32, descent_cost: 6 }
    }

    /// For a comparator of unknown cost, on elements of so many `bytes`. Large ones cost too much to
    /// merge level by level.
    #[inline]
    pub(crate) fn for_comparator(n: usize, bytes: usize) -> Self {
        if bytes > 128 {
            return Self { long_run: n / 6, ..Self::for_leaves(n, 1024) };
        }
        let probe = if n < SHORTEST_PROBED { Probe::None } else { Probe::HalfTheWork };
        // Mending takes a fixed time, where sorting a key afresh takes lg n rounds.
        let descent_cost = (96 / (n | 2).ilog2() as usize).max(8);
        Self { short: 128, probe, block: 64, descent_cost, ..Self::for_fewest_comparisons(n, 2048) }
    }

    /// For an order that sorts leaves of `block` elements several times faster than a comparator.
    #[inline]
    pub(crate) fn for_leaves(n: usize, block: usize) -> Self {
        let long_run = if n <= 128 { n } else { n.saturating_mul(block).isqrt() };
        Self { short: 128, long_run, probe: Probe::Blocks, block, descent_cost: 12 }
    }

    /// For integers in vector instructions, which also merge.
    #[inline]
    pub(crate) fn for_vectors<T>(n: usize) -> Self {
        let block = 2048 / size_of::<T>().max(1);
        let long_run = n / if n < 16 * block { 3 } else { 12 };
        Self { short: block, long_run, probe: Probe::Blocks, block, descent_cost: 32 }
    }

    /// For a sort on `threads` threads: finding and mending runs is work for one.
    #[cfg(feature = "rayon")]
    pub(crate) fn shared(self, n: usize, threads: usize) -> Self {
        let (long_run, descent_cost) = (self.long_run.max(n / 32), self.descent_cost * threads);
        Self { long_run, probe: Probe::None, descent_cost, ..self }
    }

    /// Whether time decides, and not the number of comparisons.
    pub(super) fn is_quick(&self) -> bool {
        self.short > 0
    }

    /// How many keys are probed, or skipped, at a time.
    pub(super) fn stretch(&self) -> usize {
        self.long_run.max(4 * self.block)
    }

    /// Whether a run, or other order, may be found away from the ends of `n` elements.
    pub(super) fn looks_inside(&self, n: usize) -> bool {
        match self.probe {
            Probe::None => n >= 2 * self.stretch(),
            Probe::AnyOrder | Probe::HalfTheWork => true,
            Probe::Blocks => n >= 2 * self.block,
        }
    }

    /// The length from which a run is kept, with `rest` elements to go, where the probes have found
    /// the input `ordered` or not.
    #[inline(never)]
    pub(super) fn shortest_run(&self, rest: usize, ordered: bool) -> usize {
        let long = if ordered { self.block / 2 } else { self.long_run.min(rest / 4) };
        long.max(SHORTEST_RUN).min(rest)
    }
}
