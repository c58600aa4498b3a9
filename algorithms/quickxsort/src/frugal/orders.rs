//! What the frugal sorts ask of an order. They also tell equal keys from others, which costs no further call.

use core::cmp::Ordering;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Order, Side, each_leaf, partition_ahead};

use super::leaves::{LEAF_LEN, LOCKSTEP_LEN};
use super::memo;
use super::survey::{Finding, as_less, sort_if_random};
use crate::kernels::scan;
use crate::orders::{Compare, Keyed};
use crate::types::less;

/// An order's ways with the fewest calls, where those of [`Order`] are its fastest.
pub(super) trait Sparing<T>: Order<T> {
    /// The longest leaf within a long input.
    const LEAF_WITHIN_LONG: usize;

    /// Sets the word by which keys are loaded ahead.
    fn follow(&mut self, pointer: Pointer);
    fn scan(&mut self, v: &[T], descending: bool) -> usize;
    /// Partitions `v` in one call for each element.
    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize;
    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase);
    fn leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase);
    /// Runs [`sort_if_random`].
    fn survey(&mut self, v: &mut [T]) -> Option<Finding>;
}

impl<T, F: FnMut(&T, &T) -> Ordering> Sparing<T> for Compare<F> {
    const LEAF_WITHIN_LONG: usize = LOCKSTEP_LEN;

    fn follow(&mut self, pointer: Pointer) {
        self.pointer = pointer;
    }

    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan::by(v, descending, |a, b| self.is_less(a, b))
    }

    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        let pointer = self.pointer;
        match ties {
            Side::Left => {
                partition_ahead(v, pivot, pointer, &mut |x, pivot| !self.is_less(pivot, x))
            }
            Side::Right => {
                partition_ahead(v, pivot, pointer, &mut |x, pivot| self.is_less(x, pivot))
            }
        }
    }

    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase) {
        base.sort(v, sorted, &mut as_less(&mut self.by));
    }

    fn leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase) {
        base.sort_leaves(v, cuts, &mut as_less(&mut self.by));
    }

    fn survey(&mut self, v: &mut [T]) -> Option<Finding> {
        sort_if_random(v, &mut self.by)
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Sparing<T> for Keyed<F> {
    /// Only a leaf remembers its keys, so each further level of merges would compute every key twice more.
    const LEAF_WITHIN_LONG: usize = LEAF_LEN;

    fn follow(&mut self, pointer: Pointer) {
        self.pointer = pointer;
    }

    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan::by_key(v, descending, &mut self.key)
    }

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

    fn survey(&mut self, v: &mut [T]) -> Option<Finding> {
        let mut finding = None;
        memo::lend(v, &mut self.key, |v, compare| finding = sort_if_random(v, compare));
        finding
    }
}
