//! The orders that know nothing but how two elements compare.

use core::cmp::Ordering;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use super::Tuned;
use crate::kernels::pointers;
use crate::short;

/// The two questions that are asked of a pair of elements, and the two sorts that ask the first.
pub(crate) trait Comparator<T> {
    const IS_NATURAL: bool = false;

    fn is_less(&mut self, a: &T, b: &T) -> bool;
    fn is_equal(&mut self, a: &T, b: &T) -> bool;
    fn sort_short(&mut self, v: &mut [T]);
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize);
}

/// The comparator of `Ord`, whose `<` is often faster than its `cmp`.
#[derive(Clone)]
pub(crate) struct Natural;

impl<T: Ord> Comparator<T> for Natural {
    const IS_NATURAL: bool = true;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        a < b
    }

    /// Not `==`: many types are ordered by one field, and derive equality from all.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        a.cmp(b).is_eq()
    }

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort(v);
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize) {
        InterleavedMergesort::sort_alone(v, sorted, &mut T::lt);
    }
}

impl<T, F: FnMut(&T, &T) -> Ordering> Comparator<T> for F {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self(a, b).is_lt()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        self(a, b).is_eq()
    }

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by(v, &mut |a, b| matches!(self(a, b), Ordering::Less));
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize) {
        InterleavedMergesort::sort_alone(v, sorted, &mut |a, b| self(a, b).is_lt());
    }
}

/// The order of a comparator.
#[derive(Clone)]
pub(crate) struct Compare<C> {
    pub(crate) by: C,
    pub(crate) pointer: Pointer,
}

impl<C> Compare<C> {
    #[inline]
    pub(crate) fn new(by: C) -> Self {
        Self { by, pointer: Pointer::NONE }
    }
}

impl<T, C: Comparator<T>> Order<T> for Compare<C> {
    const QUICK: bool = true;
    const LEAF_LEN: usize = InterleavedMergesort::longest::<T>();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.by.is_less(a, b)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        self.by.is_equal(a, b)
    }

    #[inline]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        let by = &mut self.by;
        partition_ahead(v, pivot, self.pointer, &mut move |x, pivot| by.is_equal(x, pivot))
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, _: Side, _: Bounds<'_, T>) -> usize {
        let by = &mut self.by;
        partition_ahead(v, pivot, self.pointer, &mut move |x, pivot| by.is_less(x, pivot))
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, _: &impl BaseCase) {
        self.by.sort_leaf(v, sorted);
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.pointer
    }
}

impl<T, C: Comparator<T>> Tuned<T> for Compare<C> {
    const IS_NATURAL: bool = C::IS_NATURAL;

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        self.by.sort_short(v);
    }

    #[inline]
    fn find_pointer(&mut self, v: &[T]) {
        self.pointer = pointers::for_type(v);
    }
}
