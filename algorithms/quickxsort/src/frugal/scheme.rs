//! The frugal composition.

use quickxsort_core::Segment;

use super::orders::ThreeWay;
use super::survey::{Finding, sort_if_random};
use crate::adaptive::{self, Sorter, Tuning};
use crate::base::{Combination, MergeInsertion};
use crate::guard::InPlaceMergesort;
use crate::job::Select;
use crate::sampling::Inherited;
use crate::x::Mergesort;
use crate::{BaseCase, QuickXsort};

/// Up to this length Combination is not reliably better than MergeInsertion, whose worst case is
/// also known.
const LONGEST_MERGE_INSERTION: usize = 150;

/// Longer leaves waste fewer comparisons in merges, but shift more indices with each insertion.
const LEAF_LEN: usize = 2812;

/// Up to this length the whole input is one leaf.
pub(super) const LONGEST_ALONE: usize = 8192;

/// Repeated keys make a bad split or two, which the next round mends. Each costs up to n comparisons.
const PATIENCE: u32 = 2;

fn scheme(leaves: Leaves) -> QuickXsort<Mergesort, Leaves, Inherited, InPlaceMergesort> {
    QuickXsort::new(Mergesort)
        .base(leaves)
        .sampling(Inherited)
        .guard(InPlaceMergesort::after(PATIENCE))
}

pub(super) fn sort<T>(v: &mut [T], order: impl ThreeWay<T>) {
    let mut frugal = Frugal(order);
    if size_of::<T>() != 0
        && (v.len() > LONGEST_ALONE || frugal.ends_in_order(v) || frugal.survey(v).is_some())
    {
        adaptive::sort(v, &mut frugal);
    }
}

pub(super) fn select<T>(v: &mut [T], Select(ranks): Select, mut order: impl ThreeWay<T>) {
    scheme(Leaves(LEAF_LEN)).select(v, ranks, &mut order);
}

struct Frugal<O>(O);

impl<O> Frugal<O> {
    /// The survey may not reach the last half. This look at it costs random keys under three
    /// comparisons, which a shorter input could not spare.
    fn ends_in_order<T>(&mut self, v: &[T]) -> bool
    where
        O: ThreeWay<T>,
    {
        let Some(last @ [first, second, ..]) = v.last_chunk::<10>().filter(|_| v.len() >= 1000)
        else {
            return false;
        };
        let descending = self.0.is_less(second, first);
        self.0.scan(&last[1..], descending) == last.len() - 1
    }

    fn survey<T>(&mut self, v: &mut [T]) -> Option<Finding>
    where
        O: ThreeWay<T>,
    {
        let mut finding = None;
        self.0.lend(v, |v, compare| finding = sort_if_random(v, compare));
        finding
    }
}

impl<T, O: ThreeWay<T>> Sorter<T> for Frugal<O> {
    type Order = O;

    #[inline(always)]
    fn order(&mut self) -> &mut O {
        &mut self.0
    }

    fn tuning(&self, n: usize) -> Tuning {
        // A short input gets here only once the survey has found something.
        Tuning::for_fewest_comparisons(
            n,
            if n <= LONGEST_ALONE { 512 } else { LONGEST_ALONE.min(n / 2) },
        )
    }

    fn afresh(&mut self, v: &mut [T]) {
        let len = v.len();
        let finding = match len {
            ..=LONGEST_MERGE_INSERTION => Some(Finding::Order),
            ..=LONGEST_ALONE => self.survey(v),
            _ => Some(Finding::Order),
        };
        // Short leaves let the driver take a sample, in which it sees the ties.
        let leaf_len = match finding {
            None => return,
            Some(Finding::Ties) => len / 16,
            Some(Finding::Order) if len <= LONGEST_ALONE => len,
            Some(Finding::Order) => LEAF_LEN,
        };
        scheme(Leaves(leaf_len)).run(v, Segment::whole(len, 0), &mut self.0);
    }
}

/// Combination, or MergeInsertion where that is as good, up to this length.
pub(super) struct Leaves(usize);

impl Leaves {
    pub(super) const UP_TO_ALL: Self = Self(LONGEST_ALONE);

    /// Sorting `len` elements starts by comparing element `i` with element `half + i`, for each `i`
    /// up to this `half` in turn.
    pub(super) fn first_round(len: usize) -> usize {
        (if len <= LONGEST_MERGE_INSERTION {
            len
        } else {
            MergeInsertion::STRETCHED.best_prefix(len)
        }) / 2
    }
}

impl BaseCase for Leaves {
    fn max_len(&self) -> usize {
        Combination::STRETCHED.max_len()
    }

    fn size(&self, _: usize) -> usize {
        self.0
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        if v.len() <= LONGEST_MERGE_INSERTION && sorted <= 1 {
            MergeInsertion::ORIGINAL.sort(v, sorted, is_less);
        } else {
            Combination::STRETCHED.sort(v, sorted, is_less);
        }
    }
}
