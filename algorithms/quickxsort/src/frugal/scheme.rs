//! The steps of a frugal sort.
//!
//! 1. An input of up to 8192 elements is [surveyed](super::survey). If it looks random, that sorts it.
//! 2. The runs of any other input are kept, as in the default sorts, but by a policy that counts only comparisons.
//! 3. The remaining keys are sorted by the paper's QuickMergesort, with an inherited sample.

use core::ops::Range;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Segment, Side};

use super::base::{FrugalBase, LEAF_LEN, LOCKSTEP_LEN, LONGEST_MERGE_INSERTION};
use super::orders::Sparing;
use super::stopper::Stopper;
use super::survey::{LONGEST_SURVEYED, Outcome, merge_pieces};
use crate::QuickXsort;
use crate::round::Tuned;
use crate::runs::{self, Policy, RunProbe};
use crate::sampling::Inherited;
use crate::x::Mergesort;

fn scheme(leaf_len: usize) -> QuickXsort<Mergesort, FrugalBase, Inherited, Stopper> {
    let guard = Stopper { is_strict: leaf_len >= LOCKSTEP_LEN };
    QuickXsort::new(Mergesort).base(FrugalBase(leaf_len)).sampling(Inherited).guard(guard)
}

pub(super) fn sort<T>(v: &mut [T], order: impl Sparing<T>) {
    let mut frugal = Frugal(order);
    if size_of::<T>() == 0 {
        return;
    }
    let is_surveyed = v.len() <= LONGEST_SURVEYED && !ends_in_order(v, &mut frugal.0);
    if !is_surveyed || survey(v, &mut frugal.0) != Outcome::Sorted {
        runs::sort(v, &mut frugal, policy(v.len()), from_scratch);
    }
}

pub(super) fn select<T, O: Sparing<T>>(v: &mut [T], ranks: &Range<usize>, order: O) {
    scheme(longest_leaf::<T, O>(ranks.len())).select(v, ranks.clone(), &mut Frugal(order));
}

/// The longest leaf, where `len` elements are to be sorted. Leaves in lockstep save a quarter of the time on `u32`
/// once there are 64, and nothing while there are 16, since the short segments of the last rounds have few.
fn longest_leaf<T, O: Sparing<T>>(len: usize) -> usize {
    if len > 64 * LOCKSTEP_LEN { O::LEAF_WITHIN_LONG } else { LEAF_LEN }
}

/// Whether the last ten keys are a run. The survey may not reach the last half of its input, and so would miss that.
/// On random keys this costs under three comparisons, which an input of under 1000 could not spare.
fn ends_in_order<T>(v: &[T], order: &mut impl Sparing<T>) -> bool {
    let Some(last) = v.last_chunk::<10>().filter(|_| v.len() >= 1000) else { return false };
    let descending = order.is_less(&last[1], &last[0]);
    order.scan(&last[1..], descending) == last.len() - 1
}

/// Sorts keys in which no runs were found.
fn from_scratch<T, O: Sparing<T>>(v: &mut [T], frugal: &mut Frugal<O>) {
    let mut leaf_len = longest_leaf::<T, O>(v.len());
    if (LONGEST_MERGE_INSERTION + 1..=LONGEST_SURVEYED).contains(&v.len()) {
        match survey(v, &mut frugal.0) {
            Outcome::Sorted => return,
            // With short leaves the driver takes a sample, in which it sees the ties.
            Outcome::FoundTies => leaf_len = v.len() / 16,
            Outcome::FoundOrder => {}
        }
    }
    scheme(leaf_len).run(v, Segment::whole(v.len(), 0), frugal);
}

/// Sorts `v` by leaves and merges alone, unless their first comparisons show order or ties.
fn survey<T>(v: &mut [T], order: &mut impl Sparing<T>) -> Outcome {
    let outcome = order.sort_pieces(v);
    if outcome == Outcome::Sorted {
        merge_pieces(v, &mut |a, b| order.is_less(a, b));
    }
    outcome
}

/// An order that is used only through the methods of [`Sparing`], where it has them.
struct Frugal<O>(O);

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
        self.0.find_pointer(v);
    }
}

fn policy(n: usize) -> Policy {
    // A short input gets here only once the survey has found something.
    let stretch = if n <= LONGEST_SURVEYED { 512 } else { LONGEST_SURVEYED.clamp(n / 32, n / 2) };
    // Random keys reach a score of 56 once in a million times, and 16 once in fifty. Just past the lengths that
    // are surveyed for free, the probe gives up at the first sign of disorder.
    let undecided = match n {
        ..4096 => -8..24,
        8193..32_768 => -4..36,
        _ => -8..56,
    };
    // Any order will do, since in comparisons a merge costs no more than a round of partitioning.
    let probe = RunProbe { distances: 2..3, penalty: 4, undecided, block: 32 };
    Policy { keys_per_descent: 6, saves_time: false, ..Policy::with(n, stretch, Some(probe)) }
}
