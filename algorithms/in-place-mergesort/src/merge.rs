//! Merges that need little or no room, and pay for that in moves and not in comparisons.

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::Context;
use quickxsort_core::moves::{rotate, shift_left, shift_right, swap};
use quickxsort_core::search::bisect;

/// Merges the runs `v[gap..mid]` and `v[mid..]` into the front of `v`. Whenever the output catches up
/// with the first run, that moves up into the room which the second has left.
pub(crate) fn into_small_gap<T>(v: &mut [T], gap: usize, mid: usize, cx: &mut impl Context<T>) {
    let (mut out, mut l, mut l_end, mut r) = (0, gap, mid, mid);
    while l < l_end && r < v.len() {
        if out == l {
            shift_right(&mut v[l..r], l_end - l);
            (l, l_end) = (l + gap, r);
        }
        let take_right = cx.is_less(&v[r], &v[l]);
        swap(v, out, select_unpredictable(take_right, r, l));
        r += usize::from(take_right);
        l += usize::from(!take_right);
        out += 1;
    }
    let rest = if l < l_end { l..l_end } else { r..v.len() };
    shift_left(&mut v[out..rest.end], rest.len());
}

/// Hwang and Lin's merge moves the short run once for each of its elements, so it gets no longer one.
const LONGEST_SHORT_RUN: usize = 256;

/// Merges the short run `v[..mid]` into the long one behind it. Its median is placed by binary search and
/// a rotation, until the pieces suit [`hwang_lin`].
pub(crate) fn short_into_long<T>(v: &mut [T], mid: usize, cx: &mut impl Context<T>) {
    if mid <= LONGEST_SHORT_RUN {
        return hwang_lin(v, mid, cx);
    }
    let median = mid / 2;
    let end = first_not_below(v, median, mid..v.len(), cx);
    rotate(&mut v[median..end], mid - median);
    let place = median + (end - mid);
    short_into_long(&mut v[..place], median, cx);
    short_into_long(&mut v[place + 1..], mid - median - 1, cx);
}

/// Hwang and Lin's merge (1972): each key of the short run strides along the long one, and then bisects
/// its last stride. For m and n elements that takes at most m (lg(n / m) + 2) comparisons.
fn hwang_lin<T>(mut v: &mut [T], mut short: usize, cx: &mut impl Context<T>) {
    while 0 < short && short < v.len() {
        let stride = 1 << ((v.len() - short) / short).max(1).ilog2();
        let mut start = short;
        while start + stride <= v.len() && cx.is_less(&v[start + stride - 1], &v[0]) {
            start += stride;
        }
        let end = first_not_below(v, 0, start..v.len().min(start + stride - 1), cx);
        rotate(&mut v[..end], short);
        v = &mut v[end - short + 1..];
        short -= 1;
    }
}

/// The first of `places` whose key is not below that at `key`, or their end.
fn first_not_below<T>(
    v: &[T],
    key: usize,
    places: Range<usize>,
    cx: &mut impl Context<T>,
) -> usize {
    places.start + bisect(places.len(), &mut |i| cx.is_less(&v[places.start + i], &v[key]))
}
