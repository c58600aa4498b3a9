//! Keys that a function computes: the pivot's once a round, and each element's once in a leaf.

#![allow(unsafe_code)]

use core::mem;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};

use super::comparators::{Comparator, Compare};
use super::packing::{Afresh, rank_words};
use super::{few, types};
use crate::adaptive::{RunOrder, Tuning, scan_by};
use crate::job::{Job, Tuned};
use crate::sampling::Inherited;
use crate::scratch::{self, arrange, arranged_len};

/// The order of the key function `F`, whose leaves `L` sorts.
#[derive(Clone)]
pub(crate) struct Keyed<F, L> {
    pub(crate) key: F,
    pointer: Pointer,
    _leaves: L,
}

impl<F, L> Keyed<F, L> {
    #[inline]
    pub(crate) fn new(key: F, _leaves: L) -> Self {
        Self { key, pointer: Pointer::NONE, _leaves }
    }

    /// Moves to the front the elements whose key `goes_left` of the pivot's.
    #[cfg_attr(optimised, inline(always))]
    fn split<T, K>(&mut self, v: &mut [T], pivot: &T, goes_left: impl Fn(&K, &K) -> bool) -> usize
    where
        F: FnMut(&T) -> K,
    {
        let (bound, key) = ((self.key)(pivot), &mut self.key);
        if const { size_of::<K>() > 64 } {
            partition_ahead(v, pivot, self.pointer, &mut |x, _| goes_left(&key(x), &bound))
        } else {
            // Moved into the closure, a small key stays in registers.
            partition_ahead(v, pivot, self.pointer, &mut move |x, _| goes_left(&key(x), &bound))
        }
    }
}

pub(crate) trait Leaves<T, K> {
    /// As [`Order::LEAF_LEN`].
    const LEN: usize;
    /// As [`Order::QUICK`].
    const QUICK: bool = true;

    /// Whether they are sorted several times faster than by computing two keys for each comparison.
    fn are_quick() -> bool {
        Self::LEN > 0
    }

    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, base: &impl BaseCase);
}

const fn is_small<K>() -> bool {
    size_of::<K>() <= 32 && !mem::needs_drop::<K>()
}

