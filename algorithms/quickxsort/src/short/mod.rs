//! The short sort, for up to 20 elements. Most calls in real programs end here.
//!
//! It is straight insertion, and so is stable. It departs from that in three ways:
//!
//! - Keys are computed once, and move along with their elements.
//! - Integers that look scrambled are sorted without branches, in [`integers`] as elements and in [`words`] as
//!   keys. That takes more comparisons, which only a known order can afford. An unoptimised build cannot.
//! - Large elements stay in place while their indices are sorted.

mod insertion;
mod integers;
mod words;

use core::mem::MaybeUninit;

use quickxsort_core::indices;

use crate::orders::less;
use crate::orders::words::{is_word, may_be_word, word};
use crate::scratch::Values;

/// The standard library's unstable sorts happen to be stable up to this length, and programs rely on it.
pub(crate) const LONGEST: usize = 20;

const LARGEST_INSERTED: usize = 256;
const LARGEST_KEY: usize = 1024;

const IDENTITY: [u16; LONGEST] =
    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19];

/// Whether `v` has nothing to sort. Values of a zero-sized type are indistinguishable.
#[inline(always)]
pub(crate) const fn is_trivial<T>(v: &[T]) -> bool {
    v.len() < 2 || const { size_of::<T>() == 0 }
}

/// Whether keys `K` are small enough for the stack to hold one for each element.
pub(crate) const fn keeps<K>() -> bool {
    size_of::<K>() <= LARGEST_KEY
}

/// Sorts 2 to 20 elements by their own order.
#[inline(always)]
pub(crate) fn sort<T: Ord>(v: &mut [T]) {
    if const { !cfg!(optimised) || !may_be_word::<T>() } || !is_word::<T>() {
        sort_by(v, &mut T::lt);
    } else if !integers::try_sort(v) {
        sort_by(v, &mut less);
    }
}

/// Sorts 2 to 20 elements by `is_less`.
#[inline(always)]
pub(crate) fn sort_by<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) {
    if const { size_of::<T>() <= LARGEST_INSERTED } {
        insertion::sort(v, is_less);
    } else {
        let order = &mut { IDENTITY }[..v.len()];
        insertion::sort(order, &mut |&a, &b| is_less(&v[a as usize], &v[b as usize]));
        indices::permute(v, order);
    }
}

/// Sorts 2 to 20 elements by `key`. If the stack [`keeps`] them, all keys are computed once, before any move.
#[inline(always)]
pub(crate) fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], key: &mut F) {
    if const { !keeps::<K>() } {
        sort_by(v, &mut |a, b| key(a) < key(b));
    } else if const { size_of::<T>() <= LARGEST_INSERTED } {
        with_keys(v, key);
    } else {
        let order = &mut { IDENTITY }[..v.len()];
        with_keys(order, &mut |&i| key(&v[i as usize]));
        indices::permute(v, order);
    }
}

/// Sorts 2 to 20 elements by bytes that each lends once. The elements cannot move while those are borrowed.
#[cfg(feature = "alloc")]
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn sort_by_lent_bytes<T>(v: &mut [T], key: &mut impl FnMut(&T) -> &[u8]) {
    let order = &mut { IDENTITY }[..v.len()];
    if with_keys(order, &mut |&i| key(&v[i as usize])) {
        // SAFETY: The indices have only been sorted.
        unsafe { words::permute(v, order) };
    }
}

/// Sorts `items` by their keys. Returns false only if none has moved.
#[inline]
fn with_keys<T, K: Ord>(items: &mut [T], key: &mut impl FnMut(&T) -> K) -> bool {
    if const { cfg!(optimised) && may_be_word::<K>() } && is_word::<K>() {
        words::sort(items, &mut |x| word(&key(x)));
        return true;
    }
    let mut room = [const { MaybeUninit::uninit() }; LONGEST];
    let mut keys = Values::from_fn(&mut room[..items.len()], |i| key(&items[i]));
    if const { cfg!(optimised) } {
        insertion::sort_in_tandem(keys.all(), items, &mut less)
    } else {
        insertion::sort_in_tandem(keys.all(), items, &mut K::lt)
    }
}
