//! The order of the merges: Powersort's (Munro and Wild, 2018), which is nearly optimal for any
//! lengths of runs.

use super::Sorter;

/// In-place merges of long runs displace each element up to lg n times. Once they have displaced this
/// many times n lg n, the runs are given up, which keeps the moves within O(n log n).
const BUDGET: usize = 4;

/// The runs at the front of a slice that wait to be merged.
pub(super) struct Runs {
    n: usize,
    /// Where each starts, but the last; and the power of the boundary after it, which increases.
    starts: [usize; usize::BITS as usize],
    powers: [u8; usize::BITS as usize],
    depth: usize,
    last: (usize, usize),
    budget: usize,
}

impl Runs {
    #[inline]
    pub(super) fn new(n: usize) -> Self {
        let budget = n.saturating_mul(BUDGET * n.ilog2() as usize);
        Self { n, starts: [0; _], powers: [0; _], depth: 0, last: (0, 0), budget }
    }

    #[inline]
    pub(super) fn within_budget(&self) -> bool {
        self.budget > 0
    }

    /// Adds the run from the end of the last one up to `end`.
    #[inline]
    pub(super) fn push<T>(&mut self, v: &mut [T], end: usize, sorter: &mut impl Sorter<T>) {
        self.push_with(end, &mut |start, mid, end| sorter.merge(&mut v[start..end], mid - start));
    }

    /// Adds the rest of `v` as a run, and merges all.
    #[inline]
    pub(super) fn finish<T>(&mut self, v: &mut [T], sorter: &mut impl Sorter<T>) {
        if self.last.1 > 0 {
            self.push(v, self.n, sorter);
            self.push(v, usize::MAX, sorter);
        }
        if !self.within_budget() {
            sorter.afresh(v);
        }
    }

    fn push_with(&mut self, end: usize, merge: &mut dyn FnMut(usize, usize, usize) -> usize) {
        let (mut start, mid) = self.last;
        if end == mid || mid == 0 {
            self.last.1 = end;
            return;
        }
        // With one run before and none to come, there is nothing to decide.
        let only = self.depth == 0 && end == self.n;
        let power = if end > self.n || only { 0 } else { self.power(start, mid, end) };
        while self.depth > 0 && self.powers[self.depth - 1] >= power {
            self.depth -= 1;
            if self.within_budget() {
                self.budget = self.budget.saturating_sub(merge(self.starts[self.depth], start, mid));
            }
            start = self.starts[self.depth];
        }
        (self.starts[self.depth], self.powers[self.depth]) = (start, power);
        self.depth += 1;
        self.last = (mid, end);
    }

    /// The first bit in which the midpoints of two neighbouring runs differ, as fractions of n.
    fn power(&self, start: usize, mid: usize, end: usize) -> u8 {
        let fraction = |twice: usize| (((twice as u128) << (usize::BITS - 1)) / self.n as u128) as usize;
        (fraction(start + mid) ^ fraction(mid + end)).leading_zeros() as u8
    }
}