impl<T, K: Ord, F: FnMut(&T) -> K, L: Leaves<T, K>> Order<T> for Keyed<F, L> {
    const LEAF_LEN: usize = L::LEN;
    const QUICK: bool = L::QUICK;

    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        #[inline(never)]
        fn apart<T, K: Ord>(key: &mut impl FnMut(&T) -> K, a: &T, b: &T) -> bool {
            key(a) < key(b)
        }
        // Large keys would swell each frame of the driver's recursion.
        if const { size_of::<K>() > 64 } {
            apart(&mut self.key, a, b)
        } else {
            (self.key)(a) < (self.key)(b)
        }
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a).cmp(&(self.key)(b)).is_eq()
    }

    #[inline(never)]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        self.split(v, pivot, |key, bound| key.cmp(bound).is_eq())
    }

    #[inline(never)]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, bounds: Bounds<'_, T>) -> usize {
        if const { !L::QUICK } && ties == Side::Left {
            return self.split(v, pivot, |key, bound| !bound.lt(key));
        }
        let below = self.split(v, pivot, K::lt);
        below + super::ties_on_left(self, &mut v[below..], pivot, ties, bounds)
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        L::sort(v, sorted, &mut self.key, base);
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K, L: Leaves<T, K>> RunOrder<T> for Keyed<F, L> {
    #[cfg_attr(optimised, inline(always))]
    fn pointer(&mut self) -> Option<&mut Pointer> {
        L::QUICK.then_some(&mut self.pointer)
    }

    #[inline(never)]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        // A large plain key is mostly a field, which is quicker to read again than to carry along.
        if const {
            L::QUICK
                && size_of::<K>() > 16
                && size_of::<K>() <= size_of::<T>()
                && !mem::needs_drop::<K>()
        } {
            return scan_by(v, descending, |a, b| self.is_less(a, b));
        }
        let turns = |a: &K, b: &K| if descending { a < b } else { b < a };
        let Some(mut last) = v.first().map(&mut self.key) else { return 0 };
        // Two keys a step, as in `scan_by`.
        let mut len = 1;
        while len + 1 < v.len() {
            let next = (self.key)(&v[len]);
            if turns(&last, &next) {
                return len;
            }
            last = (self.key)(&v[len + 1]);
            if turns(&next, &last) {
                return len + 1;
            }
            len += 2;
        }
        len + usize::from(len < v.len() && !turns(&last, &(self.key)(&v[len])))
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K, L: Leaves<T, K>> Tuned<T> for Keyed<F, L> {
    type Sampling = Inherited;

    #[inline]
    fn tuning(n: usize) -> Tuning {
        if L::are_quick() {
            Tuning::for_leaves(n, L::LEN)
        } else {
            Tuning::for_comparator(n, size_of::<T>())
        }
    }
}

/// Keys of up to a word, which are mostly integers. Those are packed with their indices for the vector X.
#[derive(Clone, Default)]
pub(crate) struct Packed;

impl<T, K: Ord> Leaves<T, K> for Packed {
    const LEN: usize = arranged_len::<T>();

    fn are_quick() -> bool {
        types::is_integer::<K>()
    }

    #[inline(never)]
    fn sort(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K, _: &impl BaseCase) {
        if const { size_of::<T>() <= 32 } && v.len() <= few::LONGEST {
            return few::sort(v, key);
        }
        let rank = |v: &[T], order: &mut [u16]| {
            if types::is_integer::<K>() {
                let word = |i: usize| types::word(&key(&v[i]));
                scratch::with(v.len(), word, |words| rank_words(words, order));
            } else {
                scratch::with(
                    v.len(),
                    |i| (key(&v[i]), i as u16),
                    |pairs| rank_pairs(pairs, order),
                );
            }
        };
        // SAFETY: Both only sort the indices, and sorts keep what they are given.
        unsafe { arrange(v, rank) };
    }
}

/// Fills `order` with the indices of `pairs`, least key first. All records with one key share this.
#[inline(never)]
fn rank_pairs<K: Ord>(pairs: &mut [(K, u16)], order: &mut [u16]) {
    struct ByKey;
    impl<K: Ord> Comparator<(K, u16)> for ByKey {
        #[cfg_attr(optimised, inline(always))]
        fn is_less(&mut self, a: &(K, u16), b: &(K, u16)) -> bool {
            a.0 < b.0
        }

        #[cfg_attr(optimised, inline(always))]
        fn is_equal(&mut self, a: &(K, u16), b: &(K, u16)) -> bool {
            a.0.cmp(&b.0).is_eq()
        }
    }
    Afresh.run(pairs, Compare::new(ByKey));
    order.iter_mut().zip(pairs).for_each(|(slot, pair)| *slot = pair.1);
}

/// Any keys, kept on the stack while their indices are sorted.
#[derive(Clone, Default)]
pub(crate) struct Cached;

const fn cached<K>() -> usize {
    scratch::capacity::<K>(24_576)
}

impl Cached {
    /// Whether keeping keys is safe to bet on: they own memory or are large, or X would go through
    /// indices anyway. Other keys are mostly fields, on which caching takes up to 1.4 times as long.
    pub(crate) const fn pays<T, K>() -> bool {
        cached::<K>() >= 8 && (!is_small::<K>() || size_of::<T>() > 32)
    }
}

impl<T, K: Ord> Leaves<T, K> for Cached {
    const LEN: usize = {
        let (keys, elements) = (cached::<K>(), arranged_len::<T>());
        if keys < elements { keys } else { elements }
    };

    #[inline(never)]
    fn sort(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K, _: &impl BaseCase) {
        #[inline(never)]
        fn rank<T, K: Ord>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
            scratch::with(v.len(), |i| key(&v[i]), |keys| rank_keys(keys, order));
        }
        // SAFETY: `rank` only sorts the indices, and sorts keep what they are given.
        unsafe { arrange(v, |v, order| rank(v, order, key)) };
    }
}

/// Sorts `order`, which has indices of `keys`. All records with one key share this.
fn rank_keys<K: Ord>(keys: &[K], order: &mut [u16]) {
    let keys = keys.as_ptr();
    // SAFETY: `arrange` hands out the indices of the keys, and the sort makes up no others.
    let compare =
        move |&a: &u16, &b: &u16| unsafe { (*keys.add(a.into())).cmp(&*keys.add(b.into())) };
    super::by(order, compare, Afresh);
}

/// Keys that X computes for each comparison.
#[derive(Clone, Default)]
pub(crate) struct Uncached;

impl<T, K: Ord> Leaves<T, K> for Uncached {
    const LEN: usize = 0;

    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, base: &impl BaseCase) {
        base.sort(v, sorted, &mut |a, b| key(a) < key(b));
    }
}
