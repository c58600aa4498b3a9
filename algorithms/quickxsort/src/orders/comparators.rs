//! The orders that know nothing but how two elements compare.

use core::cmp::Ordering;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{Bounds, Order, Side, partition_ahead};

use super::Tuned;
use crate::adaptive::Tuning;
use crate::sampling::Inherited;

/// The two questions that are asked of a pair of elements.
pub(crate) trait Comparator<T> {
    fn is_less(&mut self, a: &T, b: &T) -> bool;
    fn is_equal(&mut self, a: &T, b: &T) -> bool;
}

/// The comparator of `Ord`, whose `<` is often quicker than its `cmp`.
#[derive(Clone)]
pub(crate) struct Natural;

impl<T: Ord> Comparator<T> for Natural {
    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        a < b
    }

    /// Not `==`: many types are ordered by one field, and derive equality from all.
    #[cfg_attr(optimised, inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        a.cmp(b).is_eq()
    }
}

impl<T, F: FnMut(&T, &T) -> Ordering> Comparator<T> for F {
    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self(a, b).is_lt()
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        self(a, b).is_eq()
    }
}

/// The order of a comparator.
#[derive(Clone)]
pub(crate) struct Compare<C> {
    pub(crate) by: C,
    pointer: Pointer,
}

impl<C> Compare<C> {
    #[inline]
    pub(crate) fn new(by: C) -> Self {
        Self { by, pointer: Pointer::NONE }
    }
}

impl<T, C: Comparator<T>> Order<T> for Compare<C> {
    const QUICK: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.by.is_less(a, b)
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        self.by.is_equal(a, b)
    }

    #[inline]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        let by = &mut self.by;
        partition_ahead(v, pivot, self.pointer, &mut move |x, pivot| by.is_equal(x, pivot))
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, bounds: Bounds<'_, T>) -> usize {
        let by = &mut self.by;
        let below =
            partition_ahead(v, pivot, self.pointer, &mut move |x, pivot| by.is_less(x, pivot));
        below + super::ties_on_left(self, &mut v[below..], pivot, ties, bounds)
    }
}

impl<T, C: Comparator<T>> Tuned<T> for Compare<C> {
    type Sampling = Inherited;

    #[inline]
    fn tuning(&self, n: usize) -> Tuning {
        Tuning::for_comparator(n, size_of::<T>())
    }

    #[cfg_attr(optimised, inline(always))]
    fn pointer(&mut self) -> Option<&mut Pointer> {
        Some(&mut self.pointer)
    }
}
