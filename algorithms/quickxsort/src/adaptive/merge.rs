//! Merging two adjacent runs in place, by cutting them into merges that fit a buffer on the stack.

use super::keys::Keys;
use super::search::Walk;
#[cfg(feature = "rayon")]
use {super::Input, crate::orders::Tuned};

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
    fn overlap(self, keys: &mut dyn Keys) -> Self {
        let Self { start, mid, end } = self;
        if self.shorter() == 0 || !keys.is_less(mid, mid - 1) {
            return Self { start: mid, mid, end: mid };
        }
        let before =
            1 + Walk::at(mid).gallop_below(Walk::down(mid.wrapping_sub(2)), keys, mid - start - 1);
        let after = 1 + Walk::up(mid + 1).gallop_below(Walk::at(mid - 1), keys, end - mid - 1);
        Self { start: mid - before, mid, end: mid + after }
    }

    /// Merges them in pieces of up to `longest` keys. Returns how many the cuts displaced.
    fn merge(mut self, keys: &mut dyn Keys, longest: usize) -> usize {
        let mut displaced = 0;
        while self.shorter() > 0 {
            if self.len() <= longest {
                keys.merge_piece(self.start, self.mid, self.end);
                break;
            }
            let ([low, high], moved) = self.cut(keys);
            let shorter;
            (shorter, self) = if low.len() <= high.len() { (low, high) } else { (high, low) };
            displaced += moved + shorter.merge(keys, longest);
        }
        displaced
    }

    /// Makes two merges of one, and counts the keys displaced.
    fn cut(self, keys: &mut dyn Keys) -> ([Self; 2], usize) {
        let (Self { start, mid, end }, shorter) = (self, self.shorter());
        // The last keys of the left run, from `from`, change places with those of the right up to `to`.
        let (from, to);
        let (left, right) = (Walk::down(mid - 1), Walk::up(mid));
        let (mut placed_low, mut placed_high) = (0, 0);
        if shorter / 4 > self.len() / shorter {
            // With equal numbers, the rotation is a plain swap.
            let count = right.bisect_below(left, keys, shorter);
            (from, to) = (mid - count, mid + count);
        } else if shorter == mid - start {
            // That would hardly shorten a very uneven merge, so the shorter run's median is placed.
            (from, placed_high) = (start + shorter / 2, 1);
            to = mid + right.bisect_below(Walk::at(from), keys, end - mid);
        } else {
            (to, placed_low) = (mid + shorter / 2 + 1, 1);
            from = mid - Walk::at(to - 1).bisect_below(left, keys, mid - start);
        }
        keys.rotate(from, mid, to);
        let cut = from + (to - mid);
        let low = Self { start, mid: from, end: cut - placed_low };
        ([low, Self { start: cut + placed_high, mid: to, end }], to - from)
    }
}

/// Merges the runs `..mid` and `mid..end`, as [`Pair::merge`] does.
#[inline(never)]
pub(super) fn whole(keys: &mut dyn Keys, mid: usize, end: usize, longest: usize) -> usize {
    Pair { start: 0, mid, end }.overlap(keys).merge(keys, longest)
}

/// The part of the runs `v[..mid]` and `v[mid..]` that is not in place already.
#[cfg(feature = "rayon")]
pub(crate) fn overlap_of<T>(v: &mut [T], mid: usize, order: &mut impl Tuned<T>) -> Pair {
    Pair { start: 0, mid, end: v.len() }.overlap(&mut Input { v, order })
}

/// Makes two merges of `runs`, neither of which is empty, and counts the keys displaced.
#[cfg(feature = "rayon")]
pub(crate) fn cut_in_two<T>(
    v: &mut [T],
    runs: Pair,
    order: &mut impl Tuned<T>,
) -> ([Pair; 2], usize) {
    runs.cut(&mut Input { v, order })
}
