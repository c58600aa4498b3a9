//! Merging by swaps: whatever stands where the output goes ends up where the input was.

use core::hint::select_unpredictable;
use core::mem;
use core::ops::Range;

use quickxsort_core::Context;
use quickxsort_core::moves::{shift_left, shift_right};

/// Merges the runs `left` and `right` into `to`, which is as long as both.
///
/// It works from both ends, whose steps do not wait for each other. On random runs that takes the
/// same number of comparisons as working from one.
pub(crate) fn across<T>(left: &mut [T], right: &mut [T], to: &mut [T], cx: &mut impl Context<T>) {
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

/// [`into_gap`] from both ends. The second run first moves to the middle of `v`, which halves the gap.
pub(crate) fn from_both_ends<T>(run: &mut [T], v: &mut [T], cx: &mut impl Context<T>) {
    let (start, len) = (run.len() / 2, v.len() - run.len());
    shift_left(&mut v[start..], len);
    between_gaps(run, v, start..start + len, cx);
}

/// Merges `run` with `v[inner]`, before and after which there are gaps for all of `run`. The result fills `v`.
///
/// It works from both ends for as long as both gaps are open, and then from one.
pub(crate) fn between_gaps<T>(
    run: &mut [T],
    v: &mut [T],
    inner: Range<usize>,
    cx: &mut impl Context<T>,
) {
    let (mut l, mut l_end, mut r, mut r_end) = (0, run.len(), inner.start, inner.end);
    let (mut out, mut out_end) = (0, v.len());
    loop {
        // So many steps from each end can neither use up a run nor close a gap.
        let steps = ((l_end - l).min(r_end - r) / 2).min(r - out).min(out_end - r_end);
        if steps == 0 {
            break;
        }
        let (before, rest) = v.split_at_mut(r);
        let (inner, after) = rest.split_at_mut(r_end - r);
        let (mut i, mut i_end) = (0, inner.len());
        for (front, back) in
            before[out..out + steps].iter_mut().zip(after[..out_end - r_end].iter_mut().rev())
        {
            let take_inner = cx.is_less(&inner[i], &run[l]);
            mem::swap(front, select_unpredictable(take_inner, &mut inner[i], &mut run[l]));
            i += usize::from(take_inner);
            l += usize::from(!take_inner);
            let (last_run, last_inner) = (&mut run[l_end - 1], &mut inner[i_end - 1]);
            let take_run = cx.is_less(last_inner, last_run);
            mem::swap(back, select_unpredictable(take_run, last_run, last_inner));
            l_end -= usize::from(take_run);
            i_end -= usize::from(!take_run);
        }
        (r, r_end, out, out_end) = (r + i, r + i_end, out + steps, out_end - steps);
    }
    shift_right(&mut v[r..out_end], r_end - r);
    into_gap::<false, T>(&mut run[l..l_end], &mut v[out..out_end], cx);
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
