//! What the frugal sorts ask of an order. They also tell equal keys from others, which costs no further call.

use core::cmp::Ordering;

use quickxsort_core::{BaseCase, Bounds, Order, Side};

use super::memo;
use super::survey::{Finding, replay, sort_if_random};
use crate::kernels::scan;
use crate::orders::{Compare, Keyed};
use crate::types::less;

/// An order's ways with the fewest calls, where those of [`Order`] are its fastest.
pub(super) trait Sparing<T>: Order<T> {
    fn scan(&mut self, v: &[T], descending: bool) -> usize;
    /// Partitions `v` in one call for each element.
    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize;
    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase);
    /// Runs [`sort_if_random`].
    fn survey(&mut self, v: &mut [T]) -> Option<Finding>;
}

impl<T, F: FnMut(&T, &T) -> Ordering> Sparing<T> for Compare<F> {
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan::by(v, descending, |a, b| self.is_less(a, b))
    }

    fn split(&mut self, v: &mut [T], pivot: &T, ties: Side) -> usize {
        (|a: &T, b: &T| self.is_less(a, b)).partition(v, pivot, ties, Bounds::default())
    }

    fn leaf(&mut self, v: &mut [T], sorted: usize, base: &impl BaseCase) {
        replay(v, sorted, base, &[], &mut self.by);
    }

    fn survey(&mut self, v: &mut [T]) -> Option<Finding> {
        sort_if_random(v, &mut self.by)
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Sparing<T> for Keyed<F> {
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
        memo::lend(v, &mut self.key, |v, compare| replay(v, sorted, base, &[], compare));
    }

    fn survey(&mut self, v: &mut [T]) -> Option<Finding> {
        let mut finding = None;
        memo::lend(v, &mut self.key, |v, compare| finding = sort_if_random(v, compare));
        finding
    }
}
