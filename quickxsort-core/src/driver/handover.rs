//! Handing a segment, or one side of a pivot, to X or Z.

use super::{Parts, ties};
use crate::moves::{shift_left, shift_right, swap};
use crate::order::Bounds;
use crate::segment::{Segment, Ties};
use crate::x::{Side, Split};

/// Sorts `v` if Z takes it, or X does without a buffer, and says whether.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn whole<T>(
    v: &mut [T],
    &Segment { sorted, .. }: &Segment,
    bounds: Bounds<'_, T>,
    parts: &mut impl Parts<T>,
) -> bool {
    let len = v.len();
    if len <= parts.leaf_len() {
        parts.sort_leaf_within(v, sorted, bounds);
    } else if parts.x_takes(len, 0) {
        parts.run_x(Split { region: v, side: Side::Left, len, sorted });
    } else {
        return false;
    }
    true
}

/// Gives X the larger side if the other is buffer enough, else the smaller, and closes that side.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn one_side<T>(
    v: &mut [T],
    [left, right]: &mut [Segment; 2],
    parts: &mut impl Parts<T>,
) {
    let mid = left.len();
    // The other side's sample must stay in order, so it is no part of the buffer.
    let fits =
        |own: &Segment, other: &Segment| parts.x_takes(own.len(), other.len() - other.sorted);
    let (side, own, other) = match (fits(left, right), fits(right, left)) {
        // Keys that are set aside as equal must not be mixed into a buffer.
        _ if mid + 1 + right.len() < v.len() => return,
        (false, false) => return,
        (true, true) if left.len() > right.len() => (Side::Left, left, right),
        (true, false) => (Side::Left, left, right),
        (_, true) => (Side::Right, right, left),
    };
    let (len, sorted) = (own.len(), own.sorted);
    let start = if side == Side::Left { 0 } else { mid + 1 };
    // A side that needs no buffer, or has ties, is better off as a segment of its own.
    if len <= parts.leaf_len().max(sorted)
        || parts.x_takes(len, 0)
        || ties::in_sample(&v[start..start + sorted], own.ties, parts) == Ties::Seen
            && len > ties::SHORT
    {
        return;
    }

    // The pivot and the other sample step aside, so that segment and buffer are contiguous.
    let aside = 1 + other.sorted;
    let mut run_x = |region: &mut [T]| parts.run_x(Split { region, side, len, sorted });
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
    own.close();
}
