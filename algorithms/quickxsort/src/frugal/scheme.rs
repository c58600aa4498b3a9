//! The frugal composition.

use core::ops::Range;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Segment, Side};

use super::leaves::{LEAF_LEN, LOCKSTEP_LEN, LONGEST_MERGE_INSERTION, Leaves};
use super::orders::Sparing;
use super::stopper::Stopper;
use super::survey::{Finding, LONGEST_SURVEYED, merge_pieces};
use crate::QuickXsort;
use crate::kernels::pointers;
use crate::orders::{Policy, Probe, Tuned};
use crate::sampling::Inherited;
use crate::steps::runs;
use crate::tuning::Test;
use crate::x::Mergesort;

fn scheme(leaves: Leaves) -> QuickXsort<Mergesort, Leaves, Inherited, Stopper> {
    let guard = Stopper { is_strict: leaves.0 >= LOCKSTEP_LEN };
    QuickXsort::new(Mergesort).base(leaves).sampling(Inherited).guard(guard)
}

pub(super) fn sort<T>(v: &mut [T], order: impl Sparing<T>) {
    let mut frugal = Frugal(order);
    if size_of::<T>() != 0
        && (v.len() > LONGEST_SURVEYED || frugal.ends_in_order(v) || frugal.survey(v).is_some())
    {
        runs::sort(v, &mut frugal, Frugal::policy, |v, frugal| frugal.sort(v), runs::merge);
    }
}

pub(super) fn select<T, O: Sparing<T>>(v: &mut [T], ranks: &Range<usize>, order: O) {
    let leaves = Leaves(Frugal::<O>::leaf_len_within(ranks.len()));
    scheme(leaves).select(v, ranks.clone(), &mut Frugal(order));
}

/// An order that keeps to its sparing ways.
struct Frugal<O>(O);

impl<O> Frugal<O> {
    /// The longest leaf, where `len` elements are to be sorted. Leaves in lockstep save a quarter of the time on `u32`
    /// once there are 64, and nothing while there are 16, since the short segments of the last rounds have few.
    fn leaf_len_within<T>(len: usize) -> usize
    where
        O: Sparing<T>,
    {
        if len > 64 * LOCKSTEP_LEN { O::LEAF_WITHIN_LONG } else { LEAF_LEN }
    }

    /// The survey may not reach the last half. This look at it costs random keys under three
    /// comparisons, which a shorter input could not spare.
    fn ends_in_order<T>(&mut self, v: &[T]) -> bool
    where
        O: Sparing<T>,
    {
        let Some(last @ [first, second, ..]) = v.last_chunk::<10>().filter(|_| v.len() >= 1000)
        else {
            return false;
        };
        let descending = self.0.is_less(second, first);
        self.0.scan(&last[1..], descending) == last.len() - 1
    }

    /// Sorts `v` from scratch.
    fn sort<T>(&mut self, v: &mut [T])
    where
        O: Sparing<T>,
    {
        let len = v.len();
        let is_surveyed = (LONGEST_MERGE_INSERTION + 1..=LONGEST_SURVEYED).contains(&len);
        let leaf_len = match is_surveyed.then(|| self.survey(v)) {
            Some(None) => return,
            // Short leaves let the driver take a sample, in which it sees the ties.
            Some(Some(Finding::Ties)) => len / 16,
            _ => Self::leaf_len_within(len),
        };
        scheme(Leaves(leaf_len)).run(v, Segment::whole(len, 0), self);
    }

    /// Sorts `v`, unless the survey finds something.
    fn survey<T>(&mut self, v: &mut [T]) -> Option<Finding>
    where
        O: Sparing<T>,
    {
        let finding = self.0.survey(v);
        if finding.is_none() {
            merge_pieces(v, &mut |a, b| self.0.is_less(a, b));
        }
        finding
    }
}

impl<T, O: Sparing<T>> Order<T> for Frugal<O> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.is_less(a, b)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, _: Bounds<'_, T>) -> usize {
        self.0.split(v, pivot, ties)
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        self.0.leaf(v, sorted, base);
    }

    #[inline]
    fn sort_leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase) {
        self.0.leaves(v, cuts, base);
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.0.pointer()
    }
}

impl<T, O: Sparing<T>> Tuned<T> for Frugal<O> {
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        self.0.scan(v, descending)
    }

    fn find_pointer(&mut self, v: &[T]) {
        self.0.follow(pointers::for_type(v));
    }

    fn policy(&self, n: usize) -> Policy {
        // A short input gets here only once the survey has found something.
        let stretch =
            if n <= LONGEST_SURVEYED { 512 } else { LONGEST_SURVEYED.clamp(n / 32, n / 2) };
        // Random keys reach a score of 56 once in a million times, and 16 once in fifty. Just past the lengths that
        // are surveyed for free, the test gives up at the first sign of disorder.
        let undecided = match n {
            ..4096 => -8..24,
            8193..32_768 => -4..36,
            _ => -8..56,
        };
        let tests = [undecided, -20..16].map(|undecided| Test { penalty: 4, undecided });
        // Any order will do, since in comparisons a merge costs no more than a round of partitioning.
        Policy {
            block: 32,
            descent_cost: 6,
            ..Policy::probing(n, stretch, Probe::Neighbours(2..3, tests))
        }
    }
}
