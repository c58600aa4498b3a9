//! Keys that a function computes: the pivot's once a round, and each element's once in a leaf.

use core::mem;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};

use super::Tuned;
use super::bytes::Look;
use crate::coding::bytes::common_prefix;
use crate::kernels::{pointers, scan};
use crate::leaves::keys::{self, Leaves};
use crate::short;
use crate::tuning::{FEW_WORDS, SHORT_LEN, SMALL};
use crate::types::{
    bytes, is_string, is_text, is_word, less, may_be_array, may_be_string, may_be_word, word,
};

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

    /// Moves to the front the elements whose key `goes_left` of the pivot's.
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

    /// [`Order::partition`] for keys with the layout of a string.
    #[inline]
    fn partition_strings<T, K: Ord>(
        &mut self,
        v: &mut [T],
        pivot: &T,
        bounds: Bounds<'_, T>,
    ) -> usize
    where
        F: FnMut(&T) -> K,
    {
        if !is_string::<K>() {
            return self.split_by(v, pivot, less);
        }
        let key = &mut self.key;
        let depth = bounds.floor.zip(bounds.ceiling).map_or(0, |(floor, ceiling)| {
            common_prefix(bytes(&key(floor)), bytes(&key(ceiling)), 0)
        });
        let bound = key(pivot);
        super::bytes::partition(v, pivot, bytes(&bound), depth, self.pointer, self)
    }
}

impl<T, K, F: FnMut(&T) -> K> Look<T> for Keyed<F> {
    #[inline(always)]
    fn at<R>(&mut self, x: &T, see: impl FnOnce(&[u8]) -> R) -> R {
        see(bytes(&(self.key)(x)))
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Order<T> for Keyed<F> {
    const LEAF_LEN: usize = Leaves::longest::<T, K>();
    const FEW: usize = if may_be_word::<K>() { FEW_WORDS } else { SHORT_LEN };
    const QUICK: bool = true;

    #[inline]
    fn leaf_len(&self) -> usize {
        Leaves::len::<T, K>()
    }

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
        if const { size_of::<K>() > size_of::<u64>() && may_be_word::<K>() }
            && is_word::<K>()
            && let Ok(bound) = u64::try_from(word(&(self.key)(pivot)))
        {
            // Most packed keys have 64 bits or fewer. The compiler sees that, and compares only those.
            let key = &mut self.key;
            partition_ahead(v, pivot, self.pointer, &mut move |x, _| word(&key(x)) < bound.into())
        } else {
            let partition: fn(&mut Self, &mut [T], &T, Bounds<'_, T>) -> usize = const {
                match may_be_string::<K>() && !may_be_array::<K>() {
                    true => Self::partition_strings,
                    false => |order, v, pivot, _| order.split_by(v, pivot, less),
                }
            };
            partition(self, v, pivot, bounds)
        }
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, _: &impl BaseCase) {
        match v.len() {
            len if len <= short::longest::<K>() && Leaves::are_fast::<T, K>() => {
                short::sort_by_key(v, &mut self.key)
            }
            _ => keys::sort(v, sorted, &mut self.key),
        }
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.pointer
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> Tuned<T> for Keyed<F> {
    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by_key(v, &mut self.key);
    }

    #[inline(always)]
    fn has_fast_leaves(&self) -> bool {
        Leaves::are_fast::<T, K>()
    }

    #[inline]
    fn find_pointer(&mut self, v: &[T]) {
        self.pointer = pointers::for_type(v);
        // A string that is lent shows its pointer, though a copy does not.
        if const { may_be_string::<K>() && !may_be_array::<K>() }
            && is_text::<K>()
            && let shown = pointers::by_asking(v, |x| pointers::to_bytes(x, bytes(&(self.key)(x))))
            && shown != Pointer::NONE
        {
            self.pointer = shown;
        }
    }

    #[inline(never)]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        // A plain key that outgrows two registers is mostly a field, which is faster to read again than to carry along.
        if const {
            size_of::<K>() > size_of::<u128>()
                && size_of::<K>() <= size_of::<T>()
                && !mem::needs_drop::<K>()
        } {
            return scan::by(v, descending, |a, b| self.is_less(a, b));
        }
        scan::by_key(v, descending, &mut self.key)
    }
}
