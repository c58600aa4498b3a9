//! Keys that fill much of a segment, for a quick order: one that can tell equal keys in one comparison,
//! and can spare a few to look for them.

use core::ops::Range;

use super::ranks::rough;
use super::ties::Ties;
use super::{Parts, Segment};
use crate::moves::swap;
use crate::order::Bounds;
use crate::sampling::Sample;
use crate::x::Side;

/// How many of `count` keys, from `first` on at distances of `step`, equal their counterparts among
/// those of `other`.
#[inline(never)]
fn matches<T>(
    v: &[T],
    count: usize,
    [(first, step), other]: [(usize, usize); 2],
    parts: &mut impl Parts<T>,
) -> usize {
    let (mut hits, mut a, mut b) = (0, first, other.0);
    // A plain count would be unrolled, at several times the code.
    while a < first + count * step {
        hits += usize::from(parts.is_equal(&v[a], &v[b]));
        (a, b) = (a + step, b + other.1);
    }
    hits
}

/// Whether the keys of `v`, which has more than 32, repeat so much that partitioning beats a leaf sort.
#[cfg_attr(optimised, inline(always))]
pub(super) fn probe<T, P: Parts<T>>(v: &[T], parts: &mut P) -> Ties {
    let (count, half) = (5 + v.len() / 128, v.len() / 2);
    let step = half / count;
    // The steps differ, so that no period of the input lines up with all pairs.
    let hits = matches(v, count, [(0, step - 1), (half, step)], parts);
    // An order's own leaf sort is so quick that only a few values are worth it.
    let enough = if parts.has_quick_leaves() { count / 4 } else { 0 };
    match hits {
        _ if 2 * hits > count => Ties::Dominant,
        _ if hits > enough => Ties::Seen,
        _ => Ties::Unknown,
    }
}

/// Whether most of `v` seems to equal the pivot, by a few keys outside its `sample`. Half is enough
/// unless the sample is sorted, and so can be cut beside the equal keys.
#[cfg_attr(optimised, inline(always))]
pub(super) fn dominates<T>(v: &[T], sample: Sample, cx: &mut impl Parts<T>) -> bool {
    let bits = 1 + 2 * u32::from(v.len() >= 256) + 2 * u32::from(v.len() >= 4096);
    let (count, step) = (1 << bits, (v.len() - sample.len) >> bits);
    let walks = [(sample.len + step / 2, step), (sample.pivot, 0)];
    v.len() >= 48
        && step > 0
        && 8 * matches(v, count, walks, cx) >= count * if sample.inherited { 5 } else { 4 }
}

/// Whether a `segment` with `ties` is too short to repay a sample, or has a key that any pivot would find.
/// After a few bad splits it takes the usual rounds, which the guard watches.
#[cfg_attr(optimised, inline(always))]
pub(super) fn needs_no_sample(segment: &Segment, ties: Ties) -> bool {
    (segment.len() <= 128 || ties == Ties::Dominant) && segment.bad_splits < 3
}

/// A round with a rough pivot, which sets aside the keys that equal it.
#[cfg_attr(optimised, inline(always))]
pub(super) fn round<T>(
    v: &mut [T],
    mut segment: Segment,
    ties: Ties,
    bounds: Bounds<'_, T>,
    parts: &mut impl Parts<T>,
) -> [Segment; 2] {
    segment.count_bad_split();
    let first = if ties == Ties::Dominant { First::Equal } else { First::Less };
    partition(v, &segment, (rough(v, 1, parts), first), bounds, parts)
}

/// Which keys the first of two passes takes out, and so spares the second.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum First {
    Less,
    Equal,
    /// No key is less than the pivot, so one pass will do.
    OnlyEqual,
}

/// Partitions `v` in three around `v[pivot]`, and returns the outer parts.
#[cfg_attr(optimised, inline(always))]
pub(super) fn partition<T, P: Parts<T>>(
    v: &mut [T],
    segment: &Segment,
    (pivot, first): (usize, First),
    bounds: Bounds<'_, T>,
    parts: &mut P,
) -> [Segment; 2] {
    let equal = in_three(v, pivot, first, bounds, parts);
    // A key that comes this often repays a round of its own, and so may its neighbours. But where one
    // fills most of a segment, it tells nothing about the others.
    let heavy = (P::FEW * 3 / 4).max(if parts.has_quick_leaves() { v.len() / 5 } else { 0 });
    let others_repeat = heavy <= equal.len() && 2 * equal.len() < v.len() + P::FEW;
    segment.beside(equal, if others_repeat { Ties::Seen } else { Ties::Unknown })
}

/// Returns where the equal keys end up.
#[inline(never)]
fn in_three<T>(
    v: &mut [T],
    pivot: usize,
    first: First,
    bounds: Bounds<'_, T>,
    parts: &mut impl Parts<T>,
) -> Range<usize> {
    swap(v, 0, pivot);
    let mut equal = 0..1;
    if first == First::Less {
        equal = past_lesser(v, 1, bounds, parts);
        // The ties that were seen may be few, or other keys.
        let step = (v.len() - equal.end) / 6;
        if step > 0 && matches(v, 6, [(equal.end, step), (equal.start, 0)], parts) == 0 {
            return equal;
        }
    }
    let (pivot, rest) = v[equal.start..].split_at_mut(1);
    equal.end += parts.set_aside(rest, &pivot[0], bounds);
    if first == First::Equal { past_lesser(v, equal.end, bounds, parts) } else { equal }
}

/// Brings the keys that are less than the first `equal` ones before those, and returns where those end up.
#[inline(never)]
fn past_lesser<T>(
    v: &mut [T],
    equal: usize,
    bounds: Bounds<'_, T>,
    parts: &mut impl Parts<T>,
) -> Range<usize> {
    let (pivots, rest) = v.split_at_mut(equal);
    let below = parts.partition(rest, pivots, Side::Right, bounds);
    let (equals, lesser) = v[..equal + below].split_at_mut(equal.max(below));
    equals[..lesser.len()].swap_with_slice(lesser);
    below..below + equal
}
