//! Merging two adjacent runs in place, by cutting them into merges that fit a buffer on the stack.

use super::search::Walk;
use super::slice::Slice;
use crate::tuning::UNEVEN;

/// The runs `start..mid` and `mid..end`.
#[derive(Clone, Copy)]
pub(crate) struct Pair {
    pub(crate) start: usize,
    pub(crate) mid: usize,
    pub(crate) end: usize,
}

impl Pair {
    pub(crate) fn len(self) -> usize {
        self.end - self.start
    }

    pub(crate) fn shorter(self) -> usize {
        (self.mid - self.start).min(self.end - self.mid)
    }

    /// The part that is not in place already, sought from where the runs meet.
    pub(super) fn overlap(self, v: &mut dyn Slice) -> Self {
        let Self { start, mid, end } = self;
        if self.shorter() == 0 || !v.is_less(mid, mid - 1) {
            return Self { start: mid, mid, end: mid };
        }
        let before =
            1 + Walk::at(mid).gallop_below(Walk::down(mid.wrapping_sub(2)), v, mid - start - 1);
        let after = 1 + Walk::up(mid + 1).gallop_below(Walk::at(mid - 1), v, end - mid - 1);
        Self { start: mid - before, mid, end: mid + after }
    }

    /// Merges them in pieces of up to `longest` keys. Returns how many the cuts displaced.
    fn merge(mut self, v: &mut dyn Slice, longest: usize) -> usize {
        let mut displaced = 0;
        while self.shorter() > 0 {
            if self.len() <= longest {
                v.merge_piece(self.start, self.mid, self.end);
                break;
            }
            let ([low, high], moved) = self.cut(v);
            let shorter;
            (shorter, self) = if low.len() <= high.len() { (low, high) } else { (high, low) };
            displaced += moved + shorter.merge(v, longest);
        }
        displaced
    }

    /// Makes two merges of one, and counts the keys displaced.
    pub(super) fn cut(self, v: &mut dyn Slice) -> ([Self; 2], usize) {
        let (Self { start, mid, end }, shorter) = (self, self.shorter());
        // The last keys of the left run, from `from`, change places with those of the right up to `to`.
        let (from, to);
        let (left, right) = (Walk::down(mid - 1), Walk::up(mid));
        let (mut placed_low, mut placed_high) = (0, 0);
        if shorter / UNEVEN > self.len() / shorter {
            // With equal numbers, the rotation is a plain swap.
            let count = right.bisect_below(left, v, shorter);
            (from, to) = (mid - count, mid + count);
        } else if shorter == mid - start {
            // That would hardly shorten a very uneven merge, so the shorter run's median is placed.
            (from, placed_high) = (start + shorter / 2, 1);
            to = mid + right.bisect_below(Walk::at(from), v, end - mid);
        } else {
            (to, placed_low) = (mid + shorter / 2 + 1, 1);
            from = mid - Walk::at(to - 1).bisect_below(left, v, mid - start);
        }
        v.rotate(from, mid, to);
        let cut = from + (to - mid);
        let low = Self { start, mid: from, end: cut - placed_low };
        ([low, Self { start: cut + placed_high, mid: to, end }], to - from)
    }
}

/// Merges what overlaps of `runs`, as [`Pair::merge`] does.
#[inline(never)]
pub(super) fn whole(v: &mut dyn Slice, runs: Pair, longest: usize) -> usize {
    runs.overlap(v).merge(v, longest)
}
