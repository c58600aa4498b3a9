//! Step 4: the fast round, which core's loop calls for each segment.
//!
//! It is the round of Quicksort: choose a pivot, partition, and leave both sides to the loop. A *leaf* is a segment
//! that is short enough for its order to sort at once. The round departs from that where it finds repeated keys:
//!
//! - If many keys equal the pivot, it puts them between the two sides, where they are finished.
//! - It partitions a leaf that has only a few distinct keys, because a leaf sort gains nothing from ties.
//! - If a segment had few distinct keys, each of its sides may have only one. So it scans those first.
//!
//! Before all that, the order may sort the whole segment by a shortcut, as integers do where they can be counted.

mod repeats;
mod tuned;

use core::ops::Range;

use quickxsort_core::driver::{self, All, Round, Wanted};
use quickxsort_core::medians::order_three;
use quickxsort_core::moves::swap;
use quickxsort_core::{Bounds, Guard, NoBase, Rescue, Rng, Sample, Segment, Side};
use quickxsort_mergesort::MergesortStopper;

use crate::short;
use crate::tuning::*;
use repeats::Repeats;
pub(crate) use tuned::Tuned;

/// The fast round in one order.
pub(crate) struct Fast<'a, O> {
    pub(crate) order: &'a mut O,
    pub(crate) rng: Rng,
}

/// Sorts `v`.
#[inline]
pub(crate) fn sort<T>(v: &mut [T], order: &mut impl Tuned<T>) {
    run(v, Segment::whole(v.len(), 0), All, order);
}

/// Puts the `wanted` ranks of `v` in position.
#[inline]
pub(crate) fn select<T>(v: &mut [T], wanted: impl Wanted, mut order: impl Tuned<T>) {
    order.find_pointer(v);
    run(v, Segment::whole(v.len(), 0), wanted, &mut order);
}

/// Runs the loop until the `wanted` ranks of `segment` are in position.
#[inline]
pub(crate) fn run<T>(
    v: &mut [T],
    segment: Segment,
    wanted: impl Wanted,
    order: &mut impl Tuned<T>,
) {
    driver::run(v, segment, wanted, &mut Fast { order, rng: Rng::new(driver::SEED) });
}

impl<T, O: Tuned<T>> Round<T> for Fast<'_, O> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.order.is_less(a, b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sort(&mut self, v: &mut [T], mut segment: Segment) -> Option<[Segment; 2]> {
        let (v, bounds) = segment.open(v)?;
        if self.order.try_shortcut(v, bounds) {
            return None;
        }
        let expects_repeats = segment.expect_ties(false);
        if expects_repeats && self.order.scan(v, false) == v.len() {
            return None;
        }
        let is_leaf = v.len() <= self.order.leaf_len();
        if is_leaf && !has_few_values(v, segment.sorted, expects_repeats, self.order) {
            self.order.sort_leaf(v, segment.sorted, bounds, &NoBase);
            return None;
        }
        let is_less = &mut |a: &T, b: &T| self.order.is_less(a, b);
        if segment.count_bad_split()
            && let Rescue::Sorted = MergesortStopper.rescue(v, segment.bad_splits, is_less)
        {
            return None;
        }
        let (sample, repeats) = match is_leaf {
            true => (pivot_of_three(v, 1, v.len() >= SHORTEST_NINTHER, self.order), Repeats::ALL),
            false => choose_pivot(v, segment.sorted, bounds, self),
        };
        if repeats.dominate() || !sample.inherited && repeats.fill_one_in(COMMON) {
            let equal = partition_in_three(v, sample.pivot, repeats, bounds, self.order);
            // A key that fills most of a segment tells nothing about the others.
            let counted = Repeats { equal: equal.len() - 1, of: v.len() };
            segment.expect_ties(counted.fill_one_in(FEW_VALUES) && !counted.dominate());
            return Some(segment.beside(equal));
        }
        segment.expect_ties(repeats.fill_one_in(FEW_VALUES));
        Some(segment.split(v, sample, in_two(bounds, self.order)))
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
        if v.len() <= O::FEW && !(O::IS_INTEGER && has_few_values(v, 0, false, self.order)) {
            match O::IS_INTEGER {
                true => self.order.sort_leaf(v, 0, bounds, &NoBase),
                false => short::sort_by(v, &mut |a, b| self.order.is_less(a, b)),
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
        // The median of medians guarantees a good split only if the keys that equal it are set aside.
        let sides = if is_guarded || repeats.fill_one_in(COMMON) {
            segment.beside(partition_in_three(v, sample.pivot, repeats, bounds, self.order))
        } else {
            segment.split(v, sample, in_two(bounds, self.order))
        };
        Some(driver::close_if_inconsistent(&segment, sides))
    }
}

/// Whether the leaf `v` has so few distinct keys that partitioning it is faster than sorting it. That `is_expected` if
/// the segment that it came from had few.
#[inline]
fn has_few_values<T, O: Tuned<T>>(
    v: &[T],
    sorted: usize,
    is_expected: bool,
    order: &mut O,
) -> bool {
    if is_expected {
        return v.len() > O::FEW.max(SHORT_LEN);
    }
    // A network on a few vectors is so fast that it loses only where nearly all keys are one.
    let values = if v.len() <= O::FEW { 1 } else { FEW_VALUES };
    v.len() >= SHORTEST_TESTED_LEAF && Repeats::in_leaf(v, sorted, order).fill_one_in(values)
}

/// Takes the median of the sorted sample `v[..sorted]` as the pivot, or that of three keys if there is no sample. If
/// most keys equal that pivot, it will do. Otherwise the order may take a larger sample, for a better one.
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

/// Picks a pivot among three keys, or three medians of three, and moves it to the front. The `rank` 0 picks the least
/// of them, 1 the middle one, and 2 the greatest.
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
        // If the input interleaves two series, an odd distance takes keys from both.
        let near = (third / 3) | 1;
        for i in &mut three {
            *i = of(v, [*i - near, *i, *i + near], 1, order);
        }
    }
    let pivot = of(v, three, rank, order);
    swap(v, 0, pivot);
    Sample::around(1, 0)
}

/// The usual partition, for [`Segment::split`]. The keys that equal the pivot go to the right.
#[inline]
fn in_two<T>(
    bounds: Bounds<'_, T>,
    order: &mut impl Tuned<T>,
) -> impl FnOnce(&mut [T], &mut [T]) -> usize {
    move |v, sample| order.partition(v, &sample[0], Side::Right, bounds)
}

/// Partitions `v` into the keys that are less than `v[pivot]`, those that equal it, and those that are greater.
/// Returns where the equal keys are.
#[inline(never)]
fn partition_in_three<T>(
    v: &mut [T],
    pivot: usize,
    repeats: Repeats,
    bounds: Bounds<'_, T>,
    order: &mut impl Tuned<T>,
) -> Range<usize> {
    swap(v, 0, pivot);
    let (pivot, rest) = v.split_at_mut(1);
    let equal = 1 + order.set_aside(rest, &pivot[0], bounds);
    let others = &mut rest[equal - 1..];
    let lesser = if repeats.allow_lesser() {
        order.partition(others, &pivot[0], Side::Right, bounds)
    } else {
        0
    };
    let (front, back) = v[..equal + lesser].split_at_mut(equal.max(lesser));
    front[..back.len()].swap_with_slice(back);
    lesser..lesser + equal
}
