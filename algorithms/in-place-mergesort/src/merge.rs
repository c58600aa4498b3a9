//! Merges that need little or no room, and pay for that in moves and not in comparisons.

use core::hint::select_unpredictable;

use quickxsort_core::Context;
use quickxsort_core::moves::{rotate, shift_left, shift_right, swap};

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

/// Merges the short run `v[..mid]` into the long one behind it: places its median by binary search
/// and a rotation, and recurses. For m and n elements that takes m lg(n / m) + O(m) comparisons, as
/// Hwang and Lin's merge does, and O(n log m) moves.
pub(crate) fn by_rotations<T>(v: &mut [T], mid: usize, cx: &mut impl Context<T>) {
    if mid == 0 || mid == v.len() {
        return;
    }
    let (median, mut low, mut high) = (mid / 2, mid, v.len());
    while low < high {
        let probe = low + (high - low) / 2;
        (low, high) =
            if cx.is_less(&v[probe], &v[median]) { (probe + 1, high) } else { (low, probe) };
    }
    rotate(&mut v[median..low], mid - median);
    let place = median + (low - mid);
    by_rotations(&mut v[..place], median, cx);
    by_rotations(&mut v[place + 1..], mid - median - 1, cx);
}
