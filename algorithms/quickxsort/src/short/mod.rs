//! Step 1: the short sort, for up to 20 elements. Most calls in real programs end here.
//!
//! It is straight insertion, and so is stable. It departs from that in three ways:
//!
//! - Keys are computed once, and move along with their elements.
//! - Integers that look scrambled are sorted by a network, in [`integers`]. That takes more comparisons, but no branch.
//! - Large elements stay in place while their indices are sorted.
//!
//! The small functions here are inlined in a debug build too, since on a few elements their calls would outweigh the sort.

mod integers;

use core::mem::MaybeUninit;

use quickxsort_core::{Guard, indices};
use quickxsort_mergesort::MergesortStopper;

use crate::kernels::insertion;
use crate::kernels::scratch::Values;
use crate::tuning::{LARGEST_INSERTED, SHORT_LEN};
use crate::types::{is_integer_key, is_path, less, may_be_integer_key, may_be_string, to_integer};
pub(crate) use integers::network;

/// Twenty keys of this many bytes fit the stack of the contract.
const LARGEST_KEY: usize = 1024;

/// The indices of the longest slice.
#[inline]
fn indices() -> [u16; SHORT_LEN] {
    core::array::from_fn(|i| i as u16)
}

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
    if const { may_be_string::<T>() } && is_path::<T>() {
        sort_by(v, &mut less);
    } else if const { !may_be_integer_key::<T>() } || !is_integer_key::<T>() {
        sort_by(v, &mut T::lt);
    } else if const { size_of::<T>() > size_of::<u64>() } || !integers::try_sort(v) {
        sort_by(v, &mut less);
    }
}

/// Sorts 2 to 20 elements by `is_less`.
#[inline(always)]
pub(crate) fn sort_by<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) {
    if const { size_of::<T>() <= LARGEST_INSERTED } {
        insertion::sort(v, is_less);
    } else {
        let order = &mut indices()[..v.len()];
        insertion::sort(order, &mut |&a, &b| is_less(&v[a as usize], &v[b as usize]));
        indices::permute(v, order);
    }
}

/// Sorts any number of elements with little code, for a caller that seldom has more than 20.
pub(crate) fn sort_any_by<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    if v.len() <= SHORT_LEN {
        insertion::sort(v, is_less);
    } else {
        // After that many bad splits, the guard sorts by its in-place Mergesort.
        let _ = MergesortStopper.rescue(v, u32::MAX, is_less);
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
        let order = &mut indices()[..v.len()];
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
        let order = &mut indices()[..len];
        insertion::sort_in_tandem(keys.all(), order, &mut PartialOrd::lt);
        drop(keys);
        indices::permute(v, order);
    }
}

/// Sorts `items` by their keys.
#[inline]
fn with_keys<T, K: Ord>(items: &mut [T], key: &mut impl FnMut(&T) -> K) {
    // The integer of a pair or of an array is faster to compare, so that is kept instead.
    if const { may_be_integer_key::<K>() && align_of::<K>() < size_of::<K>() && size_of::<K>() <= 8 }
        && is_integer_key::<K>()
    {
        insert_by_keys(items, &mut |x| to_integer(&key(x)) as u64);
    } else {
        insert_by_keys(items, key);
    }
}

#[inline(always)]
fn insert_by_keys<T, K: Ord>(items: &mut [T], key: &mut impl FnMut(&T) -> K) {
    let mut room = [const { MaybeUninit::uninit() }; SHORT_LEN];
    let mut keys = Values::from_fn(&mut room[..items.len()], |i| key(&items[i]));
    insertion::sort_in_tandem(keys.all(), items, &mut less);
}
