//! Keys that a function computes: the pivot's once a round, and each element's once in a leaf.

#![allow(unsafe_code)]

use core::mem;

use quickxsort_core::{BaseCase, Bounds, Order, Side, partition};

use super::packing::rank_words;
use super::types;
use crate::adaptive::{Sorter, Tuning};
use crate::job::{Less, Sequential, Tuned};
use crate::sampling::Inherited;
use crate::scratch::{LONGEST_ARRANGEMENT, Scratch, arrange, arranged_len};

/// The order of the key function `F`, whose leaves `L` sorts.
#[derive(Clone)]
pub(crate) struct Keyed<F, L>(pub(crate) F, pub(crate) L);

pub(crate) trait Leaves<T, K> {
    /// As [`Order::LEAF_LEN`].
    const LEN: usize;

    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, base: &impl BaseCase);
}

impl<T, K: Ord, F: FnMut(&T) -> K, L: Leaves<T, K>> Order<T> for Keyed<F, L> {
    const LEAF_LEN: usize = L::LEN;

    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        #[inline(never)]
        fn apart<T, K: Ord>(key: &mut impl FnMut(&T) -> K, a: &T, b: &T) -> bool {
            key(a) < key(b)
        }
        // Large keys would swell each frame of the driver's recursion.
        if const { size_of::<K>() > 64 } { apart(&mut self.0, a, b) } else { self.0(a) < self.0(b) }
    }

    #[inline(never)]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, _: Bounds<'_, T>) -> usize {
        let (bound, key) = (self.0(pivot), &mut self.0);
        if const { size_of::<K>() > 64 } {
            let bound = &bound;
            let left = ties == Side::Left;
            partition(v, pivot, &mut |x, _| (key(x).cmp(bound) as i8) < i8::from(left))
        } else if ties == Side::Left {
            partition(v, pivot, &mut move |x, _| !bound.lt(&key(x)))
        } else {
            partition(v, pivot, &mut move |x, _| key(x) < bound)
        }
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        L::sort(v, sorted, &mut self.0, base);
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K, L: Leaves<T, K>> Tuned<T> for Keyed<F, L> {
    type Sampling = Inherited;

    #[inline]
    fn tuning(n: usize) -> Tuning {
        if L::LEN == 0 { Tuning::for_comparator::<T>(n) } else { Tuning::for_leaves(n, L::LEN) }
    }
}

/// Integer keys, packed with their indices for the vector X.
#[derive(Clone)]
pub(crate) struct Packed;

impl<T, K> Leaves<T, K> for Packed {
    const LEN: usize = arranged_len::<T>();

    #[inline(never)]
    fn sort(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K, _: &impl BaseCase) {
        #[inline(never)]
        fn rank<T, K>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
            let word = |i: usize| types::word(&key(&v[i]));
            Scratch::<{ 8 * LONGEST_ARRANGEMENT }>::with(v.len(), word, |words| rank_words(words, order));
        }
        // SAFETY: `rank_words` only sorts the indices, and sorts keep what they are given.
        unsafe { arrange(v, |v, order| rank(v, order, key)) };
    }
}

/// Any keys, kept on the stack while their indices are sorted.
#[derive(Clone)]
pub(crate) struct Cached;

type Cache = Scratch<24_576>;

impl Cached {
    /// Whether keeping a `K` is likely to be cheaper than computing it again.
    pub(crate) const fn pays<T, K>() -> bool {
        Cache::capacity::<K>() >= 8 && (mem::needs_drop::<K>() || true)
    }
}

impl<T, K: Ord> Leaves<T, K> for Cached {
    const LEN: usize = {
        let (keys, elements) = (Cache::capacity::<K>(), arranged_len::<T>());
        if keys < elements { keys } else { elements }
    };

    #[inline(never)]
    fn sort(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K, _: &impl BaseCase) {
        #[inline(never)]
        fn rank<T, K: Ord>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
            let by_key = |keys: &mut [K]| {
                let keys = keys.as_ptr();
                // SAFETY: The indices are those of the keys, and the sort makes up no others.
                let is_less = move |&a: &u16, &b: &u16| unsafe { *keys.add(a.into()) < *keys.add(b.into()) };
                Sequential(Less(is_less)).afresh(order);
            };
            Cache::with(v.len(), |i| key(&v[i]), by_key);
        }
        // SAFETY: `rank` only sorts the indices, and sorts keep what they are given.
        unsafe { arrange(v, |v, order| rank(v, order, key)) };
    }
}

/// Keys that X computes for each comparison.
#[derive(Clone)]
pub(crate) struct Uncached;

impl<T, K: Ord> Leaves<T, K> for Uncached {
    const LEN: usize = 0;

    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, base: &impl BaseCase) {
        base.sort(v, sorted, &mut |a, b| key(a) < key(b));
    }
}
