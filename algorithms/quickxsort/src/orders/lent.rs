//! The order of keys that the elements lend.
//!
//! Integer keys and strings have their own ways to partition and to sort a leaf, and all other keys are compared. An
//! unsized type has no constant layout to pick by, so picking at the entry point would compile every step three times.
//! Each method picks instead, and the optimiser removes the choice.

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use super::strings::{self, StringKeys};
use crate::kernels::pointers;
use crate::permutation;
use crate::round::Tuned;
use crate::types::{self, is_string, lends_integer, lent_integer, may_lend_integer};

/// The order of the keys that `F` lends.
#[derive(Clone)]
pub(crate) struct Lent<F> {
    key: F,
    pointer: Pointer,
}

impl<F> Lent<F> {
    #[inline]
    pub(crate) fn new(key: F) -> Self {
        Self { key, pointer: Pointer::NONE }
    }
}

impl<T, K: ?Sized, F: FnMut(&T) -> &K> StringKeys<T> for Lent<F> {
    #[inline(always)]
    fn with_bytes<R>(&mut self, x: &T, see: impl FnOnce(&mut Self, &[u8]) -> R) -> R {
        let key = (self.key)(x);
        see(self, types::bytes(key))
    }
}

impl<T, K: Ord + ?Sized, F: FnMut(&T) -> &K> Order<T> for Lent<F> {
    #[inline]
    fn leaf_len(&self) -> usize {
        if lends_integer::<K>() {
            permutation::longest::<T>(usize::MAX)
        } else if is_string::<K>() {
            permutation::longest::<T>(permutation::strings::MOST_LENT)
        } else {
            InterleavedMergesort::longest::<T>()
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        types::less_unsized((self.key)(a), (self.key)(b))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        types::equal((self.key)(a), (self.key)(b))
    }

    #[inline]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        let (bound, key) = ((self.key)(pivot), &mut self.key);
        partition_ahead(v, pivot, self.pointer, &mut move |x, _| types::equal(key(x), bound))
    }

    #[inline(never)]
    fn partition(&mut self, v: &mut [T], pivot: &T, _: Side, bounds: Bounds<'_, T>) -> usize {
        if is_string::<K>() {
            return strings::partition(v, pivot, bounds, self.pointer, self);
        }
        let (bound, key) = ((self.key)(pivot), &mut self.key);
        partition_ahead(v, pivot, self.pointer, &mut move |x, _| types::less_unsized(key(x), bound))
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, bounds: Bounds<'_, T>, _: &impl BaseCase) {
        if const { may_lend_integer::<K>() } && lends_integer::<K>() {
            permutation::sort_by_integer::<T, u128>(v, |x| lent_integer((self.key)(x)));
        } else if is_string::<K>() {
            let depth = strings::depth(bounds, self);
            permutation::strings::sort_by_lent(v, depth, &mut self.key);
        } else {
            InterleavedMergesort::sort_alone(v, sorted, &mut |a, b| self.is_less(a, b));
        }
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.pointer
    }
}

impl<T, K: Ord + ?Sized, F: FnMut(&T) -> &K> Tuned<T> for Lent<F> {
    #[inline]
    fn has_fast_leaves(&self) -> bool {
        lends_integer::<K>() || is_string::<K>()
    }

    #[inline]
    fn find_pointer(&mut self, v: &[T]) {
        self.pointer = pointers::by_asking(v, |x| pointers::to_key(x, (self.key)(x)));
    }
}
