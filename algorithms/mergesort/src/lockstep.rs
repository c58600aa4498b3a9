//! Ping-pong Mergesort with many leaves and merges at once.
//!
//! It has the recursion tree of `ping_pong.rs`, but descends into several neighbouring runs together. So the base
//! case gets many leaves in one call, and core's kernel many merges of one level. Runs are given by their *cuts*:
//! run `i` is `v[cuts[i]..cuts[i + 1]]`.

use quickxsort_core::Context;
use quickxsort_core::conditional::swap_if;
use quickxsort_core::lockstep::merge::{self as kernel, Long};
use quickxsort_core::lockstep::{MOST, capacity};
use quickxsort_core::moves::shift_left;
use quickxsort_core::search::bisect;

use crate::merge;
use crate::ping_pong::middle;

/// More than two runs descend together while they have up to this many bytes, so that they stay in the second-level
/// cache from one level to the next.
const TOGETHER: usize = 128 << 10;

/// A merge that has no partner is cut in two if it is longer than this. The cut wastes about lg n comparisons, which
/// the runner's exact expectations leave out. Those go up to this length.
pub const LONGEST_UNCUT: usize = 1 << 14;

/// How runs get from the segment to the buffer and back. QuickMergesort swaps them, and the Mergesort that it is
/// measured against, which has a buffer of its own, copies them.
///
/// The safety of that one, in the baselines' `external_mergesort.rs`, rests on how [`sort`] calls these. Leaves are
/// sorted in the segment. Once a run is in the buffer, neither it nor its old places are touched until it is merged back.
pub trait Moves {
    /// Moves the elements of `from` to `to`.
    fn run<T>(from: &mut [T], to: &mut [T]);
    /// Merges each two neighbouring runs of `from` into the same places of `to`. There are up to [`MOST`] such pairs.
    fn level<T>(from: &mut [T], to: &mut [T], cuts: &[usize], cx: &mut impl Context<T>);
    /// Merges `run` with the run in `v` that follows a gap of `run.len()` elements.
    fn into_gap<T>(run: &mut [T], v: &mut [T], cx: &mut impl Context<T>);
}

/// [`Mergesort::sort_plainly`](crate::Mergesort::sort_plainly) in lockstep.
pub fn sort<M: Moves, T>(v: &mut [T], sorted: usize, buffer: &mut [T], cx: &mut impl Context<T>) {
    if buffer.len() >= v.len() || v.len() <= cx.leaf_len().max(sorted) {
        return ping_pong::<M, T>(v, &[0, v.len()], sorted, buffer, false, cx);
    }
    let (left, right) = v.split_at_mut(v.len() / 2);
    sort::<M, T>(right, sorted.saturating_sub(left.len()), buffer, cx);
    let run = &mut buffer[..left.len()];
    ping_pong::<M, T>(left, &[0, run.len()], sorted, run, true, cx);
    M::into_gap(run, v, cx);
}

/// Sorts each run of `v`, whose first `sorted` elements are in order. The runs number a power of two. The results
/// land in `v`, or if `across` in the same places of the buffer.
fn ping_pong<M: Moves, T>(
    v: &mut [T],
    cuts: &[usize],
    sorted: usize,
    buffer: &mut [T],
    across: bool,
    cx: &mut impl Context<T>,
) {
    let (runs, span) = (cuts.len() - 1, cuts[0]..cuts[cuts.len() - 1]);
    let has_no_base = cx.leaf_len() == 1 && sorted <= span.start;
    let leaf_len = if has_no_base { 4 } else { cx.leaf_len() };
    let is_leaf = |run: &[usize]| run[1] - run[0] <= leaf_len || run[1] <= sorted;
    if cuts.windows(2).all(is_leaf) {
        if has_no_base {
            up_to_four(v, cuts, cx)
        } else {
            leaves(v, cuts, sorted, cx)
        }
        if across {
            M::run(&mut v[span.clone()], &mut buffer[span]);
        }
        return;
    }
    let mut count = runs.min(MOST);
    while count > 2 && (span.len() >> runs.ilog2()) * size_of::<T>() > TOGETHER >> count.ilog2() {
        count /= 2;
    }
    let halves = &mut [0; 2 * MOST + 1][..=2 * count];
    for first in (0..runs).step_by(count) {
        halves[0] = cuts[first];
        for (ends, run) in halves[1..].as_chunks_mut().0.iter_mut().zip(cuts[first..].windows(2)) {
            let (len, sorted) = (run[1] - run[0], sorted.saturating_sub(run[0]));
            // A leaf among longer runs is merged with an empty run.
            *ends = [run[0] + if is_leaf(run) { len } else { middle(len, sorted) }, run[1]];
        }
        ping_pong::<M, T>(v, halves, sorted, buffer, !across, cx);
        if across { M::level(v, buffer, halves, cx) } else { M::level(buffer, v, halves, cx) }
    }
}

/// Sorts the leaves of `v` that have these `ends`. Its first `sorted` elements are in order.
pub(crate) fn all_leaves<T>(
    v: &mut [T],
    mut ends: impl Iterator<Item = usize>,
    sorted: usize,
    cx: &mut impl Context<T>,
) {
    let mut cuts = [0; MOST + 1];
    while cx.leaf_len() > 1 && cuts[0] < v.len() {
        let count = cuts[1..].iter_mut().zip(&mut ends).map(|(cut, end)| *cut = end).count();
        leaves(v, &cuts[..=count], sorted, cx);
        cuts[0] = cuts[count];
    }
}

