//! Step 4: the fast round, which runs under core's loop.
//!
//! It is Quicksort's: choose a pivot, partition, and leave both sides to the loop. A segment that is short enough
//! goes to the order's leaf sort. It departs from that where [`Repeats`] finds copies of a key:
//!
//! - If they are many, they are set aside, and are done.
//! - A leaf with only a few values is partitioned further, since a leaf sort gains nothing from ties.
//! - The sides of a segment with a few values expect repeats too. They may be all one key, which a scan shows.
//!
//! Integers are first offered to [`span`].

use core::ops::Range;

use quickxsort_core::driver::{self, All, Round, Wanted};
use quickxsort_core::medians::order_three;
use quickxsort_core::moves::swap;
use quickxsort_core::{Bounds, Guard, NoBase, Rescue, Rng, Sample, Segment, Side};
use quickxsort_mergesort::MergesortStopper;

use super::repeats::Repeats;
use super::span;
use crate::orders::Tuned;
use crate::tuning::*;
use crate::types::may_be_integer;

/// The fast round in one order.
pub(crate) struct Fast<'a, O> {
    pub(crate) order: &'a mut O,
    pub(crate) rng: Rng,
}

/// Runs the loop, until the `wanted` ranks of `segment` are in position.
#[inline]
pub(crate) fn run<T>(
    v: &mut [T],
    segment: Segment,
    wanted: impl Wanted,
    order: &mut impl Tuned<T>,
) {
    driver::run(v, segment, wanted, &mut Fast { order, rng: Rng::new(driver::SEED) });
}

/// Sorts `segment` if it has integers whose span allows a faster way than rounds, and says whether.
#[inline(always)]
pub(crate) fn sort_by_span<T, O: Tuned<T>>(v: &mut [T], segment: &Segment) -> bool {
    let sort: fn(&mut [T], &Segment) -> bool = const {
        if O::IS_NATURAL && may_be_integer::<T>() { span::try_sort } else { |_, _| false }
    };
    sort(v, segment)
}

/// A round on a segment that is wanted whole. `partition` gets the sample from the pivot upwards.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn round<T, O: Tuned<T>>(
    v: &mut [T],
    mut segment: Segment,
    fast: &mut Fast<O>,
    partition: impl FnOnce(&mut O, &mut [T], &mut [T], Bounds<'_, T>) -> usize,
) -> Option<[Segment; 2]> {
    let (v, bounds) = segment.open(v)?;
    let expects_repeats = segment.expect_ties(false);
    if expects_repeats && fast.order.scan(v, false) == v.len() {
        return None;
    }
    let is_leaf = v.len() <= fast.order.leaf_len();
    if is_leaf && !has_few_values(v, segment.sorted, expects_repeats, fast.order) {
        fast.order.sort_leaf(v, segment.sorted, bounds, &NoBase);
        return None;
    }
    let is_less = &mut |a: &T, b: &T| fast.order.is_less(a, b);
    if segment.count_bad_split()
        && let Rescue::Sorted = MergesortStopper.rescue(v, segment.bad_splits, is_less)
    {
        return None;
    }
    let (sample, repeats) = match is_leaf {
        true => (pivot_of_three(v, 1, v.len() >= SHORTEST_NINTHER, fast.order), Repeats::ALL),
        false => choose_pivot(v, segment.sorted, bounds, fast),
    };
    if repeats.dominate() || !sample.inherited && repeats.fill_one_in(COMMON) {
        let equal = partition_in_three(v, sample.pivot, repeats.allow_lesser(), bounds, fast.order);
        // A key that fills most of a segment tells nothing about the others.
        let counted = Repeats { equal: equal.len() - 1, of: v.len() };
        segment.expect_ties(counted.fill_one_in(FEW_VALUES) && !counted.dominate());
        return Some(segment.beside(equal));
    }
    segment.expect_ties(repeats.fill_one_in(FEW_VALUES));
    Some(segment.split(v, sample, |v, pivots| partition(fast.order, v, pivots, bounds)))
}

/// Whether the leaf `v` has so few values that partitioning it is faster than sorting it.
#[inline]
fn has_few_values<T, O: Tuned<T>>(
    v: &[T],
    sorted: usize,
    is_expected: bool,
    order: &mut O,
) -> bool {
    if is_expected {
        return v.len() > O::FEW.max(SHORT_LEAVES[0]);
    }
    // A network on a few vectors is so fast that it loses only where nearly all keys are one.
    let values = if v.len() <= O::FEW { 1 } else { FEW_VALUES };
    v.len() > SHORT_LEAVES[1].max(O::FEW / 2)
        && Repeats::in_leaf(v, sorted, order).fill_one_in(values)
}

