//! Keys that a function computes: the pivot's once a round, and each element's once in a leaf.

use core::mem;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};

use super::prefixes::word_of_long;
use super::{types, words};
use crate::adaptive::{RunOrder, Tuning, scan_by};
use crate::job::Tuned;
use crate::sampling::Inherited;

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

    /// As [`Order::leaf_len`].
    fn len() -> usize {
        Self::LEN
    }

    /// Whether they are sorted several times faster than by computing two keys for each comparison.
    fn are_quick() -> bool {
        Self::LEN > 0
    }

    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, base: &impl BaseCase);
}

/// `a < b`, without a branch on each field of a pair, or a call for an array.
#[cfg_attr(optimised, inline(always))]
pub(super) fn less<K: Ord>(a: &K, b: &K) -> bool {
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

impl<T, K: Ord, F: FnMut(&T) -> K, L: Leaves<T, K>> Order<T> for Keyed<F, L> {
    const LEAF_LEN: usize = L::LEN;
    const QUICK: bool = L::QUICK;

    #[cfg_attr(optimised, inline(always))]
    fn leaf_len(&self) -> usize {
        L::len()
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
        self.split(v, pivot, |key, bound| key.cmp(bound).is_eq())
    }

    #[inline(never)]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, bounds: Bounds<'_, T>) -> usize {
        if const { !L::QUICK } && ties == Side::Left {
            return self.split(v, pivot, |key, bound| !bound.lt(key));
        }
        let below = if const { L::QUICK && size_of::<K>() == 16 && words::may_be_word::<K>() }
            && words::is_word::<K>()
            && let Ok(bound) = u64::try_from(words::word(&(self.key)(pivot)))
        {
            // Most packed keys have 64 bits or fewer. The compiler sees that, and compares only those.
            let key = &mut self.key;
            partition_ahead(v, pivot, self.pointer, &mut move |x, _| {
                words::word(&key(x)) < bound.into()
            })
        } else {
            self.split(v, pivot, less)
        };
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
        if descending {
            before_turn(v, &mut self.key, less)
        } else {
            before_turn(v, &mut self.key, |a, b| less(b, a))
        }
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

/// The length of the longest prefix of `v` in which no two neighbours' keys `turn`. Each is computed once.
#[cfg_attr(optimised, inline(always))]
fn before_turn<T, K>(
    v: &[T],
    key: &mut impl FnMut(&T) -> K,
    turns: impl Fn(&K, &K) -> bool,
) -> usize {
    let Some(mut last) = v.first().map(&mut *key) else { return 0 };
    // Two keys a step, as in `scan_by`.
    let mut len = 1;
    while len + 1 < v.len() {
        let next = key(&v[len]);
        if turns(&last, &next) {
            return len;
        }
        last = key(&v[len + 1]);
        if turns(&next, &last) {
            return len + 1;
        }
        len += 2;
    }
    len + usize::from(len < v.len() && !turns(&last, &key(&v[len])))
}
