//! Stable merges of a short run with a neighbour.

use std::mem;

use quickxsort_core::moves::{rotate, swap};

/// Merges `v[..mid]` and `v[mid..]`: through the buffer if the left run fits, and otherwise by one
/// rotation for each of its distinct keys.
pub(super) fn merge<T>(
    mut v: &mut [T],
    mut mid: usize,
    buffer: &mut [T],
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    if let Some(run) = buffer.get_mut(..mid) {
        run.swap_with_slice(&mut v[..mid]);
        let (mut out, mut next) = (0, mid);
        for x in run {
            while next < v.len() && is_less(&v[next], x) {
                swap(v, out, next);
                (out, next) = (out + 1, next + 1);
            }
            mem::swap(&mut v[out], x);
            out += 1;
        }
        return;
    }
    while 0 < mid && mid < v.len() {
        let smaller = v[mid..].partition_point(|x| is_less(x, &v[0]));
        rotate(&mut v[..mid + smaller], mid);
        v = &mut v[smaller..];
        let Some(next) = v.get(mid) else { return };
        let placed = 1 + v[1..mid].partition_point(|x| !is_less(next, x));
        (v, mid) = (&mut v[placed..], mid - placed);
    }
}

/// As [`merge`], for a short right run: seen in a mirror, it is a short left one.
pub(super) fn merge_backward<T>(
    v: &mut [T],
    mid: usize,
    buffer: &mut [T],
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    if mid < v.len() {
        v.reverse();
        merge(v, v.len() - mid, buffer, &mut |a, b| is_less(b, a));
        v.reverse();
    }
}
