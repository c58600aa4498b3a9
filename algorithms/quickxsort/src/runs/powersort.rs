//! The order in which runs are merged, which is that of Powersort (Munro and Wild, 2018).
//!
//! Think of a perfectly balanced merge tree over the whole slice. The *power* of the boundary between two runs is the
//! depth in that tree of the highest cut between their midpoints. Merging across the boundaries of greater power first
//! follows the balanced tree as closely as the runs allow, and is nearly optimal for any lengths of runs.

use super::merge::TwoRuns;
use super::slice::Slice;

/// One merge without a buffer can move each element lg n times, so all merges together could take n lg² n moves. Once
/// they have made this many times n lg n, the input is sorted from scratch instead. That keeps the sort in O(n log n).
const BUDGET: usize = 4;

/// The runs at the front of a slice that wait to be merged.
pub(super) struct Pending {
    n: usize,
    /// 1 / n, in units of 2⁻⁶².
    scale: u64,
    /// A stack of all runs but the last: where each starts, and the power of the boundary after it. The powers increase.
    starts: [usize; 64],
    powers: [u8; 64],
    depth: usize,
    /// The start and end of the last run.
    last: (usize, usize),
    /// How many more moves the merges may make.
    budget: usize,
}

impl Pending {
    pub(super) fn new(n: usize) -> Self {
        let budget = n.saturating_mul(BUDGET * (n | 1).ilog2() as usize);
        let scale = (1u64 << 62).div_ceil(n as u64);
        Self { n, scale, starts: [0; _], powers: [0; _], depth: 0, last: (0, 0), budget }
    }

    pub(super) fn within_budget(&self) -> bool {
        self.budget > 0
    }

    /// Adds the run from the end of the last one up to `end`.
    pub(super) fn push(&mut self, v: &mut dyn Slice, end: usize) {
        let (start, mid) = self.last;
        if mid == 0 || mid == end {
            self.last.1 = end;
            return;
        }
        // With one run before and none to come, there is nothing to decide.
        let power = if self.depth == 0 && end == self.n { 0 } else { self.power(start, mid, end) };
        self.merge_down_to(v, power);
        (self.starts[self.depth], self.powers[self.depth]) = (self.last.0, power);
        self.depth += 1;
        self.last = (mid, end);
    }

    /// Adds the rest of the slice as a run, and merges all. Returns false if the budget ran out.
    pub(super) fn finish(&mut self, v: &mut dyn Slice) -> bool {
        self.push(v, self.n);
        self.merge_down_to(v, 0);
        self.within_budget()
    }

    #[inline(never)]
    fn merge_down_to(&mut self, v: &mut dyn Slice, power: u8) {
        while self.depth > 0 && self.powers[self.depth - 1] >= power {
            self.depth -= 1;
            let (start, (mid, end)) = (self.starts[self.depth], self.last);
            if self.within_budget() {
                self.budget = self.budget.saturating_sub(TwoRuns { start, mid, end }.merge(v));
            }
            self.last.0 = start;
        }
    }

    /// The power of the boundary `mid`. It is the first bit in which the two runs' midpoints differ, as fractions of n.
    fn power(&self, start: usize, mid: usize, end: usize) -> u8 {
        let fraction = |twice: usize| twice as u64 * self.scale;
        (fraction(start + mid) ^ fraction(mid + end)).leading_zeros() as u8
    }
}
