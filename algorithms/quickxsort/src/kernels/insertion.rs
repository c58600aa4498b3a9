//! Straight insertion, which is stable. It sorts `keys`, and makes each move in `items` too. Where the
//! elements are their own keys, the items have no size.
//!
//! It makes more comparisons than a network or a merge, but all of an element's have one answer until the
//! last. So it mispredicts about once an element, even if the comparator has branches of its own.
//!
//! Pointers move by `wrapping_add`, because a debug build makes a call to check each `add`.

#![allow(unsafe_code)]

use core::mem::ManuallyDrop;
use core::ptr;

/// Any number of items without a size lie here.
const NO_ITEMS: *mut () = ptr::dangling_mut();

/// Sorts `v`. If it never falls, or always does, that takes n − 1 comparisons.
// Inlined, it would crowd the registers of a loop whose slices are mostly too short to get here.
#[inline(never)]
pub(crate) fn sort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    // SAFETY: There are enough of those items.
    unsafe { sort_both(v, NO_ITEMS, is_less) };
}

/// [`sort`] on `keys`, which `items` follow.
#[inline]
pub(crate) fn sort_in_tandem<K, T>(
    keys: &mut [K],
    items: &mut [T],
    is_less: &mut impl FnMut(&K, &K) -> bool,
) {
    assert!(items.len() == keys.len());
    // SAFETY: That has just been checked.
    unsafe { sort_both(keys, &raw mut *items as *mut T, is_less) }
}

/// # Safety
///
/// `items` are as many as `keys`, and nothing else refers to them.
#[inline(always)]
unsafe fn sort_both<K, T>(keys: &mut [K], items: *mut T, is_less: &mut impl FnMut(&K, &K) -> bool) {
    /// Moves the insertion out of the way of the loop over keys that stay.
    #[cold]
    #[inline(always)]
    fn out_of_order() {}

    let (len, first) = (keys.len(), &raw mut *keys as *mut K);
    if len < 2 || const { size_of::<K>() == 0 } {
        return;
    }
    let (mut index, mut before, mut key) = (2, first.wrapping_add(1), first.wrapping_add(2));
    // SAFETY: `key` is at `index`, which is checked before each use, and `before` is the key before.
    unsafe {
        if is_less(&*before, &*first) {
            while index != len && is_less(&*key, &*before) {
                (index, before, key) = (index + 1, key, key.wrapping_add(1));
            }
            reverse(first, items, index);
        }
        while index != len {
            if is_less(&*key, &*before) {
                out_of_order();
                insert(first, key, items.wrapping_add(index), is_less);
            }
            (index, before, key) = (index + 1, key, key.wrapping_add(1));
        }
    }
}

/// Extends the sorted prefix `v[..sorted]` until that has taken more moves than `v` has elements, and returns its
/// new length.
#[inline]
pub(crate) fn extend<T>(
    v: &mut [T],
    mut sorted: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) -> usize {
    assert!(sorted > 0 && size_of::<T>() > 0);
    let mut moves = 0;
    while sorted < v.len() && moves <= v.len() {
        if is_less(&v[sorted], &v[sorted - 1]) {
            let first = v.as_mut_ptr();
            // SAFETY: `sorted` is in bounds, and not 0.
            moves += unsafe { insert(first, first.add(sorted), NO_ITEMS, is_less) };
        }
        sorted += 1;
    }
    sorted
}

/// # Safety
///
/// `keys` and `items` have `len` values each.
#[inline(always)]
unsafe fn reverse<K, T>(keys: *mut K, items: *mut T, len: usize) {
    let (mut low, mut high) = (0, len);
    while low + 1 < high {
        high -= 1;
        // SAFETY: Both are below `len`.
        unsafe {
            ptr::swap(keys.wrapping_add(low), keys.wrapping_add(high));
            ptr::swap(items.wrapping_add(low), items.wrapping_add(high));
        }
        low += 1;
    }
}

/// A value that has been lifted out, and the slot that is vacant. Dropping it fills the slot.
struct Vacancy<T> {
    lifted: *const T,
    at: *mut T,
}

impl<T> Vacancy<T> {
    /// # Safety
    ///
    /// The slot before holds a value of the same slice.
    #[inline(always)]
    unsafe fn move_left(&mut self) {
        let before = self.at.wrapping_sub(1);
        // SAFETY: By the contract.
        unsafe { ptr::copy_nonoverlapping(before, self.at, 1) };
        self.at = before;
    }
}

impl<T> Drop for Vacancy<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: The slot is vacant, and the lifted value is not used again.
        unsafe { ptr::copy_nonoverlapping(self.lifted, self.at, 1) };
    }
}

/// Moves `key` left past the one before it, and past all greater ones down to `first`. Returns how many it
/// has passed.
///
/// # Safety
///
/// `first..=key` are two or more keys that have a size, and `item` is the last of as many items.
#[inline(always)]
unsafe fn insert<K, T>(
    first: *mut K,
    key: *mut K,
    item: *mut T,
    is_less: &mut impl FnMut(&K, &K) -> bool,
) -> usize {
    let from = key;
    // SAFETY: The vacancies stop at `first`. The lifted key is compared where its vacancy will take it from, so no
    // write through a `Cell` is lost; and the vacancies are filled if the comparator panics.
    unsafe {
        let lifted = (ManuallyDrop::new(key.read()), ManuallyDrop::new(item.read()));
        let lifted_key: &K = &lifted.0;
        let mut key = Vacancy { lifted: lifted_key, at: key };
        let mut item = Vacancy { lifted: &*lifted.1, at: item };
        loop {
            key.move_left();
            if const { size_of::<T>() > 0 } {
                item.move_left();
            }
            if key.at == first || !is_less(lifted_key, &*key.at.wrapping_sub(1)) {
                return (from as usize - key.at as usize) / size_of::<K>();
            }
        }
    }
}
