//! Merging by swaps: whatever stands where the output goes ends up where the input was.

use core::hint::select_unpredictable;
use core::mem;

use quickxsort_core::Context;

/// Merges the runs `from[..mid]` and `from[mid..]` into `to`, which is as long.
///
/// It works from both ends, whose steps do not wait for each other. On random runs that takes the
/// same number of comparisons as working from one.
pub(crate) fn across<T>(from: &mut [T], mid: usize, to: &mut [T], cx: &mut impl Context<T>) {
    let (left, right) = from.split_at_mut(mid);
    let (mut l, mut l_end, mut r, mut r_end) = (0, left.len(), 0, right.len());
    while l < l_end && r < r_end {
        let take_right = cx.is_less(&right[r], &left[l]);
        mem::swap(&mut to[l + r], select_unpredictable(take_right, &mut right[r], &mut left[l]));
        r += usize::from(take_right);
        l += usize::from(!take_right);
        if l == l_end || r == r_end {
            break;
        }
        let (last_left, last_right) = (&mut left[l_end - 1], &mut right[r_end - 1]);
        let take_left = cx.is_less(last_right, last_left);
        mem::swap(
            &mut to[l_end + r_end - 1],
            select_unpredictable(take_left, last_left, last_right),
        );
        l_end -= usize::from(take_left);
        r_end -= usize::from(!take_left);
    }
    let rest = select_unpredictable(l < l_end, &mut left[l..l_end], &mut right[r..r_end]);
    to[l + r..l_end + r_end].swap_with_slice(rest);
}

/// Merges `run` with the run in `v` that follows a gap of `run.len()` elements; or, if `BACKWARD`,
/// that precedes such a gap. The result fills `v`.
pub(crate) fn into_gap<const BACKWARD: bool, T>(
    run: &mut [T],
    v: &mut [T],
    cx: &mut impl Context<T>,
) {
    let at = |len: usize, i: usize| if BACKWARD { len - 1 - i } else { i };
    let (mut taken, mut next, mut out) = (0, run.len(), 0);
    while taken < run.len() && next < v.len() {
        let (outer, inner) = (at(run.len(), taken), at(v.len(), next));
        let take_inner = if BACKWARD {
            cx.is_less(&run[outer], &v[inner])
        } else {
            cx.is_less(&v[inner], &run[outer])
        };
        let Ok([inner, gap]) = v.get_disjoint_mut([inner, at(v.len(), out)]) else {
            unreachable!("the gap stays open while `run` lasts");
        };
        mem::swap(gap, select_unpredictable(take_inner, inner, &mut run[outer]));
        next += usize::from(take_inner);
        taken += usize::from(!take_inner);
        out += 1;
    }
    for (taken, out) in (taken..run.len()).zip(out..) {
        mem::swap(&mut run[at(run.len(), taken)], &mut v[at(v.len(), out)]);
    }
}

/// The paper's simple merge of `v[..mid]` and `v[mid..]`: the shorter run moves to the buffer first.
pub(crate) fn in_place<T>(v: &mut [T], mid: usize, buffer: &mut [T], cx: &mut impl Context<T>) {
    let run = &mut buffer[..mid.min(v.len() - mid)];
    if run.len() == mid {
        from_left(v, run, cx);
    } else {
        run.swap_with_slice(&mut v[mid..]);
        into_gap::<true, T>(run, v, cx);
    }
}

/// [`in_place`] for a first run that is as long as `buffer`.
#[inline]
pub(crate) fn from_left<T>(v: &mut [T], buffer: &mut [T], cx: &mut impl Context<T>) {
    buffer.swap_with_slice(&mut v[..buffer.len()]);
    into_gap::<false, T>(buffer, v, cx);
}
