//! The ways to sort a leaf by a key function.

#![allow(unsafe_code)]

use core::cell::Cell;
use core::mem;

use quickxsort_interleaved_mergesort::InterleavedMergesort;

use super::strings::rank_strings;
use super::words::rank_words;
use crate::kernels::plain;
use crate::kernels::scratch::{self, arrange, arranged_len};
use crate::tuning::SMALL;
use crate::types::{self, is_word, may_be_word, word};

/// The stack that a leaf's keys may take, within the 64 KiB of the contract.
const KEY_BYTES: usize = 24_576;
/// The round needs this many keys to pick and probe a pivot, so a leaf must hold no fewer.
const FEWEST_CACHED: usize = 8;
const REGISTER: usize = size_of::<u64>();

/// How a leaf gets at its keys. The layouts of element and key decide.
#[derive(Clone, Copy)]
pub(crate) enum Leaves {
    /// Keys with the layout of a word. Those that are one are packed with their indices, and sorted in
    /// vectors. Which they are is known only after optimisation, so the others need a way too: they are
    /// cached, or else go to X.
    Words { else_cached: bool },
    /// The keys are kept on the stack while their indices are sorted.
    Cached,
    /// X computes two keys for each comparison.
    Uncached,
}

impl Leaves {
    const fn of<T, K>() -> Self {
        // Small plain keys are mostly fields, on which caching gains nothing unless the elements are large.
        let is_small =
            size_of::<K>() <= SMALL && !mem::needs_drop::<K>() && !types::may_be_string::<K>();
        let caching_pays =
            most_keys::<K>() >= FEWEST_CACHED && (!is_small || size_of::<T>() > SMALL);
        if may_be_word::<K>() {
            // Where an integer is likely, caching spares compiling X for each type of record. It would slow
            // the smallest elements.
            let is_likely = size_of::<T>() > REGISTER && size_of::<K>() == align_of::<K>();
            Self::Words { else_cached: caching_pays || is_likely }
        } else if caching_pays {
            Self::Cached
        } else {
            Self::Uncached
        }
    }

    /// As `Order::LEAF_LEN`.
    pub(crate) const fn longest<T, K>() -> usize {
        match Self::of::<T, K>() {
            Self::Words { .. } => arranged_len::<T>(),
            Self::Cached => cached_len::<T, K>(),
            Self::Uncached => InterleavedMergesort::longest::<T>(),
        }
    }

    /// As `Order::leaf_len`.
    #[inline]
    pub(crate) fn len<T, K>() -> usize {
        match const { Self::of::<T, K>() } {
            Self::Words { else_cached: true } if !is_word::<K>() => const { cached_len::<T, K>() },
            Self::Words { .. } if !is_word::<K>() => InterleavedMergesort::longest::<T>(),
            _ => const { Self::longest::<T, K>() },
        }
    }

    /// Whether they are sorted several times faster than by computing two keys for each comparison.
    #[inline]
    pub(crate) fn are_fast<T, K>() -> bool {
        match const { Self::of::<T, K>() } {
            Self::Words { .. } => is_word::<K>(),
            Self::Cached => true,
            Self::Uncached => false,
        }
    }
}

/// How many keys a leaf keeps.
const fn most_keys<K>() -> usize {
    match size_of::<K>() {
        ..=REGISTER => scratch::capacity::<(K, u16)>(KEY_BYTES),
        _ => scratch::capacity::<K>(KEY_BYTES),
    }
}

const fn cached_len<T, K>() -> usize {
    let (keys, elements) = (most_keys::<K>(), arranged_len::<T>());
    if keys < elements { keys } else { elements }
}

/// Sorts a leaf of up to [`Leaves::len`] elements, whose first `sorted` are in order.
#[inline]
pub(crate) fn sort<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], sorted: usize, key: &mut F) {
    let sort: fn(&mut [T], usize, &mut F) = const {
        match Leaves::of::<T, K>() {
            Leaves::Words { else_cached: true } => by_words,
            Leaves::Words { else_cached: false } => by_words_or_x,
            Leaves::Cached => by_cached_keys,
            Leaves::Uncached => by_x,
        }
    };
    sort(v, sorted, key);
}

fn by_words_or_x<T, K: Ord>(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K) {
    if is_word::<K>() {
        by_words(v, sorted, key);
    } else {
        by_x(v, sorted, key);
    }
}

fn by_x<T, K: Ord>(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K) {
    InterleavedMergesort::sort_alone(v, sorted, &mut |a, b| key(a) < key(b));
}

#[inline(never)]
fn by_words<T, K: Ord>(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K) {
    let rank = |v: &[T], order: &mut [u16]| {
        if const { matches!(Leaves::of::<T, K>(), Leaves::Words { else_cached: true }) }
            && !is_word::<K>()
        {
            rank_by_keys(v, order, key);
        } else {
            rank_by_words(v, order, key);
        }
    };
    // SAFETY: Both leave a permutation: one sorts the indices, and the other has `words` carry them.
    unsafe { arrange(v, rank) };
}

#[inline(never)]
fn by_cached_keys<T, K: Ord>(v: &mut [T], _: usize, key: &mut impl FnMut(&T) -> K) {
    // SAFETY: That sorts the indices, or has `strings` carry them, and so leaves a permutation.
    unsafe { arrange(v, |v, order| rank_by_keys(v, order, key)) };
}

#[inline]
fn rank_by_words<T, K>(v: &[T], order: &mut [u16], key: &mut impl FnMut(&T) -> K) {
    // Most packed keys have 64 bits or fewer. The compiler sees that, and drops these tests.
    let mut is_wide = const { size_of::<K>() > REGISTER } && word(&key(&v[0])) >> 64 != 0;
    if !is_wide {
        let seen_wide = Cell::new(false);
        let low = |i: usize| {
            let word = word(&key(&v[i]));
            if const { size_of::<K>() > REGISTER } && word >> 64 != 0 {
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
    if const { size_of::<K>() > REGISTER } && is_wide {
        scratch::with(v.len(), |i| word(&key(&v[i])), |words| rank_words(words, order));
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
        const { if size_of::<K>() <= REGISTER { beside } else { apart } };
    rank(v, order, key);
}

#[inline(never)]
fn rank_pairs<K: Ord>(pairs: &mut [(K, u16)], order: &mut [u16]) {
    plain::sort_by(pairs, &mut |a, b| a.0 < b.0);
    order.iter_mut().zip(pairs).for_each(|(slot, pair)| *slot = pair.1);
}

#[inline(never)]
fn rank_keys<K: Ord>(keys: &[K], order: &mut [u16]) {
    if const { types::may_be_string::<K>() } && types::is_string::<K>() {
        return rank_strings(keys, types::bytes, 0, order);
    }
    assert!(order.len() == keys.len());
    let keys = keys.as_ptr();
    // SAFETY: `arrange` hands out the indices of the keys, and the sort makes up no others.
    let mut is_less = move |&a: &u16, &b: &u16| unsafe {
        types::less_unsized(&*keys.add(a.into()), &*keys.add(b.into()))
    };
    plain::sort_by(order, &mut is_less);
}
