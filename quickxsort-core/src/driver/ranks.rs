//! Selection: rounds that aim their pivot at the wanted ranks, and leave alone a side that holds
//! none. They take linear time on every input.

use core::ops::Range;

use super::ties::Ties;
use super::{Parts, Segment, handover, run};
use crate::moves::swap;
use crate::order::Bounds;
use crate::rng::Rng;
use crate::sampling::{Sample, gather};
use crate::x::Side;

/// Up to this length, sorting costs no more than selecting.
const SORTED_WHOLE: usize = 8;
/// The same, for an order with a leaf sort of its own.
const SORTED_WHOLE_BY_ORDER: usize = 128;

/// The bad splits that a selection puts down to chance and to equal keys.
const PATIENCE: u32 = 3;

/// From this length on, the median of medians leaves at most three quarters on either side.
const SHORTEST_GUARDED: usize = 25;

/// Which ranks must end up in their places.
pub(crate) trait Wanted: Copy {
    const SELECTS: bool;

    /// The wanted ranks, counted from the start of `segment`; `None` if all of it is wanted.
    fn part_of(self, segment: &Segment) -> Option<Range<usize>>;
}

/// Every rank. No code for selection is compiled.
#[derive(Clone, Copy)]
pub(crate) struct All;

impl Wanted for All {
    const SELECTS: bool = false;

    fn part_of(self, _: &Segment) -> Option<Range<usize>> {
        None
    }
}

impl Wanted for &Range<usize> {
    const SELECTS: bool = true;

    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        let within = |rank: usize| rank.clamp(segment.start, segment.end) - segment.start;
        Some(within(self.start)..within(self.end)).filter(|ranks| ranks.len() < segment.len())
    }
}

/// A round on a segment of which only `ranks` are wanted.
pub(super) fn narrow<T, P: Parts<T>>(
    v: &mut [T],
    mut segment: Segment,
    ranks: Range<usize>,
    bounds: Bounds<'_, T>,
    parts: &mut P,
) -> Option<[Segment; 2]> {
    let len = v.len();
    let short = P::OWN_LEAF_LEN.clamp(SORTED_WHOLE, SORTED_WHOLE_BY_ORDER);
    if ranks.is_empty()
        || place_extreme(v, &ranks, parts)
        || len <= short && handover::whole(v, &segment, bounds, parts)
    {
        return None;
    }
    segment.count_bad_split();
    let guarded = segment.bad_splits > PATIENCE && len >= SHORTEST_GUARDED;
    let sample = if guarded { medians_of_five(v, parts) } else { aimed_at(v, &ranks) };
    let mut of_sample = Segment::whole(sample.len, 0);
    of_sample.bad_splits = if guarded { segment.bad_splits } else { 0 };
    run(&mut v[..sample.len], of_sample, &(sample.pivot..sample.pivot + 1), parts);

    let mut sides = Ties::Unknown.partition(v, &segment, sample, bounds, parts);
    if guarded {
        let (right, most) = (&mut sides[1], len - len / 4);
        if right.len() > most {
            // Only keys equal to the pivot can make this side so long.
            let (pivot, rest) = v[len - right.len() - 1..].split_at_mut(1);
            right.start += parts.partition(rest, pivot, Side::Left, bounds);
        }
        // What is too long even now proves the order inconsistent, and any result will do.
        sides.iter_mut().filter(|side| side.len() > most).for_each(Segment::close);
    }
    Some(sides)
}

/// If `ranks` is just the least or the greatest, finds that in n − 1 comparisons, and says so.
#[inline(never)]
fn place_extreme<T>(v: &mut [T], ranks: &Range<usize>, parts: &mut impl Parts<T>) -> bool {
    #[inline(always)]
    fn best<T>(v: &[T], mut beats: impl FnMut(&T, &T) -> bool) -> usize {
        let better = |best: (usize, _), x: (usize, _)| if beats(x.1, best.1) { x } else { best };
        v.iter().enumerate().reduce(better).map_or(0, |(place, _)| place)
    }
    let place = match (ranks.end, v.len() - ranks.start) {
        (1, _) => best(v, |x, least| parts.is_less(x, least)),
        (_, 1) => best(v, |x, greatest| parts.is_less(greatest, x)),
        _ => return false,
    };
    swap(v, ranks.start, place);
    true
}

/// Gathers a sample, and names a pivot just past `ranks`, towards the middle, so that they fall on
/// the short side (Floyd and Rivest, 1975).
fn aimed_at<T>(v: &mut [T], ranks: &Range<usize>) -> Sample {
    let len = v.len();
    // About n^(2/3) / 2 balances the cost of the sample against that of the margin.
    let k = (len >> (len.ilog2() / 3 + 1)) | 1;
    gather(v, k, &mut Rng::new(len as u64));
    let just_past = |rank: usize| {
        let expected = (rank as u128 * k as u128 / len as u128) as usize;
        // More standard deviations as the sample grows, since each costs less.
        expected + (16 * (expected + 1)).isqrt() * (k.ilog2() as usize + 2) / 16
    };
    let pivot = if ranks.end <= len - ranks.start {
        just_past(ranks.end).min(k / 2)
    } else {
        k - 1 - just_past(len - ranks.start).min(k / 2)
    };
    Sample::around(k, pivot)
}

/// Gathers a sample whose median has 3/10 of `v` on either side (Blum, Floyd, Pratt, Rivest and
/// Tarjan, 1973).
#[cold]
fn medians_of_five<T>(v: &mut [T], parts: &mut impl Parts<T>) -> Sample {
    let groups = v.len() / 5;
    for group in 0..groups {
        let members = core::array::from_fn(|i| 5 * group + i);
        let median = median_of_five(members, &mut |a, b| parts.is_less(&v[a], &v[b]));
        swap(v, group, median);
    }
    Sample::around(groups, groups / 2)
}

/// Six comparisons: twice, the smaller of two pair minima is below three others, and is dropped.
pub(crate) fn median_of_five(five: [usize; 5], is_less: &mut dyn FnMut(usize, usize) -> bool) -> usize {
    let mut pair = |a, b| if is_less(b, a) { (b, a) } else { (a, b) };
    let mut kept = pair(five[0], five[1]);
    let mut single = five[2];
    for next in [five[3], five[4]] {
        let other = pair(single, next);
        (single, kept) =
            if pair(kept.0, other.0).0 == kept.0 { (kept.1, other) } else { (other.1, kept) };
    }
    pair(single, kept.0).0
}
