//! Finding runs, and carrying them on past keys that are out of place.

use core::ops::Range;

use super::search::Walk;
use super::slice::{Slice, precedes};
use crate::orders::Policy;
use crate::tuning::*;

/// How far the pass has come: `..end` is runs, `end..next` is set aside, and `next..n` is unseen.
pub(super) struct Cursor {
    pub(super) end: usize,
    pub(super) next: usize,
    pub(super) n: usize,
}

impl Cursor {
    /// Moves the next `len` keys to the end of the runs.
    #[inline(never)]
    pub(super) fn keep(&mut self, v: &mut dyn Slice, len: usize) {
        if self.end < self.next {
            v.pull_back(self.end, self.next, self.next + len);
        }
        self.end += len;
        self.next += len;
    }

    /// Sets aside the few keys at either end of the sorted block `start..self.end` that belong several
    /// blocks away from it. Each would drag all that it passes through the merges.
    pub(super) fn set_aside_outliers(&mut self, v: &mut dyn Slice, start: usize) {
        let len = self.end - start;
        // Keys within half a long run of their position are jitter, which is worth merging.
        let (most, far) =
            (len / OUTLIERS, (OUTLIERS * len).max((LONG_RUN_ROOTS / 2) << (self.n.ilog2() / 2)));
        let ahead = self.next + far;
        if ahead + 1 < self.n {
            // One of the two witnesses may be an outlier itself.
            let witness = ahead + usize::from(v.is_less(ahead, ahead + 1));
            let outliers = Walk::at(witness).gallop_below(Walk::down(self.end - 1), v, most);
            self.end -= if outliers < most { outliers } else { 0 };
        }
        if let Some(witness) = start.checked_sub(far) {
            let outliers = Walk::up(start).gallop_below(Walk::at(witness), v, most);
            if 0 < outliers && outliers < most {
                v.pull_back(start, start + outliers, self.end);
                self.end -= outliers;
            }
        }
    }
}

/// Keys that never fall, or never rise.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) len: usize,
    descending: bool,
}

impl Run {
    /// The run that `range` starts with.
    #[inline]
    pub(super) fn starting(v: &mut (impl Slice + ?Sized), range: Range<usize>) -> Self {
        let Range { start, end } = range;
        let len = v.scan(start..end, false);
        // Keys that were all equal so far may just as well start a descent.
        if start + len < end
            && (len == 1
                || end - start >= SHORTEST_DESCENT_WITH_TIES && !v.is_less(start, start + len - 1))
        {
            return Self { len: len + v.scan(start + len..end, true), descending: true };
        }
        Self { len, descending: false }
    }

    /// The run that `range`, of two or more keys, ends with.
    pub(super) fn ending(v: &mut dyn Slice, range: Range<usize>) -> Self {
        let descending = v.is_less(range.end - 1, range.end - 2);
        Self { len: 1 + v.scan_back(range.start..range.end - 1, descending), descending }
    }

    /// Takes in the keys of the range `before` it that lead up to it, and counts them.
    pub(super) fn extend_back(&mut self, v: &mut dyn Slice, before: Range<usize>) -> usize {
        let more = v.scan_back(before.start..before.end + 1, self.descending) - 1;
        self.len += more;
        more
    }

    /// Reverses `range`, which holds the run, if that descends.
    #[inline]
    pub(super) fn make_ascend(self, v: &mut (impl Slice + ?Sized), range: Range<usize>) {
        if self.descending {
            v.reverse(range);
        }
    }

    /// Whether the middle half of `range`, which holds the run, is one key.
    pub(super) fn is_flat(self, v: &mut dyn Slice, range: Range<usize>) -> bool {
        let quarter = range.len() / 4;
        !self.precedes(v, range.start + quarter, range.end - 1 - quarter)
    }

    /// Whether the run, which starts the `n` keys, rises, and either goes on past an outlier or is followed by
    /// just a few keys.
    pub(super) fn ends_at_outlier(self, v: &mut dyn Slice, n: usize) -> bool {
        let (len, after) = (self.len, self.len + 1..n.min(self.len + 1 + WITNESSES));
        !self.descending
            && !self.is_flat(v, 0..len)
            && (n - len < WITNESSES
                || !v.is_less(len + 1, len - 2) && v.scan(after.clone(), false) == after.len())
    }

    /// Keeps the run, which comes next, and carries it on while descents are as rare as `policy` asks.
    #[inline(never)]
    pub(super) fn keep(self, v: &mut dyn Slice, at: &mut Cursor, policy: &Policy) {
        let cost = policy.descent_cost;
        let (start, mut credit) = (at.end, CREDIT.start * cost + self.len);
        at.keep(v, self.len);
        // A row of equal keys among others is a sign of repeats, which partitioning deals with better.
        let rises = self.precedes(v, start, at.end - 1);
        while at.next < at.n && at.end - start >= WITNESSES && rises && credit >= cost {
            credit = credit.min(CREDIT.end * cost) - cost;
            if !self.repair(v, start, at) {
                break;
            }
            if at.next < at.n && !self.precedes(v, at.next, at.end - 1) {
                let len = v.scan(at.next..at.n, self.descending);
                at.keep(v, len);
                credit += len;
            }
        }
        self.make_ascend(v, start..at.end);
    }

    /// The next key belongs before the last of the run that began at `start`. Sets aside the one that
    /// is an outlier, or inserts the next if it belongs nearby. Returns false if a new run starts there.
    fn repair(self, v: &mut dyn Slice, start: usize, at: &mut Cursor) -> bool {
        let (last, next) = (at.end - 1, at.next);
        let mut ahead = next..at.n.min(next + WITNESSES);
        if ahead.clone().skip(1).all(|index| self.precedes(v, index, last)) {
            if ahead.all(|index| self.precedes(v, index, at.end - WITNESSES)) {
                return false;
            }
            at.end -= 1;
            return true;
        }
        let (key, back) = (Walk::at(next), Walk::down(last - 1));
        let (a, b) = if self.descending { (back, key) } else { (key, back) };
        let depth = a.gallop_below(b, v, REACH.min(last - start));
        if depth < REACH {
            at.keep(v, 1);
            v.rotate(last - depth, last + 1, last + 2);
        } else {
            at.next += 1;
        }
        true
    }

    fn precedes(self, v: &mut dyn Slice, a: usize, b: usize) -> bool {
        precedes(v, a, b, self.descending)
    }
}
