//! The ways to sort a leaf by a key function.

#![allow(unsafe_code)]

use core::cell::Cell;
use core::mem;

use quickxsort_core::{BaseCase, BufferedSorter};

use super::comparators::{Comparator, Compare};
use super::keys::Leaves;
use super::packing::{Afresh, rank_words};
use super::prefixes::rank_strings;
use super::words::{is_word, word};
use super::{few, types};
use crate::job::Job;
use crate::scratch::{self, arrange, arranged_len};
use crate::x::InterleavedMergesort;

/// Keys with the layout of a word. Those that are one are packed with their indices for the vector X.
///
/// Which they are is known only after optimisation. A second order for the others would compile the driver
/// twice, so they get their leaves here.
#[derive(Clone, Default)]
pub(crate) struct Words;

impl Words {
    /// Whether the other keys are cached. Where an integer is likely, that spares compiling X for each type
    /// of record; it would slow the smallest elements.
    const fn caches<T, K>() -> bool {
        Cached::pays::<T, K>() || size_of::<T>() > 8 && size_of::<K>() == align_of::<K>()
    }
}

impl<T, K: Ord> Leaves<T, K> for Words {
    const LEN: usize = arranged_len::<T>();

    #[cfg_attr(optimised, inline(always))]
    fn len() -> usize {
        match is_word::<K>() {
            true => arranged_len::<T>(),
            _ if Self::caches::<T, K>() => <Cached as Leaves<T, K>>::LEN,
            _ => InterleavedMergesort.max_len::<T>(),
        }
    }

    fn are_quick() -> bool {
        is_word::<K>()
    }

    #[inline]
    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, _: &impl BaseCase) {
        fn by_x<T, K: Ord>(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K) {
            if is_word::<K>() {
                return by_keys(v, sorted, key);
            }
            InterleavedMergesort::sort_alone(v, sorted, &mut |a, b| key(a) < key(b));
        }
        #[inline(never)]
        fn by_keys<T, K: Ord>(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K) {
            if const { size_of::<T>() <= 32 } && v.len() <= few::LONGEST {
                return few::sort(v, key);
            }
            let rank = |v: &[T], order: &mut [u16]| {
                if const { Words::caches::<T, K>() } && !is_word::<K>() {
                    rank_by_keys(v, order, key);
                } else {
                    rank_by_words(v, order, key);
                }
            };
            // SAFETY: Both only sort the indices, and sorts keep what they are given.
            unsafe { arrange(v, rank) };
        }
        let sort: fn(&mut [T], usize, &mut _) =
            const { if Self::caches::<T, K>() { by_keys } else { by_x } };
        sort(v, sorted, key);
    }
}

#[cfg_attr(optimised, inline(always))]
fn rank_by_words<T, K>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
    // Most packed keys have 64 bits or fewer. The compiler sees that, and drops these tests.
    let mut is_wide = const { size_of::<K>() > 8 } && word(&key(&v[0])) >> 64 != 0;
    if !is_wide {
        let seen_wide = Cell::new(false);
        let low = |i: usize| {
            let word = word(&key(&v[i]));
            if const { size_of::<K>() > 8 } && word >> 64 != 0 {
                seen_wide.set(true);
            }
            word as u64
        };
        scratch::with(v.len(), low, |words| {
            if !seen_wide.get() {
                rank_words(words, order)
            }
        });
        is_wide = seen_wide.get();
    }
    if const { size_of::<K>() > 8 } && is_wide {
        scratch::with(v.len(), |i| word(&key(&v[i])), |words| rank_words(words, order));
    }
}

/// Any keys, kept on the stack while their indices are sorted.
#[derive(Clone, Default)]
pub(crate) struct Cached;

/// How many keys a leaf keeps.
const fn cached<K>() -> usize {
    match size_of::<K>() {
        ..=8 => scratch::capacity::<(K, u16)>(24_576),
        // Bytes also take a slice and a word each.
        size if types::may_be_array::<K>() => 36_864 / (size + 40),
        _ => scratch::capacity::<K>(24_576),
    }
}

impl Cached {
    /// Whether keeping keys is safe to bet on: they own memory, are large or may be hashes, or the elements
    /// are large. Other keys are mostly fields, on which caching gains nothing.
    pub(crate) const fn pays<T, K>() -> bool {
        let is_small =
            size_of::<K>() <= 32 && !mem::needs_drop::<K>() && !types::may_be_array::<K>();
        cached::<K>() >= 8 && (!is_small || size_of::<T>() > 32)
    }
}

impl<T, K: Ord> Leaves<T, K> for Cached {
    const LEN: usize = {
        let (keys, elements) = (cached::<K>(), arranged_len::<T>());
        if keys < elements { keys } else { elements }
    };

    #[inline(never)]
    fn sort(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K, _: &impl BaseCase) {
        // SAFETY: That only sorts the indices, and sorts keep what they are given.
        unsafe { arrange(v, |v, order| rank_by_keys(v, order, key)) };
    }
}

/// Fills `order`, which has the indices of `v`, least key first. What follows computing the keys is shared
/// by all records with one type of key.
#[inline(never)]
fn rank_by_keys<T, K: Ord>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
    fn beside<T, K: Ord>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
        scratch::with(v.len(), |i| (key(&v[i]), i as u16), |pairs| rank_pairs(pairs, order));
    }
    fn apart<T, K: Ord>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
        scratch::with(v.len(), |i| key(&v[i]), |keys| rank_keys(keys, order));
    }
    let rank: fn(&[T], &mut [u16], &mut _) =
        const { if size_of::<K>() <= 8 { beside } else { apart } };
    rank(v, order, key);
}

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

#[inline(never)]
fn rank_keys<K: Ord>(keys: &[K], order: &mut [u16]) {
    if const { types::may_be_array::<K>() } && types::is_string::<K>() {
        let bytes = |i: usize| types::bytes(&keys[i]);
        return scratch::with(keys.len(), bytes, |strings| rank_strings(strings, 0, order));
    }
    assert!(order.len() == keys.len());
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
