//! Keys that fill much of a segment, for a quick order: one that can tell equal keys in one comparison,
//! and can spare a few to look for them.

use core::ops::Range;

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
    let enough = if P::OWN_LEAF_LEN > 0 { count / 4 } else { 0 };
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

/// Up to this length, a segment with ties does not repay a sample.
pub(super) const LONGEST_UNSAMPLED: usize = 160;

/// Partitions `v` in three around `v[pivot]`, and returns the outer parts.
#[cfg_attr(optimised, inline(always))]
pub(super) fn partition<T, P: Parts<T>>(
    v: &mut [T],
    segment: &Segment,
    (pivot, is_least): (usize, bool),
    bounds: Bounds<'_, T>,
    parts: &mut P,
) -> [Segment; 2] {
    let equal = in_three(v, pivot, is_least, bounds, parts);
    // A key that comes this often repays a round of its own, and so may its neighbours. But where one
    // fills most of a segment, it tells nothing about the others.
    let heavy = (P::FEW * 3 / 4).max(if P::OWN_LEAF_LEN > 0 { v.len() / 5 } else { 0 });
    let others_repeat = heavy <= equal.len() && 2 * equal.len() < v.len() + P::FEW;
    segment.beside(equal, if others_repeat { Ties::Seen } else { Ties::Unknown })
}

/// Returns where the equal keys end up. They are taken out first, and so compared only once; if the
/// pivot `is_least`, so are the others.
#[inline(never)]
fn in_three<T>(
    v: &mut [T],
    pivot: usize,
    is_least: bool,
    bounds: Bounds<'_, T>,
    parts: &mut impl Parts<T>,
) -> Range<usize> {
    swap(v, 0, pivot);
    let (pivot, rest) = v.split_at_mut(1);
    let equal = 1 + parts.set_aside(rest, &pivot[0], bounds);
    let mut below = 0;
    if !is_least {
        let (pivots, rest) = v.split_at_mut(equal);
        below = parts.partition(rest, pivots, Side::Right, bounds);
        let (equals, lesser) = v[..equal + below].split_at_mut(equal.max(below));
        equals[..lesser.len()].swap_with_slice(lesser);
    }
    below..below + equal
}
