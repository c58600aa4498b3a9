//! The two sides of a pivot, and which of them X gets.

use super::Parts;
use super::ties::Ties;
use crate::moves::{shift_left, shift_right, swap};
use crate::sampling::Sample;
use crate::x::{Side, Split};

/// One side of a pivot.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    len: usize,
    /// Its share of an inherited sample, at its front.
    pub(super) sorted: usize,
}

pub(super) struct Sides {
    pub(super) left: Extent,
    pub(super) right: Extent,
}

impl Sides {
    #[inline]
    pub(super) fn new(len: usize, mid: usize, sample: Sample) -> Self {
        let extent = |len, share| Extent { len, sorted: if sample.inherited { share } else { 0 } };
        Self {
            left: extent(mid, sample.pivot),
            right: extent(len - mid - 1, sample.len - sample.pivot - 1),
        }
    }

    #[inline]
    pub(super) fn smaller(&self) -> Side {
        if self.left.len <= self.right.len { Side::Left } else { Side::Right }
    }

    /// The extents of `side` and of the side opposite.
    #[inline]
    fn seen_from(&self, side: Side) -> (Extent, Extent) {
        match side {
            Side::Left => (self.left, self.right),
            Side::Right => (self.right, self.left),
        }
    }

    /// Gives X the larger side if the other is buffer enough, else the smaller, and says which.
    #[inline(always)]
    pub(super) fn sort_one_with_x<T>(
        &self,
        v: &mut [T],
        parts: &mut impl Parts<T>,
    ) -> Option<Side> {
        let fits = |side| {
            let (own, other) = self.seen_from(side);
            // The other side's sample must stay in order, so it is no part of the buffer.
            parts.x_takes(own.len, other.len - other.sorted)
        };
        let side = match (fits(Side::Left), fits(Side::Right)) {
            (false, false) => return None,
            (true, true) if self.smaller() == Side::Right => Side::Left,
            (true, false) => Side::Left,
            (_, true) => Side::Right,
        };
        let (own, other) = self.seen_from(side);
        let mid = self.left.len;
        let start = if side == Side::Left { 0 } else { mid + 1 };
        // A side that needs no buffer, or has ties, is better off as a segment of its own.
        if own.len <= parts.leaf_len().max(own.sorted)
            || parts.x_takes(own.len, 0)
            || Ties::in_sample(&v[start..start + own.sorted], parts).favour_partitioning(own.len)
        {
            return None;
        }

        // The pivot and the other sample step aside, so that segment and buffer are contiguous.
        let aside = 1 + other.sorted;
        let mut run_x = |region: &mut [T]| {
            parts.run_x(Split { region, side, len: own.len, sorted: own.sorted })
        };
        if side == Side::Left {
            let end = v.len() - aside;
            shift_right(&mut v[mid..], aside);
            run_x(&mut v[..end]);
            shift_left(&mut v[mid..], aside);
        } else {
            swap(v, other.sorted, mid);
            run_x(&mut v[aside..]);
            swap(v, other.sorted, mid);
        }
        Some(side)
    }
}
