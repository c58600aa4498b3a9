//! Merging two adjacent runs in place, by cutting them into merges that fit a buffer on the stack.

use super::search::Series;
use super::slice::Slice;

/// The runs `start..mid` and `mid..end`.
#[derive(Clone, Copy)]
pub(super) struct TwoRuns {
    pub(super) start: usize,
    pub(super) mid: usize,
    pub(super) end: usize,
}

impl TwoRuns {
    fn len(self) -> usize {
        self.end - self.start
    }

    fn shorter(self) -> usize {
        (self.mid - self.start).min(self.end - self.mid)
    }

    /// The part of the runs that is not in place already. The search starts where they meet.
    fn overlap(self, v: &mut dyn Slice) -> Self {
        let Self { start, mid, end } = self;
        if self.shorter() == 0 || !v.is_less(mid, mid - 1) {
            return Self { start: mid, mid, end: mid };
        }
        let before =
            1 + Series::at(mid).gallop_below(Series::down(mid.wrapping_sub(2)), v, mid - start - 1);
        let after = 1 + Series::up(mid + 1).gallop_below(Series::at(mid - 1), v, end - mid - 1);
        Self { start: mid - before, mid, end: mid + after }
    }

    /// Merges the runs, and returns how many keys the rotations moved.
    #[inline(never)]
    pub(super) fn merge(self, v: &mut dyn Slice) -> usize {
        self.overlap(v).merge_in_pieces(v)
    }

    fn merge_in_pieces(mut self, v: &mut dyn Slice) -> usize {
        let mut displaced = 0;
        while self.shorter() > 0 {
            if self.len() <= v.longest_piece() {
                v.merge_piece(self.start, self.mid, self.end);
                break;
            }
            let ([low, high], moved) = self.cut(v);
            let shorter;
            (shorter, self) = if low.len() <= high.len() { (low, high) } else { (high, low) };
            displaced += moved + shorter.merge_in_pieces(v);
        }
        displaced
    }

    /// Cuts the merge into two shorter ones by a rotation, and returns them with the number of keys that it moved.
    fn cut(self, v: &mut dyn Slice) -> ([Self; 2], usize) {
        let (Self { start, mid, end }, shorter) = (self, self.shorter());
        // The last keys of the left run, from `from`, change places with those of the right up to `to`.
        let (from, to);
        let (left, right) = (Series::down(mid - 1), Series::up(mid));
        let (mut placed_low, mut placed_high) = (0, 0);
        if shorter > self.len() / shorter {
            // As many keys move from the left run as from the right, so the rotation is a plain swap.
            let count = right.bisect_below(left, v, shorter);
            (from, to) = (mid - count, mid + count);
        } else if shorter == mid - start {
            // If one run has under √n keys, that would hardly shorten the merge. So its median is put in its place.
            (from, placed_high) = (start + shorter / 2, 1);
            to = mid + right.bisect_below(Series::at(from), v, end - mid);
        } else {
            (to, placed_low) = (mid + shorter / 2 + 1, 1);
            from = mid - Series::at(to - 1).bisect_below(left, v, mid - start);
        }
        v.rotate(from, mid, to);
        let cut = from + (to - mid);
        let low = Self { start, mid: from, end: cut - placed_low };
        ([low, Self { start: cut + placed_high, mid: to, end }], to - from)
    }
}