/// Takes the pivot from the sample `v[..sorted]`, or else from three keys. Unless that pivot dominates, the segment
/// then gets as large a sample as its order wants.
#[inline]
fn choose_pivot<T, O: Tuned<T>>(
    v: &mut [T],
    sorted: usize,
    bounds: Bounds<'_, T>,
    fast: &mut Fast<O>,
) -> (Sample, Repeats) {
    let mut sample = if sorted > 1 {
        Sample::inherited(sorted)
    } else {
        pivot_of_three(v, 1, false, fast.order)
    };
    let mut repeats = Repeats::of_pivot(v, &mut sample, bounds, fast.order);
    if !repeats.dominate() {
        let larger = fast.order.sample(v, sorted, &mut fast.rng);
        if !larger.inherited {
            sample = larger;
        } else if larger.len > sorted {
            sample = larger;
            driver::run(&mut v[..sample.len], Segment::whole(sample.len, sorted), All, fast);
            repeats = Repeats::of_pivot(v, &mut sample, bounds, fast.order);
        }
    }
    (sample, repeats)
}

/// Moves to the front the least, the middle or the greatest, by `rank`, of three keys or three medians of three.
#[inline(never)]
fn pivot_of_three<T>(
    v: &mut [T],
    rank: usize,
    of_medians: bool,
    order: &mut impl Tuned<T>,
) -> Sample {
    #[inline(never)]
    fn of<T>(v: &[T], three: [usize; 3], rank: usize, order: &mut impl Tuned<T>) -> usize {
        order_three::<true>(three, &mut |a, b| order.is_less(&v[a], &v[b]))[rank]
    }
    let (middle, third) = (v.len() / 2, v.len() / 3);
    let mut three = [middle - third, middle, middle + third];
    if of_medians {
        // An odd distance sees both of two series that alternate.
        let near = (third / 3) | 1;
        for i in &mut three {
            *i = of(v, [*i - near, *i, *i + near], 1, order);
        }
    }
    let pivot = of(v, three, rank, order);
    swap(v, 0, pivot);
    Sample::around(1, 0)
}

/// Sets aside the keys that equal `v[pivot]`, and then brings any lesser ones before those. Returns where the equal
/// keys are.
#[inline(never)]
fn partition_in_three<T>(
    v: &mut [T],
    pivot: usize,
    has_lesser: bool,
    bounds: Bounds<'_, T>,
    order: &mut impl Tuned<T>,
) -> Range<usize> {
    swap(v, 0, pivot);
    let (pivot, rest) = v.split_at_mut(1);
    let equal = 1 + order.set_aside(rest, &pivot[0], bounds);
    let others = &mut rest[equal - 1..];
    let lesser =
        if has_lesser { order.partition(others, &pivot[0], Side::Right, bounds) } else { 0 };
    let (front, back) = v[..equal + lesser].split_at_mut(equal.max(lesser));
    front[..back.len()].swap_with_slice(back);
    lesser..lesser + equal
}

impl<T, O: Tuned<T>> Round<T> for Fast<'_, O> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.order.is_less(a, b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sort(&mut self, v: &mut [T], segment: Segment) -> Option<[Segment; 2]> {
        if sort_by_span::<T, O>(v, &segment) {
            return None;
        }
        round(v, segment, self, |order, v, pivots, bounds| {
            order.partition(v, &pivots[0], Side::Right, bounds)
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn select(
        &mut self,
        v: &mut [T],
        mut segment: Segment,
        ranks: Range<usize>,
    ) -> Option<[Segment; 2]> {
        let (v, bounds) = segment.open(v)?;
        if driver::place_extreme(v, &ranks, self.order) {
            return None;
        }
        if v.len() <= O::FEW && !(O::IS_VECTOR && has_few_values(v, 0, false, self.order)) {
            match v.len() {
                ..=SHORT_LEN => self.order.sort_short(v),
                _ => self.order.sort_leaf(v, 0, bounds, &NoBase),
            }
            return None;
        }
        segment.count_bad_split();
        let is_guarded = driver::is_guarded(&segment);
        let mut sample = if is_guarded || v.len() >= SHORTEST_AIMED {
            driver::aim(v, &segment, &ranks, self)
        } else {
            let edge = v.len() / EDGE;
            let rank = usize::from(ranks.end > edge) + usize::from(ranks.start > v.len() - edge);
            pivot_of_three(v, rank, v.len() >= SHORTEST_NINTHER, self.order)
        };
        let repeats = Repeats::of_pivot(v, &mut sample, bounds, self.order);
        // The median of medians promises a good split only once its copies are gone.
        let sides = if is_guarded || repeats.fill_one_in(COMMON) {
            segment.beside(partition_in_three(
                v,
                sample.pivot,
                repeats.allow_lesser(),
                bounds,
                self.order,
            ))
        } else {
            segment.split(v, sample, |v, pivots| {
                self.order.partition(v, &pivots[0], Side::Right, bounds)
            })
        };
        Some(driver::close_if_inconsistent(&segment, sides))
    }
}
