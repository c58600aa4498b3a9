//! Selection: rounds that aim their pivot at the wanted ranks, and leave alone a side that holds
//! none. They take linear time on every input.

use core::hint::select_unpredictable;
use core::ops::Range;

use super::ties::Ties;
use super::{Parts, Segment, handover, run};
use crate::moves::swap;
use crate::rng::Rng;
use crate::sampling::{Sample, median_of_five, spread};
use crate::x::Side;

/// Up to this length, sorting costs no more comparisons than selecting.
const SORTED_BY_Z: usize = 8;
/// Up to these, it costs no more time: by an X that needs no buffer, and by an order's own means.
const SORTED_BY_X: usize = 32;
const SORTED_BY_ORDER: usize = 128;

/// On shorter segments, aiming takes a quick order longer than the comparisons that it saves.
const SHORTEST_AIMED: usize = 1024;

/// The bad splits that a selection puts down to chance and to equal keys.
const PATIENCE: u32 = 3;

/// From this length on, the median of medians leaves at most three quarters on either side.
const SHORTEST_GUARDED: usize = 25;

/// Which ranks must end up in their places.
pub(crate) trait Wanted: Copy {
    const SELECTS: bool;
    /// Whether a segment of two or more elements can be wanted whole.
    const SORTS: bool = true;

    /// The wanted ranks, counted from the start of `segment`; `None` if all of it is wanted.
    fn part_of(self, segment: &Segment) -> Option<Range<usize>>;

    /// The length of `segment`, or 0 if no rank within it is wanted.
    fn len_of(self, segment: &Segment) -> usize;
}

/// Every rank. No code for selection is compiled.
#[derive(Clone, Copy)]
pub(crate) struct All;

impl Wanted for All {
    const SELECTS: bool = false;

    fn part_of(self, _: &Segment) -> Option<Range<usize>> {
        None
    }

    #[cfg_attr(optimised, inline(always))]
    fn len_of(self, segment: &Segment) -> usize {
        segment.len()
    }
}

impl Wanted for &Range<usize> {
    const SELECTS: bool = true;

    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        let within = |rank: usize| rank.max(segment.start).min(segment.end) - segment.start;
        Some(within(self.start)..within(self.end)).filter(|ranks| ranks.len() < segment.len())
    }

    #[cfg_attr(optimised, inline(always))]
    fn len_of(self, segment: &Segment) -> usize {
        let is_wanted = self.start.max(segment.start) < self.end.min(segment.end);
        select_unpredictable(is_wanted, segment.len(), 0)
    }
}

/// One rank. No code for sorting is compiled.
impl Wanted for usize {
    const SELECTS: bool = true;
    const SORTS: bool = false;

    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        Some((&(self..self + 1)).part_of(segment).unwrap_or_default())
    }

    #[cfg_attr(optimised, inline(always))]
    fn len_of(self, segment: &Segment) -> usize {
        (&(self..self + 1)).len_of(segment)
    }
}

/// Ranks in ascending order. Those within a segment are treated as one range, until a pivot parts them.
impl Wanted for &[usize] {
    const SELECTS: bool = true;

    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        match within(self, segment) {
            // Selecting so many costs as much as sorting.
            ranks if ranks.len() > 1 && ranks.len() >= segment.len() / 4 => None,
            [first, .., last] | [first @ last] => {
                Some(first - segment.start..last + 1 - segment.start)
            }
            [] => Some(0..0),
        }
    }

    #[inline]
    fn len_of(self, segment: &Segment) -> usize {
        if within(self, segment).is_empty() { 0 } else { segment.len() }
    }
}

fn within<'a>(ranks: &'a [usize], segment: &Segment) -> &'a [usize] {
    let rest = &ranks[ranks.partition_point(|&rank| rank < segment.start)..];
    &rest[..rest.partition_point(|&rank| rank < segment.end)]
}

