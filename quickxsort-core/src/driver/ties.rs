//! Equal keys. Partitioning can set them aside, while X and Z sort them like any others. All tests
//! here take O(1) comparisons a round on distinct keys.

use super::parts::Parts;
use crate::order::Bounds;
use crate::sampling::{Inherited, Sample};
use crate::segment::{Segment, Ties};
use crate::x::Side;

/// Up to this length, more rounds cost more time than setting equal keys aside saves.
pub(super) const SHORT: usize = 16;

/// A sample is tested for ties at one more index for this many keys, up to `MOST_TESTS` more. A key
/// that fills an eighth of a long sample is then always seen. Unless the parent's sample was
/// free of ties, at least half as many are made.
const KEYS_PER_TEST: usize = 64;
const MOST_TESTS: usize = 8;

#[inline]
pub(super) fn in_sample<T>(sample: &[T], parent: Ties, parts: &mut impl Parts<T>) -> Ties {
    let Some(last) = sample.len().checked_sub(2) else { return Ties::Unknown };
    let wary = if parent == Ties::Unseen { 0 } else { last.min(MOST_TESTS / 2) };
    let more = (sample.len() / KEYS_PER_TEST).clamp(wary, MOST_TESTS);
    let mut tested = (0..last + 1).step_by(last.checked_div(more).unwrap_or(last + 1));
    if tested.all(|i| parts.is_less(&sample[i], &sample[i + 1])) {
        Ties::Unseen
    } else {
        Ties::Seen
    }
}

/// Whether `v` has ties that repay a partition, by its sample or by its parent's. If its own has them, all of
/// `v` may be equal, so the sorted prefix is extended as far as it goes.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn examine<T>(v: &[T], segment: &mut Segment, parts: &mut impl Parts<T>) -> bool {
    let (parent, sorted) = (segment.ties, &mut segment.sorted);
    segment.ties =
        if *sorted < v.len() { in_sample(&v[..*sorted], parent, parts) } else { Ties::Unknown };
    while segment.ties == Ties::Seen
        && *sorted < v.len()
        && !parts.is_less(&v[*sorted], &v[*sorted - 1])
    {
        *sorted += 1;
    }
    (segment.ties == Ties::Seen || parent == Ties::Seen) && v.len() > SHORT
}

/// Partitions `v` around the pivot of its `sample`. If the pivot equals the floor, so does every key that is not
/// greater: those go left, and that side is closed.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn partition<T>(
    v: &mut [T],
    segment: &Segment,
    mut sample: Sample,
    bounds: Bounds<'_, T>,
    parts: &mut impl Parts<T>,
) -> [Segment; 2] {
    let may_tie = segment.ties != Ties::Unseen;
    let is_least = may_tie && bounds.floor.is_some_and(|x| !parts.is_less(x, &v[sample.pivot]));
    if may_tie && !is_least && sample.inherited {
        // Keys equal to the pivot all go right, so the sample is best cut where they change.
        let cut = Inherited.cut(&v[..sample.len], &mut |a, b| parts.is_less(a, b));
        sample.pivot = cut.unwrap_or(sample.pivot);
    }
    let ties = if is_least { Side::Left } else { Side::Right };
    let mut sides = segment.split(v, sample, |v, pivots| parts.partition(v, pivots, ties, bounds));
    if is_least {
        sides[0].close();
    }
    sides
}
