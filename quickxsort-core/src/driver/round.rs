//! The paper's round.

use core::ops::Range;

use super::select::{aim, close_if_inconsistent, is_guarded, place_extreme};
use super::{All, Parts, Round, handover, run, ties};
use crate::guard::{BadSplit, Rescue};
use crate::sampling::Sample;
use crate::segment::{Segment, Ties};
use crate::x::Side;

/// Up to this length, sorting costs no more comparisons than selecting.
const SORTED_BY_Z: usize = 8;
/// Up to these, it costs no more time: by an X that needs no buffer, and by an order's own means.
const SORTED_BY_X: usize = 32;
const SORTED_BY_ORDER: usize = 128;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round<T>(
    v: &mut [T],
    mut segment: Segment,
    parts: &mut impl Parts<T>,
) -> Option<[Segment; 2]> {
    let (v, bounds) = segment.open(v)?;
    let has_ties = ties::examine(v, &mut segment, parts);
    if v.len() <= segment.sorted || !has_ties && handover::whole(v, &segment, bounds, parts) {
        return None;
    }
    // 1. Choose the pivot from a sample.
    let sample = next_sample(v, &mut segment, has_ties, parts)?;
    // 2. Partition around it.
    let mut sides = ties::partition(v, &segment, sample, bounds, parts);
    // 3. Sort one side with X, with the other as its buffer. The loop takes what is left.
    handover::one_side(v, &mut sides, parts);
    Some(sides)
}

/// The sample for the next round, or `None` if the guard has sorted `v`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn next_sample<T>(
    v: &mut [T],
    segment: &mut Segment,
    has_ties: bool,
    parts: &mut impl Parts<T>,
) -> Option<Sample> {
    let percent = parts.guard_percent().filter(|_| !has_ties);
    if segment.count_split_below(percent) {
        let split = BadSplit { count: segment.bad_splits, percent, sorted: segment.sorted };
        match parts.rescue(v, split) {
            Rescue::Pass => {}
            Rescue::Pivot(sample) => return Some(sample),
            Rescue::Sorted => return None,
        }
    }
    let sample = parts.sample(v, segment.sorted);
    if sample.inherited && sample.len > segment.sorted {
        assert!(sample.len < v.len(), "an inherited sample fills its segment");
        sort(&mut v[..sample.len], segment.sorted, parts);
    }
    Some(sample)
}

/// Sorts `v`, whose first `sorted` elements are in order.
pub(crate) fn sort<T>(v: &mut [T], sorted: usize, parts: &mut impl Parts<T>) {
    run(v, Segment::whole(v.len(), sorted), All, &mut Paper(parts));
}

/// The paper's round with these parts.
pub(crate) struct Paper<'a, P>(pub(crate) &'a mut P);

impl<T, P: Parts<T>> Round<T> for Paper<'_, P> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.is_less(a, b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sort(&mut self, v: &mut [T], segment: Segment) -> Option<[Segment; 2]> {
        round(v, segment, self.0)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(
        &mut self,
        v: &mut [T],
        mut segment: Segment,
        ranks: Range<usize>,
    ) -> Option<[Segment; 2]> {
        let (v, bounds) = segment.open(v)?;
        let len = v.len();
        let short = match self.0.x_takes(len, 0) {
            _ if P::OWN_LEAVES => SORTED_BY_ORDER,
            true => SORTED_BY_X,
            false => SORTED_BY_Z,
        };
        if place_extreme(v, &ranks, &mut |a: &T, b: &T| self.0.is_less(a, b))
            || len <= short && handover::whole(v, &segment, bounds, self.0)
        {
            return None;
        }
        segment.count_bad_split();
        segment.ties = Ties::Unknown;
        let sample = aim(v, &segment, &ranks, self);
        let mut sides = ties::partition(v, &segment, sample, bounds, self.0);
        if is_guarded(&segment) && sides[1].len() > len - len / 4 {
            // Only keys equal to the pivot can make this side so long.
            let (pivot, rest) = v[len - sides[1].len() - 1..].split_at_mut(1);
            sides[1].start += self.0.partition(rest, pivot, Side::Left, bounds);
        }
        Some(close_if_inconsistent(&segment, sides))
    }
}
