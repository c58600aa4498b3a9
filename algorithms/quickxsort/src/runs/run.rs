//! Finding runs, and carrying them on past keys that are out of place.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::Policy;
use super::search::Series;
use super::slice::Slice;
use crate::tuning::*;

/// How far the pass has come. The keys `..end` are in runs, `end..next` have been set aside, and `next..n` are unseen.
pub(super) struct Progress {
    pub(super) end: usize,
    pub(super) next: usize,
    pub(super) n: usize,
}

impl Progress {
    /// Moves the next `len` keys to the end of the runs.
    #[inline(never)]
    pub(super) fn keep(&mut self, v: &mut dyn Slice, len: usize) {
        if self.end < self.next {
            v.pull_back(self.end, self.next, self.next + len);
        }
        self.end += len;
        self.next += len;
    }
}

/// Keys that never fall, or never rise.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) len: usize,
    pub(super) descends: bool,
}

impl Run {
    /// The run that `range` starts with.
    #[inline]
    pub(super) fn starting(v: &mut (impl Slice + ?Sized), range: Range<usize>) -> Self {
        let Range { start, end } = range;
        let len = v.scan(start..end, false);
        // Keys that were all equal so far may just as well start a descent.
        if start + len < end && (len == 1 || !v.is_less(start, start + len - 1)) {
            return Self { len: len + v.scan(start + len..end, true), descends: true };
        }
        Self { len, descends: false }
    }

    /// The run that `range`, of two or more keys, ends with.
    pub(super) fn ending(v: &mut dyn Slice, range: Range<usize>) -> Self {
        let descends = v.is_less(range.end - 1, range.end - 2);
        Self { len: 1 + v.scan_back(range.start..range.end - 1, descends), descends }
    }

    /// Extends the run backwards over the keys `before` it, and returns by how many.
    pub(super) fn extend_back(&mut self, v: &mut dyn Slice, before: Range<usize>) -> usize {
        let more = v.scan_back(before.start..before.end + 1, self.descends) - 1;
        self.len += more;
        more
    }

    /// Reverses `range`, which holds the run, if that descends.
    #[inline]
    pub(super) fn make_ascend(self, v: &mut (impl Slice + ?Sized), range: Range<usize>) {
        if self.descends {
            v.reverse(range);
        }
    }

    /// Whether the middle half of `range`, which holds the run, is one key.
    pub(super) fn is_flat(self, v: &mut dyn Slice, range: Range<usize>) -> bool {
        let quarter = range.len() / 4;
        !self.precedes(v, range.start + quarter, range.end - 1 - quarter)
    }

    /// Moves the run, which starts at `at.next`, to the runs that are kept. It carries it on past interruptions while
    /// those are as rare as `policy` asks.
    #[inline(never)]
    pub(super) fn keep(self, v: &mut dyn Slice, at: &mut Progress, policy: &Policy) {
        let cost = policy.keys_per_descent;
        let (start, mut credit) = (at.end, FREE_DESCENTS * cost + self.len);
        at.keep(v, self.len);
        // A row of equal keys among others is a sign of repeats, which partitioning deals with better.
        let rises = self.precedes(v, start, at.end - 1);
        while at.next < at.n && at.end - start >= WITNESSES && rises && credit >= cost {
            credit = credit.min(SAVED_DESCENTS * cost) - cost;
            if !self.repair(v, start, at) {
                break;
            }
            if at.next < at.n && !self.precedes(v, at.next, at.end - 1) {
                let len = v.scan(at.next..at.n, self.descends);
                at.keep(v, len);
                credit += len;
            }
        }
        self.make_ascend(v, start..at.end);
    }

    /// Deals with an interruption: the next key belongs before the last key of the run that began at `start`.
    ///
    /// If the keys after it do too, then the last key is an outlier and is set aside; or a new run has started, and this
    /// returns false. Otherwise the next key is the outlier. It is inserted if it belongs nearby, and else set aside.
    fn repair(self, v: &mut dyn Slice, start: usize, at: &mut Progress) -> bool {
        let (last, next) = (at.end - 1, at.next);
        let mut ahead = next..at.n.min(next + WITNESSES);
        if ahead.clone().skip(1).all(|index| self.precedes(v, index, last)) {
            if ahead.all(|index| self.precedes(v, index, at.end - WITNESSES)) {
                return false;
            }
            at.end -= 1;
            return true;
        }
        let (key, back) = (Series::at(next), Series::down(last - 1));
        let (a, b) = if self.descends { (back, key) } else { (key, back) };
        let depth = a.gallop_below(b, v, REACH.min(last - start));
        if depth < REACH {
            at.keep(v, 1);
            v.rotate(last - depth, last + 1, last + 2);
        } else {
            at.next += 1;
        }
        true
    }

    /// Whether the key at `a` belongs before that at `b`, in the direction of the run.
    #[inline(never)]
    fn precedes(self, v: &mut dyn Slice, a: usize, b: usize) -> bool {
        let (a, b) = select_unpredictable(self.descends, (b, a), (a, b));
        v.is_less(a, b)
    }
}
