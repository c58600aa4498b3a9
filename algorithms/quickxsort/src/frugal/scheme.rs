//! The frugal composition.

use quickxsort_core::Segment;

use super::leaves::{LEAF_LEN, LONGEST_MERGE_INSERTION, Leaves};
use super::orders::ThreeWay;
use super::survey::{Finding, LONGEST_SURVEYED, merge_pieces};
use crate::QuickXsort;
use crate::adaptive::{self, Sorter, Tuning};
use crate::guard::InPlaceMergesort;
use crate::job::Select;
use crate::sampling::Inherited;
use crate::x::Mergesort;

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
        && (v.len() > LONGEST_SURVEYED || frugal.ends_in_order(v) || frugal.survey(v).is_some())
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

    /// Sorts `v`, unless the survey finds something.
    fn survey<T>(&mut self, v: &mut [T]) -> Option<Finding>
    where
        O: ThreeWay<T>,
    {
        let finding = self.0.survey(v);
        if finding.is_none() {
            merge_pieces(v, &mut |a, b| self.0.is_less(a, b));
        }
        finding
    }
}

impl<T, O: ThreeWay<T>> Sorter<T> for Frugal<O> {
    type Order = O;

    #[cfg_attr(optimised, inline(always))]
    fn order(&mut self) -> &mut O {
        &mut self.0
    }

    fn tuning(&self, n: usize) -> Tuning {
        // A short input gets here only once the survey has found something.
        Tuning::for_fewest_comparisons(
            n,
            if n <= LONGEST_SURVEYED { 512 } else { LONGEST_SURVEYED.clamp(n / 32, n / 2) },
        )
    }

    fn afresh(&mut self, v: &mut [T]) {
        let len = v.len();
        let is_surveyed = (LONGEST_MERGE_INSERTION + 1..=LONGEST_SURVEYED).contains(&len);
        let leaf_len = match is_surveyed.then(|| self.survey(v)) {
            Some(None) => return,
            // Short leaves let the driver take a sample, in which it sees the ties.
            Some(Some(Finding::Ties)) => len / 16,
            _ => LEAF_LEN,
        };
        scheme(Leaves(leaf_len)).run(v, Segment::whole(len, 0), &mut self.0);
    }
}
