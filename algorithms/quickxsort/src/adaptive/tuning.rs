//! Which order is worth keeping. The quicker a sort is afresh, the less is.

use super::SHORTEST_RUN;

/// The test for a stretch without a long run.
#[derive(Clone, Copy)]
pub(super) enum Probe {
    None,
    /// Any order will do, since a merge costs no more than a round of partitioning. A hasty
    /// test gives up at the first sign of disorder, in half the comparisons.
    Neighbours {
        hasty: bool,
    },
    /// Only an order that leaves next to nothing to merge.
    Blocks,
}

impl Probe {
    /// A shorter input could not repay the probes.
    #[inline]
    fn neighbours(n: usize, hasty: bool) -> Self {
        if n < 512 { Self::None } else { Self::Neighbours { hasty } }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Tuning {
    /// A shorter input is sorted afresh, unless it is one run.
    pub(super) shortest_input: usize,
    /// A run is worth its merges from this length on, or if it is one part in `share` of the rest.
    long_run: usize,
    share: usize,
    /// Without such a run, this many elements are probed, and skipped if they show no order.
    pub(super) stretch: usize,
    pub(super) probe: Probe,
    /// Where they do, runs are made this long.
    pub(super) block: usize,
    /// A run may have one descent in this many keys; with 0, none at all.
    pub(super) descent_cost: usize,
}

impl Tuning {
    /// Probes cost some 30 comparisons for each stretch, which is at least `shortest_stretch` long.
    #[inline]
    pub(crate) fn for_fewest_comparisons(n: usize, shortest_stretch: usize) -> Self {
        let stretch = shortest_stretch.max(16 << (n.max(1).ilog2().div_ceil(2)));
        let probe = Probe::neighbours(n, (8193..32_768).contains(&n));
        Self {
            shortest_input: 0,
            long_run: stretch,
            share: 4,
            stretch,
            probe,
            block: 32,
            descent_cost: 6,
        }
    }

    /// For a comparator of unknown cost. Large elements cost too much to merge level by level.
    #[inline]
    pub(crate) fn for_comparator<T>(n: usize) -> Self {
        if size_of::<T>() > 128 {
            return Self { long_run: n / 6, ..Self::for_leaves(n, 1024) };
        }
        let probe = Probe::neighbours(n, n < 4096);
        let descent_cost = if n <= 128 { 0 } else { 6 };
        Self { probe, block: 64, descent_cost, ..Self::for_fewest_comparisons(n, 2048) }
    }

    /// For an order that sorts leaves of `block` elements several times faster than a comparator. A
    /// level of merging may cost it twice a round of partitioning, which computes half the keys.
    #[inline]
    pub(crate) fn for_leaves(n: usize, block: usize) -> Self {
        let long_run = n.saturating_mul(block).isqrt();
        let (stretch, probe) = (long_run.max(4 * block), Probe::Blocks);
        Self { shortest_input: 0, long_run, share: 4, stretch, probe, block, descent_cost: 12 }
    }

    /// For integers in vector instructions, which also merge.
    #[inline]
    pub(crate) fn for_vectors<T>(n: usize) -> Self {
        let bytes = size_of::<T>().max(1);
        let block = 2048 / bytes;
        let long_run = n / if n < 16 * block { 3 } else { 12 };
        Self {
            shortest_input: 4096 / bytes / bytes,
            long_run,
            share: 2,
            stretch: long_run.max(16 * block),
            probe: Probe::Blocks,
            block,
            descent_cost: if n <= block { 0 } else { 32 },
        }
    }

    /// For a sort on `threads` threads: finding and mending runs is work for one.
    #[cfg(feature = "rayon")]
    pub(crate) fn shared(self, n: usize, threads: usize) -> Self {
        let long_run = self.long_run.max(n / 32);
        let (stretch, descent_cost) = (self.stretch.max(long_run), self.descent_cost * threads);
        Self { long_run, stretch, probe: Probe::None, descent_cost, ..self }
    }

    /// Whether the input is so short that searching its runs for their overlap costs more than
    /// merging them whole. It then also fits any buffer.
    #[inline]
    pub(super) fn merges_whole(&self) -> bool {
        self.descent_cost == 0
    }

    /// Whether a run, or other order, may be found away from the ends of `n` elements.
    #[inline]
    pub(super) fn looks_inside(&self, n: usize) -> bool {
        match self.probe {
            Probe::None => n >= 2 * self.stretch,
            Probe::Neighbours { .. } => true,
            Probe::Blocks => n >= 2 * self.block,
        }
    }

    /// The length from which a run is kept, with `rest` elements to go, where the probes have found
    /// the input `ordered` or not.
    #[inline(never)]
    pub(super) fn shortest_run(&self, rest: usize, ordered: bool) -> usize {
        let long = if ordered { self.block / 2 } else { self.long_run.min(rest / self.share) };
        long.max(SHORTEST_RUN).min(rest)
    }
}
