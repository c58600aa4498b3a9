//! The order of the merges: Powersort's (Munro and Wild, 2018), which is nearly optimal for any
//! lengths of runs.

use super::slice::Slice;

/// In-index merges of long runs displace each element up to lg n times. Once they have displaced this
/// many times n lg n, the runs are given up, which keeps the moves within O(n log n).
const BUDGET: usize = 4;

/// The runs at the front of a slice that wait to be merged.
pub(super) struct Pending {
    n: usize,
    /// 1 / n, in units of 2⁻⁶².
    scale: u64,
    /// Where each starts, but the last; and the power of the boundary after it, which increases.
    starts: [usize; 64],
    powers: [u8; 64],
    depth: usize,
    /// The start and end of the last run.
    last: (usize, usize),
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
                self.budget = self.budget.saturating_sub(v.merge(start, mid, end));
            }
            self.last.0 = start;
        }
    }

    /// The first bit in which the midpoints of two neighbouring runs differ, as fractions of n.
    fn power(&self, start: usize, mid: usize, end: usize) -> u8 {
        let fraction = |twice: usize| twice as u64 * self.scale;
        (fraction(start + mid) ^ fraction(mid + end)).leading_zeros() as u8
    }
}
