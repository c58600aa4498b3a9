//! Merges that need little or no room, and pay for that in moves and not in comparisons.

use core::hint::select_unpredictable;

use quickxsort_core::Context;
use quickxsort_core::moves::{rotate, shift_left, shift_right, swap};
use quickxsort_core::search::{bisect, hwang_lin};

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

/// [`key_by_key`] moves the short run once for each of its elements, so it gets no longer one.
const LONGEST_SHORT_RUN: usize = 256;

/// Merges the short run `v[..mid]` into the long one behind it. Its median is placed by binary search and
/// a rotation, until the pieces suit [`key_by_key`].
pub(crate) fn short_into_long<T>(v: &mut [T], mid: usize, cx: &mut impl Context<T>) {
    if mid <= LONGEST_SHORT_RUN {
        return key_by_key(v, mid, cx);
    }
    let median = mid / 2;
    let end = mid + bisect(v.len() - mid, &mut |i| cx.is_less(&v[mid + i], &v[median]));
    rotate(&mut v[median..end], mid - median);
    let place = median + (end - mid);
    short_into_long(&mut v[..place], median, cx);
    short_into_long(&mut v[place + 1..], mid - median - 1, cx);
}

/// Merges the run `v[..short]` into the one behind it, by rotating it past the keys that belong before its first.
fn key_by_key<T>(mut v: &mut [T], mut short: usize, cx: &mut impl Context<T>) {
    while 0 < short && short < v.len() {
        let passed = hwang_lin(short, v.len() - short, &mut |i| cx.is_less(&v[short + i], &v[0]));
        rotate(&mut v[..short + passed], short);
        v = &mut v[passed + 1..];
        short -= 1;
    }
}
