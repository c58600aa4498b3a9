//! The pivots of a selection, for either round. They keep it linear on every input.

use core::ops::Range;

use super::run::{Round, run};
use crate::medians::median_of_five;
use crate::moves::swap;
use crate::order::Order;
use crate::rng::Rng;
use crate::sampling::{Sample, spread};
use crate::segment::Segment;

/// The bad splits that a selection puts down to chance and to equal keys.
const PATIENCE: u32 = 3;
/// From this length on, the median of medians leaves at most three quarters on either side.
const SHORTEST_GUARDED: usize = 25;
/// From each of these lengths on, the sample is halved, since its keys miss one more cache.
const CACHES: [usize; 2] = [1 << 12, 1 << 18];

/// Whether `segment` has had so many bad splits that its pivot is the median of medians.
#[inline]
pub fn is_guarded(segment: &Segment) -> bool {
    segment.bad_splits > PATIENCE && segment.len() >= SHORTEST_GUARDED
}

/// Gathers a sample from `v`, which is all of `segment`, and partitions it around a pivot that suits `ranks`.
#[inline]
pub fn aim<T>(
    v: &mut [T],
    segment: &Segment,
    ranks: &Range<usize>,
    round: &mut impl Round<T>,
) -> Sample {
    let (sample, bad_splits) = match is_guarded(segment) {
        true => (medians_of_five(v, round), segment.bad_splits),
        false => (just_past(v, ranks), 0),
    };
    let of_sample = Segment { bad_splits, ..Segment::whole(sample.len, 0) };
    run(&mut v[..sample.len], of_sample, sample.pivot, round);
    sample
}

/// A side that is too long for the median of medians proves the order inconsistent, and any result will do.
#[inline]
pub fn close_if_inconsistent(segment: &Segment, mut sides: [Segment; 2]) -> [Segment; 2] {
    if is_guarded(segment) {
        let most = segment.len() - segment.len() / 4;
        sides.iter_mut().filter(|side| side.len() > most).for_each(Segment::close);
    }
    sides
}

/// A pivot just past `ranks`, towards the middle, so that they fall on the short side (Floyd and Rivest, 1975).
fn just_past<T>(v: &mut [T], ranks: &Range<usize>) -> Sample {
    let len = v.len();
    // About n^(2/3) keys balance the sample's comparisons against the margin's.
    let stride_bits =
        len.ilog2().div_ceil(3) + u32::from(len >= CACHES[0]) + u32::from(len >= CACHES[1]);
    let k = (len >> stride_bits) | 1;
    spread(v, k, &mut Rng::new(len as u64));
    let with_margin = |rank: usize| {
        let expected = rank >> stride_bits;
        // The margin is (lg k + 8) / 5 standard deviations: more as the sample grows, since each costs less.
        (expected + (16 * (expected + 1)).isqrt() * (k.ilog2() as usize + 8) / 20).min(k / 2)
    };
    let is_low = ranks.end <= len - ranks.start;
    Sample::around(
        k,
        if is_low { with_margin(ranks.end) } else { k - 1 - with_margin(len - ranks.start) },
    )
}

/// A sample whose median has 3/10 of `v` on either side (Blum, Floyd, Pratt, Rivest and Tarjan, 1973).
#[cold]
fn medians_of_five<T>(v: &mut [T], round: &mut impl Round<T>) -> Sample {
    let groups = v.len() / 5;
    for group in 0..groups {
        let members = core::array::from_fn(|i| 5 * group + i);
        let median = median_of_five(members, &mut |a, b| round.is_less(&v[a], &v[b]));
        swap(v, group, median);
    }
    Sample::around(groups, groups / 2)
}

/// Finishes `v` in at most n − 1 comparisons if `ranks` are just the first, just the last or none, and says whether.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn place_extreme<T>(v: &mut [T], ranks: &Range<usize>, order: &mut impl Order<T>) -> bool {
    let best = match (ranks.start, ranks.end) {
        (start, end) if start >= end => return true,
        (0, 1) => least(v, |x, best| order.is_less(x, best)),
        (start, _) if start + 1 == v.len() => least(v, |x, best| order.is_less(best, x)),
        _ => return false,
    };
    swap(v, ranks.start, best);
    true
}

/// The index of the first least element of `v`, which is not empty.
#[inline(never)]
fn least<T>(v: &[T], mut is_less: impl FnMut(&T, &T) -> bool) -> usize {
    /// Keeps the branch: conditional moves would make each step wait for the one before.
    #[cold]
    #[inline]
    fn rarely() {}
    let (mut index, mut least) = (0, &v[0]);
    let mut meet = |i: usize, x| {
        if is_less(x, least) {
            rarely();
            (index, least) = (i, x);
        }
    };
    // A loop of one comparison runs at half speed wherever it straddles a cache line.
    let mut i = 1;
    while let [a, b, c, d, ..] = &v[i..] {
        meet(i, a);
        meet(i + 1, b);
        meet(i + 2, c);
        meet(i + 3, d);
        i += 4;
    }
    while i < v.len() {
        meet(i, &v[i]);
        i += 1;
    }
    index
}
