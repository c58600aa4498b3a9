//! Step 1: the short sort, for up to 20 elements. Most calls in real programs end here.
//!
//! It is straight insertion, and so is stable. It departs from that in three ways:
//!
//! - Keys are computed once, and move along with their elements.
//! - Integers that look scrambled are sorted without branches, in [`integers`] as elements and in [`words`] as
//!   keys. That takes more comparisons, which only a known order can afford.
//! - Large elements stay in place while their indices are sorted.
//!
//! A debug build too inlines the small functions here, since on a few elements their calls would outweigh the sort.

pub(crate) mod insertion;
mod integers;
mod words;

use core::mem::MaybeUninit;

use quickxsort_core::indices;

use crate::kernels::scratch::Values;
use crate::tuning::{LARGEST_INSERTED, LONGEST_INSERTED, SHORT_LEN};
use crate::types::{is_path, is_word, less, may_be_string, may_be_word, word};

/// Twenty keys of this many bytes fit the stack of the contract.
const LARGEST_KEY: usize = 1024;

const IDENTITY: [u16; LONGEST_INSERTED] = {
    let (mut indices, mut i) = ([0; _], 0);
    while i < indices.len() {
        (indices[i], i) = (i as u16, i + 1);
    }
    indices
};

/// Whether `v` has nothing to sort. Values of a zero-sized type are indistinguishable.
#[inline(always)]
pub(crate) const fn is_trivial<T>(v: &[T]) -> bool {
    v.len() < 2 || const { size_of::<T>() == 0 }
}

/// Whether keys `K` are small enough for the stack to hold one for each element.
pub(crate) const fn keeps<K>() -> bool {
    size_of::<K>() <= LARGEST_KEY
}

/// The longest slice that [`sort_by_key`] takes with keys `K`.
#[inline(always)]
pub(crate) fn longest<K>() -> usize {
    if const { may_be_word::<K>() } && is_word::<K>() { LONGEST_INSERTED } else { SHORT_LEN }
}

/// Sorts 2 to 20 elements by their own order.
#[inline(always)]
pub(crate) fn sort<T: Ord>(v: &mut [T]) {
    if const { may_be_string::<T>() } && is_path::<T>() {
        sort_by(v, &mut less);
    } else if const { !may_be_word::<T>() } || !is_word::<T>() {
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

/// Sorts up to [`longest`] elements by `key`. If the stack [`keeps`] them, all keys are computed once, before any move.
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

/// Sorts 2 to 20 elements by bytes that each lends once.
#[cfg(feature = "alloc")]
#[inline]
#[allow(unsafe_code)]
pub(crate) fn sort_by_lent_bytes<T>(v: &mut [T], key: &mut impl FnMut(&T) -> &[u8]) {
    let (base, len, size) = (&raw mut *v as *mut T, v.len(), size_of_val(v));
    let (mut room, mut lie_within) = ([const { MaybeUninit::uninit() }; SHORT_LEN], false);
    let mut keys = Values::from_fn(&mut room[..len], |i| {
        // SAFETY: `i` is an index of `v`.
        let bytes = key(unsafe { &*base.wrapping_add(i) });
        lie_within |=
            (bytes as *const [u8] as *const u8 as usize).wrapping_sub(base as usize) < size;
        bytes
    });
    if const { size_of::<T>() <= LARGEST_INSERTED } && !lie_within {
        // SAFETY: No key lies within `v`, so moving the elements, as plain bytes, leaves all keys valid.
        let items =
            unsafe { &mut *core::ptr::slice_from_raw_parts_mut(base as *mut MaybeUninit<T>, len) };
        insertion::sort_in_tandem(keys.all(), items, &mut PartialOrd::lt);
    } else {
        let order = &mut { IDENTITY }[..len];
        insertion::sort_in_tandem(keys.all(), order, &mut PartialOrd::lt);
        drop(keys);
        indices::permute(v, order);
    }
}

/// Sorts `items` by their keys.
#[inline]
fn with_keys<T, K: Ord>(items: &mut [T], key: &mut impl FnMut(&T) -> K) {
    if const { may_be_word::<K>() } && is_word::<K>() {
        return words::sort(items, &mut |x| word(&key(x)));
    }
    let mut room = [const { MaybeUninit::uninit() }; SHORT_LEN];
    let mut keys = Values::from_fn(&mut room[..items.len()], |i| key(&items[i]));
    insertion::sort_in_tandem(keys.all(), items, &mut less);
}