/// A round on a segment of which only `ranks` are wanted.
#[cfg_attr(optimised, inline(always))]
pub(super) fn narrow<T, P: Parts<T>>(
    v: &mut [T],
    mut segment: Segment,
    ranks: Range<usize>,
    parts: &mut P,
) -> Option<[Segment; 2]> {
    let (v, bounds) = segment.open(v)?;
    let len = v.len();
    let short = match P::OWN_LEAF_LEN {
        _ if P::QUICK => P::FEW,
        0 if parts.x_takes(len, 0) => SORTED_BY_X,
        0 => SORTED_BY_Z,
        _ => SORTED_BY_ORDER,
    };
    if ranks == (0..1) || ranks == (len - 1..len) {
        place_extreme(v, ranks.start, parts);
        return None;
    }
    if ranks.is_empty() || len <= short && handover::whole(v, &segment, bounds, parts) {
        return None;
    }
    segment.count_bad_split();
    let guarded = segment.bad_splits > PATIENCE && len >= SHORTEST_GUARDED;
    let sample = if const { P::QUICK } && !guarded && len < SHORTEST_AIMED {
        let rank = u8::from(ranks.end > len / 8) + u8::from(ranks.start > len - len / 8);
        let pivot = rough(v, rank, parts);
        swap(v, 0, pivot);
        Sample::around(1, 0)
    } else {
        let sample = if guarded { medians_of_five(v, parts) } else { aimed_at(v, &ranks) };
        let mut of_sample = Segment::whole(sample.len, 0);
        of_sample.bad_splits = if guarded { segment.bad_splits } else { 0 };
        run(&mut v[..sample.len], of_sample, sample.pivot, parts);
        sample
    };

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

/// Puts the least key first, or the greatest last, in n − 1 comparisons.
#[inline(never)]
fn place_extreme<T>(v: &mut [T], rank: usize, parts: &mut impl Parts<T>) {
    /// Keeps the branch: conditional moves would make each step wait for the one before.
    #[cold]
    #[inline]
    fn rarely() {}
    #[cfg_attr(optimised, inline(always))]
    fn best<T>(v: &[T], mut beats: impl FnMut(&T, &T) -> bool) -> usize {
        let (mut place, mut best) = (0, &v[0]);
        let mut meet = |i: usize, x| {
            if beats(x, best) {
                rarely();
                (place, best) = (i, x);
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
        place
    }
    let place = if rank == 0 {
        best(v, |x, least| parts.is_less(x, least))
    } else {
        best(v, |x, greatest| parts.is_less(greatest, x))
    };
    swap(v, rank, place);
}

/// Gathers a sample, and names a pivot just past `ranks`, towards the middle, so that they fall on
/// the short side (Floyd and Rivest, 1975).
fn aimed_at<T>(v: &mut [T], ranks: &Range<usize>) -> Sample {
    let len = v.len();
    // About n^(2/3) keys balance the sample's comparisons against the margin's. In a long segment
    // each also misses the cache.
    let stride_bits =
        len.ilog2().div_ceil(3) + u32::from(len >= 1 << 12) + u32::from(len >= 1 << 18);
    let k = (len >> stride_bits) | 1;
    spread(v, k, &mut Rng::new(len as u64));
    let just_past = |rank: usize| {
        let expected = rank >> stride_bits;
        // More standard deviations as the sample grows, since each costs less.
        expected + (16 * (expected + 1)).isqrt() * (k.ilog2() as usize + 8) / 20
    };
    let pivot = if ranks.end <= len - ranks.start {
        just_past(ranks.end).min(k / 2)
    } else {
        k - 1 - just_past(len - ranks.start).min(k / 2)
    };
    Sample::around(k, pivot)
}

/// The place of the least, the middle or the greatest, by `rank`, of three keys or three medians of three.
#[cfg_attr(optimised, inline(always))]
pub(super) fn rough<T>(v: &[T], rank: u8, parts: &mut impl Parts<T>) -> usize {
    #[inline(never)]
    fn of_three<T>(v: &[T], [a, b, c]: [usize; 3], rank: u8, cx: &mut impl Parts<T>) -> usize {
        let (x, y, z) = (&v[a], &v[b], &v[c]);
        let [yx, zx, zy] = [cx.is_less(y, x), cx.is_less(z, x), cx.is_less(z, y)];
        let other = select_unpredictable(u8::from(!yx) + u8::from(zy) == rank, b, c);
        select_unpredictable(u8::from(yx) + u8::from(zx) == rank, a, other)
    }
    let (len, middle) = (v.len(), v.len() / 2);
    let mut three = [middle - len / 3, middle, middle + len / 3];
    if len >= 64 {
        // An odd distance sees both of two series that alternate.
        let near = (len / 9) | 1;
        for place in &mut three {
            *place = of_three(v, [*place - near, *place, *place + near], 1, parts);
        }
    }
    of_three(v, three, rank, parts)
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
