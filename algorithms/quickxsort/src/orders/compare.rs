//! The order that knows nothing but how two elements compare.

use core::cmp::Ordering;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use crate::kernels::pointers;
use crate::round::Tuned;

/// The two questions that are asked of a pair of elements.
pub(crate) trait Comparator<T> {
    fn is_less(&mut self, a: &T, b: &T) -> bool;
    fn is_equal(&mut self, a: &T, b: &T) -> bool;
}

/// The comparator of `Ord`, whose `<` is often faster than its `cmp`.
#[derive(Clone)]
pub(crate) struct Natural;

impl<T: Ord> Comparator<T> for Natural {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        a < b
    }

    /// This is not `==`, because many types are ordered by one field, and derive equality from all.
    #[inline(always)]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        a.cmp(b).is_eq()
    }
}

impl<T, F: FnMut(&T, &T) -> Ordering> Comparator<T> for F {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        matches!(self(a, b), Ordering::Less)
    }

    #[inline(always)]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        self(a, b).is_eq()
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
    const LEAF_LEN: usize = InterleavedMergesort::longest::<T>();

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.by.is_less(a, b)
    }

    #[inline(always)]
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
        let by = &mut self.by;
        InterleavedMergesort::sort_alone(v, sorted, &mut move |a, b| by.is_less(a, b));
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.pointer
    }
}

impl<T, C: Comparator<T>> Tuned<T> for Compare<C> {
    #[inline]
    fn find_pointer(&mut self, v: &[T]) {
        self.pointer = pointers::for_type(v);
    }
}
