//! Finding runs, and carrying them on past keys that are out of place.

use core::ops::Range;

use super::keys::{Keys, precedes};
use super::search::Walk;
use super::{SHORTEST_RUN, Tuning};

/// This many keys on either side of a descent decide whether one of them is astray, or a run ends.
const WITNESSES: usize = 4;

/// A key that belongs among the last so many of a run is inserted, which costs less than sorting it.
const REACH: usize = 32;

/// How many descents a run has in hand at first, and at most.
const FIRST_CREDIT: usize = 8;
const MOST_CREDIT: usize = 64;

/// How far the pass has come: `..end` is runs, `end..next` is set aside, and `next..n` is unseen.
pub(super) struct Cursor {
    pub(super) end: usize,
    pub(super) next: usize,
    pub(super) n: usize,
}

impl Cursor {
    /// Moves the next `len` keys to the end of the runs.
    #[inline(never)]
    pub(super) fn keep(&mut self, keys: &mut dyn Keys, len: usize) {
        if self.end < self.next {
            keys.pull_back(self.end, self.next, self.next + len);
        }
        self.end += len;
        self.next += len;
    }

    /// Sets aside the few keys at either end of the sorted block `start..self.end` that belong several
    /// blocks away from it. Each would drag all that it passes through the merges.
    pub(super) fn drop_strays(&mut self, keys: &mut dyn Keys, start: usize) {
        let len = self.end - start;
        let (most, far) = (len / 4, (4 * len).max(8 << (self.n.ilog2() / 2)));
        let ahead = self.next + far;
        if ahead + 1 < self.n {
            // One of the two witnesses may be astray itself.
            let witness = ahead + usize::from(keys.is_less(ahead, ahead + 1));
            let strays = Walk::at(witness).gallop_below(Walk::down(self.end - 1), keys, most);
            self.end -= if strays < most { strays } else { 0 };
        }
        if let Some(witness) = start.checked_sub(far) {
            let strays = Walk::up(start).gallop_below(Walk::at(witness), keys, most);
            if 0 < strays && strays < most {
                keys.pull_back(start, start + strays, self.end);
                self.end -= strays;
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
    /// The run that `places` start with.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn starting(keys: &mut (impl Keys + ?Sized), places: Range<usize>) -> Self {
        let Range { start, end } = places;
        let len = keys.scan(start..end, false);
        // Keys that were all equal so far may just as well start a descent.
        if start + len < end
            && (len == 1 || end - start > 4 * SHORTEST_RUN && !keys.is_less(start, start + len - 1))
        {
            return Self { len: len + keys.scan(start + len..end, true), descending: true };
        }
        Self { len, descending: false }
    }

    /// The run that `places`, of which there are two or more, end with.
    pub(super) fn ending(keys: &mut dyn Keys, places: Range<usize>) -> Self {
        let descending = keys.is_less(places.end - 1, places.end - 2);
        Self { len: 1 + keys.scan_back(places.start..places.end - 1, descending), descending }
    }

    /// Takes in those of the places `before` it that lead up to it, and counts them.
    pub(super) fn extend_back(&mut self, keys: &mut dyn Keys, before: Range<usize>) -> usize {
        let more = keys.scan_back(before.start..before.end + 1, self.descending) - 1;
        self.len += more;
        more
    }

    /// Reverses `places`, which hold the run, if that descends.
    #[cfg_attr(optimised, inline(always))]
    pub(super) fn make_ascend(self, keys: &mut (impl Keys + ?Sized), places: Range<usize>) {
        if self.descending {
            keys.reverse(places);
        }
    }

    /// Whether the middle half of `places`, which hold the run, is one key.
    pub(super) fn is_flat(self, keys: &mut dyn Keys, places: Range<usize>) -> bool {
        let quarter = places.len() / 4;
        !self.precedes(keys, places.start + quarter, places.end - 1 - quarter)
    }

    /// Keeps the run, which comes next, and carries it on while descents are as rare as `tuning` asks.
    #[inline(never)]
    pub(super) fn keep(self, keys: &mut dyn Keys, at: &mut Cursor, tuning: &Tuning) {
        // A false start costs a short input more of its time.
        let descents = at.n.checked_div(tuning.short).map_or(FIRST_CREDIT, |n| n.min(FIRST_CREDIT));
        let cost = tuning.descent_cost;
        let (start, mut credit) = (at.end, descents * cost + self.len);
        at.keep(keys, self.len);
        // A row of equal keys among others is a sign of repeats, which partitioning deals with better.
        let rises = self.precedes(keys, start, at.end - 1);
        while at.next < at.n && at.end - start >= WITNESSES && rises && credit >= cost {
            credit = credit.min(MOST_CREDIT * cost) - cost;
            if !self.mend(keys, start, at) {
                break;
            }
            if at.next < at.n && !self.precedes(keys, at.next, at.end - 1) {
                let len = keys.scan(at.next..at.n, self.descending);
                at.keep(keys, len);
                credit += len;
            }
        }
        self.make_ascend(keys, start..at.end);
    }

    /// The next key belongs before the last of the run that began at `start`. Sets aside the one that
    /// is astray, or inserts the next if its place is near. Returns false if a new run starts there.
    fn mend(self, keys: &mut dyn Keys, start: usize, at: &mut Cursor) -> bool {
        let (last, next) = (at.end - 1, at.next);
        let mut ahead = next..at.n.min(next + WITNESSES);
        if ahead.clone().skip(1).all(|place| self.precedes(keys, place, last)) {
            if ahead.all(|place| self.precedes(keys, place, at.end - WITNESSES)) {
                return false;
            }
            at.end -= 1;
            return true;
        }
        let (key, back) = (Walk::at(next), Walk::down(last - 1));
        let (a, b) = if self.descending { (back, key) } else { (key, back) };
        let depth = a.gallop_below(b, keys, REACH.min(last - start));
        if depth < REACH {
            at.keep(keys, 1);
            keys.rotate(last - depth, last + 1, last + 2);
        } else {
            at.next += 1;
        }
        true
    }

    fn precedes(self, keys: &mut dyn Keys, a: usize, b: usize) -> bool {
        precedes(keys, a, b, self.descending)
    }
}
