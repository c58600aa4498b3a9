//! The order of keys that a function computes. A round computes the pivot's key once, and a leaf each element's.

#![allow(unsafe_code)]

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use super::Compare;
use super::strings::{self, StringKeys};
use crate::kernels::{pointers, scan, scratch};
use crate::round::{self, Tuned};
use crate::tuning::SMALL;
use crate::types::{
    self, is_integer_key, is_string, less, may_be_integer_key, may_be_string, to_integer,
};
use crate::{permutation, short};

/// The stack that a leaf's keys may take, within the 64 KiB of the contract.
const KEY_BYTES: usize = 24_576;

/// The order of the key function `F`.
#[derive(Clone)]
pub(crate) struct Keyed<F> {
    pub(crate) key: F,
    pub(crate) pointer: Pointer,
}

impl<F> Keyed<F> {
    #[inline]
    pub(crate) fn new(key: F) -> Self {
        Self { key, pointer: Pointer::NONE }
    }

    /// Moves to the front the elements whose key `goes_left` of the pivot's, and counts them.
    #[inline]
    pub(crate) fn split_by<T, K>(
        &mut self,
        v: &mut [T],
        pivot: &T,
        goes_left: impl Fn(&K, &K) -> bool,
    ) -> usize
    where
        F: FnMut(&T) -> K,
    {
        let (bound, key) = ((self.key)(pivot), &mut self.key);
        if const { size_of::<K>() > SMALL } {
            partition_ahead(v, pivot, self.pointer, &mut |x, _| goes_left(&key(x), &bound))
        } else {
            // Moved into the closure, a small key stays in registers.
            partition_ahead(v, pivot, self.pointer, &mut move |x, _| goes_left(&key(x), &bound))
        }
    }
}

/// Whether `K` has the layout of a string that lies elsewhere.
const fn may_point_to_string<K>() -> bool {
    may_be_string::<K>() && !types::may_be_array::<K>()
}

impl<T, K, F: FnMut(&T) -> K> StringKeys<T> for Keyed<F> {
    #[inline(always)]
    fn with_bytes<R>(&mut self, x: &T, see: impl FnOnce(&mut Self, &[u8]) -> R) -> R {
        let key = (self.key)(x);
        see(self, types::bytes(&key))
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Order<T> for Keyed<F> {
    const LEAF_LEN: usize = match short::keeps::<K>() {
        true => permutation::longest::<T>(scratch::capacity::<K>(KEY_BYTES)),
        false => InterleavedMergesort::longest::<T>(),
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        #[inline(never)]
        fn apart<T, K: Ord>(key: &mut impl FnMut(&T) -> K, a: &T, b: &T) -> bool {
            key(a) < key(b)
        }
        // Large keys would swell each frame of the loop's recursion.
        if const { size_of::<K>() > SMALL } {
            apart(&mut self.key, a, b)
        } else {
            less(&(self.key)(a), &(self.key)(b))
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a).cmp(&(self.key)(b)).is_eq()
    }

    #[inline(never)]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        self.split_by(v, pivot, |key, bound| key.cmp(bound).is_eq())
    }

    #[inline(never)]
    fn partition(&mut self, v: &mut [T], pivot: &T, _: Side, bounds: Bounds<'_, T>) -> usize {
        if const { may_point_to_string::<K>() } && is_string::<K>() {
            return strings::partition(v, pivot, bounds, self.pointer, self);
        }
        // Most packed keys have 64 bits or fewer. The compiler sees that, and then compares only those.
        if const { size_of::<K>() > size_of::<u64>() && may_be_integer_key::<K>() }
            && is_integer_key::<K>()
            && let Ok(bound) = u64::try_from(to_integer(&(self.key)(pivot)))
        {
            return self.split_by(v, pivot, move |key, _| to_integer(key) < bound.into());
        }
        self.split_by(v, pivot, less)
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, _: &impl BaseCase) {
        if const { !short::keeps::<K>() } {
            InterleavedMergesort::sort_alone(v, sorted, &mut |a, b| self.is_less(a, b));
        } else if const { may_be_integer_key::<K>() } && is_integer_key::<K>() {
            permutation::sort_by_integer::<T, K>(v, |x| to_integer(&(self.key)(x)));
        } else {
            sort_by_kept_keys(v, &mut self.key);
        }
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.pointer
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Tuned<T> for Keyed<F> {
    #[inline]
    fn has_fast_leaves(&self) -> bool {
        (const { may_be_string::<K>() })
            || const { may_be_integer_key::<K>() } && is_integer_key::<K>()
    }

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by_key(v, &mut self.key);
    }

    #[inline]
    fn find_pointer(&mut self, v: &[T]) {
        self.pointer = pointers::for_type(v);
        // A key that is a reference to a string shows which pointer of the element leads there. A copy does not.
        if const { may_point_to_string::<K>() }
            && types::is_text::<K>()
            && let shown = pointers::by_asking(v, |x| pointers::to_key(x, &(self.key)(x)))
            && shown != Pointer::NONE
        {
            self.pointer = shown;
        }
    }

    #[inline(never)]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan::by_key(v, descending, &mut self.key)
    }
}

/// Sorts a leaf by keeping its keys on the stack while their indices are sorted.
#[inline(never)]
fn sort_by_kept_keys<T, K: Ord>(v: &mut [T], key: &mut impl FnMut(&T) -> K) {
    let mut rank = |v: &[T], order: &mut [u32]| {
        scratch::with(v.len(), |i| key(&v[i]), |keys| rank_keys(keys, order));
    };
    // SAFETY: `rank_keys` only sorts the indices, or has `strings::rank` do so.
    unsafe { permutation::sort(v, &mut rank) };
}

/// Sorts the indices `order` by their `keys`. All records with one type of key share this code.
#[inline(never)]
fn rank_keys<K: Ord>(keys: &[K], order: &mut [u32]) {
    if const { may_be_string::<K>() } && is_string::<K>() {
        return permutation::strings::rank(keys, 0, order);
    }
    assert!(order.len() == keys.len());
    // SAFETY: `order` holds the indices of the keys, and the sort makes up no others.
    let key = |&index: &u32| unsafe { keys.get_unchecked(index as usize) };
    round::sort(order, &mut Compare::new(move |a: &u32, b: &u32| types::compare(key(a), key(b))));
}
