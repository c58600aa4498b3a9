//! Keys that a function computes: the pivot's once a round, and each element's once in a leaf.

use core::mem;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};

use super::leaves::{self, Leaves};
use super::prefixes::word_of_long;
use super::{Tuned, types, words};
use crate::adaptive::{Tuning, scan_by, scan_by_key};
use crate::sampling::Inherited;

/// The order of the key function `F`.
#[derive(Clone)]
pub(crate) struct Keyed<F> {
    pub(crate) key: F,
    pointer: Pointer,
}

impl<F> Keyed<F> {
    #[inline]
    pub(crate) fn new(key: F) -> Self {
        Self { key, pointer: Pointer::NONE }
    }

    /// Moves to the front the elements whose key `goes_left` of the pivot's.
    #[cfg_attr(optimised, inline(always))]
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
        if const { size_of::<K>() > 64 } {
            partition_ahead(v, pivot, self.pointer, &mut |x, _| goes_left(&key(x), &bound))
        } else {
            // Moved into the closure, a small key stays in registers.
            partition_ahead(v, pivot, self.pointer, &mut move |x, _| goes_left(&key(x), &bound))
        }
    }
}

/// `a < b`, without a branch on each field of a pair, or a call for an array.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn less<K: Ord>(a: &K, b: &K) -> bool {
    if const { words::may_be_word::<K>() && size_of::<K>() > align_of::<K>() }
        && words::is_word::<K>()
    {
        return words::word(a) < words::word(b);
    }
    if const { types::may_be_array::<K>() }
        && types::is_string::<K>()
        && let [first, second] =
            [word_of_long(types::bytes(a), 0), word_of_long(types::bytes(b), 0)]
        && first != second
    {
        return first < second;
    }
    a < b
}

impl<T, K: Ord, F: FnMut(&T) -> K> Order<T> for Keyed<F> {
    const LEAF_LEN: usize = Leaves::longest::<T, K>();
    const QUICK: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn leaf_len(&self) -> usize {
        Leaves::len::<T, K>()
    }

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
            less(&(self.key)(a), &(self.key)(b))
        }
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a).cmp(&(self.key)(b)).is_eq()
    }

    #[inline(never)]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        self.split_by(v, pivot, |key, bound| key.cmp(bound).is_eq())
    }

    #[inline(never)]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, bounds: Bounds<'_, T>) -> usize {
        let below = if const { size_of::<K>() == 16 && words::may_be_word::<K>() }
            && words::is_word::<K>()
            && let Ok(bound) = u64::try_from(words::word(&(self.key)(pivot)))
        {
            // Most packed keys have 64 bits or fewer. The compiler sees that, and compares only those.
            let key = &mut self.key;
            partition_ahead(v, pivot, self.pointer, &mut move |x, _| {
                words::word(&key(x)) < bound.into()
            })
        } else {
            self.split_by(v, pivot, less)
        };
        below + super::ties_on_left(self, &mut v[below..], pivot, ties, bounds)
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        if const { Self::LEAF_LEN == 0 } {
            base.sort(v, sorted, &mut |a, b| (self.key)(a) < (self.key)(b));
        } else {
            leaves::sort(v, sorted, &mut self.key);
        }
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Tuned<T> for Keyed<F> {
    type Sampling = Inherited;

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        crate::short::sort_by_key(v, &mut self.key);
    }

    #[inline]
    fn tuning(&self, n: usize) -> Tuning {
        if Leaves::are_quick::<T, K>() {
            Tuning::for_leaves(n, Self::LEAF_LEN)
        } else {
            Tuning::for_comparator(n, size_of::<T>())
        }
    }

    #[cfg_attr(optimised, inline(always))]
    fn pointer(&mut self) -> Option<&mut Pointer> {
        Some(&mut self.pointer)
    }

    #[inline(never)]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        // A large plain key is mostly a field, which is quicker to read again than to carry along.
        if const { size_of::<K>() > 16 && size_of::<K>() <= size_of::<T>() && !mem::needs_drop::<K>() }
        {
            return scan_by(v, descending, |a, b| self.is_less(a, b));
        }
        scan_by_key(v, descending, &mut self.key)
    }
}