fn leaves<T>(v: &mut [T], mut cuts: &[usize], sorted: usize, cx: &mut impl Context<T>) {
    while let &[start, end, ..] = cuts
        && start < sorted
    {
        cx.sort_leaf(&mut v[start..end], sorted - start);
        cuts = &cuts[1..];
    }
    cx.sort_leaves(v, cuts);
}

/// Mergesort on runs of up to four elements, in place. Whether the last merge of one takes its last step cannot be
/// predicted, so those that do are put on a list.
#[inline(never)]
fn up_to_four<T>(v: &mut [T], cuts: &[usize], cx: &mut impl Context<T>) {
    let mut order = |a: &mut T, b: &mut T| {
        let is_inverted = cx.is_less(b, a);
        swap_if(is_inverted, a, b);
        is_inverted
    };
    let (mut list, mut open) = ([0; 2 * MOST], 0);
    for (i, run) in (0u8..).zip(cuts.windows(2)) {
        list[open] = i;
        open += usize::from(match &mut v[run[0]..run[1]] {
            [a, b] => {
                order(a, b);
                false
            }
            [a, b, c] => {
                order(b, c);
                order(a, b)
            }
            [a, b, c, d] => {
                order(a, b);
                order(c, d);
                // After a step from each end, the middle two are in order if they come from one run.
                let (front, back) = (order(a, c), order(b, d));
                swap_if(front | back, b, c);
                front == back
            }
            _ => false,
        });
    }
    for &i in &list[..open] {
        if let [_, b, c, ..] = &mut v[cuts[usize::from(i)]..] {
            order(b, c);
        }
    }
}

/// Exchanges each element with the one that stands where it goes.
pub(crate) struct Swaps;

impl Moves for Swaps {
    #[inline]
    fn run<T>(from: &mut [T], to: &mut [T]) {
        from.swap_with_slice(to);
    }

    fn level<T>(from: &mut [T], to: &mut [T], cuts: &[usize], cx: &mut impl Context<T>) {
        let (merges, len) = (cuts.len() / 2, cuts[cuts.len() - 1] - cuts[0]);
        let merge = |i: usize| Long {
            left: cuts[i]..cuts[i + 1],
            right: cuts[i + 1]..cuts[i + 2],
            out: cuts[i]..cuts[i + 2],
        };
        let mut pair = match merges {
            1 if len <= LONGEST_UNCUT => return finish(from, to, merge(0), cx),
            1 => cut(from, from, merge(0), cx),
            _ if (1..=capacity::<T>()).contains(&len) => {
                return kernel::short(from, to, cuts, &mut comparator(cx));
            }
            2 => [merge(0), merge(2)],
            _ => {
                let mid = merges.next_power_of_two();
                Self::level(from, to, &cuts[..=mid], cx);
                return Self::level(from, to, &cuts[mid..], cx);
            }
        };
        kernel::long(from, to, &mut pair, false, cx.pointer(), &mut comparator(cx));
        pair.into_iter().for_each(|rest| finish(from, to, rest, cx));
    }

    fn into_gap<T>(run: &mut [T], v: &mut [T], cx: &mut impl Context<T>) {
        if v.len() <= LONGEST_UNCUT {
            return merge::from_both_ends(run, v, cx);
        }
        let whole = Long { left: 0..run.len(), right: run.len()..v.len(), out: 0..v.len() };
        let mut pair = cut(run, v, whole, cx);
        for Long { left, right, out } in &mut pair {
            let start = out.start + left.len() / 2;
            shift_left(&mut v[start..right.end], right.len());
            *right = start..start + right.len();
        }
        kernel::long(run, v, &mut pair, true, cx.pointer(), &mut comparator(cx));
        for Long { left, right, out } in pair {
            let inner = right.start - out.start..right.end - out.start;
            merge::between_gaps(&mut run[left], &mut v[out], inner, cx);
        }
    }
}

#[inline(never)]
fn finish<T>(
    from: &mut [T],
    to: &mut [T],
    Long { left, right, out }: Long,
    cx: &mut impl Context<T>,
) {
    let (low, high) = from[..right.end].split_at_mut(right.start);
    merge::across(&mut low[left], high, &mut to[out], cx);
}

/// Cuts a merge into one for its lesser elements and one for its greater, by a binary search. Its runs lie in `first`
/// and `second`.
pub fn cut<T>(
    first: &[T],
    second: &[T],
    Long { left, right, out }: Long,
    cx: &mut impl Context<T>,
) -> [Long; 2] {
    let half = left.len().min(right.len());
    let taken = bisect(half, &mut |i| {
        !cx.is_less(&second[right.start + half - 1 - i], &first[left.start + i])
    });
    let (l, r, mid) = (left.start + taken, right.start + half - taken, out.start + half);
    [
        Long { left: left.start..l, right: right.start..r, out: out.start..mid },
        Long { left: l..left.end, right: r..right.end, out: mid..out.end },
    ]
}

/// One closure type for all callers, so that the kernel is compiled once.
pub fn comparator<T>(cx: &mut impl Context<T>) -> impl FnMut(&T, &T) -> bool {
    |a, b| cx.is_less(a, b)
}
