//! How the frugal sorts partition and sort leaves, for a comparator and for a key function. The default sorts do both in
//! the fastest way, and these in the way that makes the fewest calls.

use core::cmp::Ordering;

use quickxsort_core::{BaseCase, Bounds, Order, Side, each_leaf, partition_ahead};

use super::base::{LEAF_LEN, LOCKSTEP_LEN};
use super::memo;
use super::survey::{Outcome, as_less, sort_if_random};
use crate::orders::{Compare, Keyed};
use crate::round::Tuned;
use crate::types::less;

/// An order that can do its work with few calls of the user's closure.
pub(super) trait Sparing<T>: Tuned<T> {
    /// The longest leaf within a long input.
    const LEAF_WITHIN_LONG: usize;

    /// Partitions `v` in one call for each element.
    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize;
    /// As [`Order::sort_leaf`], by `base`.
    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase);
    /// As [`Order::sort_leaves`], by `base`.
    fn leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase);
    /// Runs [`sort_if_random`].
    fn sort_pieces(&mut self, v: &mut [T]) -> Outcome;
}

impl<T, F: FnMut(&T, &T) -> Ordering> Sparing<T> for Compare<F> {
    const LEAF_WITHIN_LONG: usize = LOCKSTEP_LEN;

    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        match ties {
            Side::Left => partition_ahead(v, pivot, self.pointer, &mut |x, p| !self.is_less(p, x)),
            Side::Right => self.partition(v, pivot, ties, Bounds::default()),
        }
    }

    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase) {
        base.sort(v, sorted, &mut as_less(&mut self.by));
    }

    fn leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase) {
        base.sort_leaves(v, cuts, &mut as_less(&mut self.by));
    }

    fn sort_pieces(&mut self, v: &mut [T]) -> Outcome {
        sort_if_random(v, &mut self.by)
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Sparing<T> for Keyed<F> {
    /// Only a leaf remembers its keys, so each further level of merges would compute every key twice more.
    const LEAF_WITHIN_LONG: usize = LEAF_LEN;

    #[inline(never)]
    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        match ties {
            Side::Left => self.split_by(v, pivot, |key, bound| !bound.lt(key)),
            Side::Right => self.split_by(v, pivot, less),
        }
    }

    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase) {
        memo::lend(v, &mut self.key, |v, compare| base.sort(v, sorted, &mut as_less(compare)));
    }

    fn leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase) {
        each_leaf(v, cuts, |leaf| self.leaf(leaf, 0, base));
    }

    fn sort_pieces(&mut self, v: &mut [T]) -> Outcome {
        let mut outcome = Outcome::Sorted;
        memo::lend(v, &mut self.key, |v, compare| outcome = sort_if_random(v, compare));
        outcome
    }
}
