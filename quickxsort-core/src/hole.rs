//! Moving elements through a hole, at one copy each where swaps take three.

#![allow(unsafe_code)]

use core::mem::ManuallyDrop;
use core::ptr;

/// An element lifted out of a slice, and the one slot that holds no element. Dropping it fills the
/// slot, on return and on unwinding alike.
pub(crate) struct Hole<T> {
    lifted: ManuallyDrop<T>,
    at: *mut T,
}

impl<T> Hole<T> {
    /// # Safety
    ///
    /// `at` holds an element, and stays valid for writes while the hole lives.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) unsafe fn new(at: *mut T) -> Self {
        // SAFETY: By the contract; the slot counts as vacant from here on.
        Self { lifted: ManuallyDrop::new(unsafe { at.read() }), at }
    }

    /// Fills the hole from `from`, which becomes the hole.
    ///
    /// # Safety
    ///
    /// `from` is a slot of the same slice. It may be the hole itself.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) unsafe fn move_to(&mut self, from: *mut T) {
        // SAFETY: By the contract; `copy` allows overlap.
        unsafe { ptr::copy(from, self.at, 1) };
        self.at = from;
    }
}

impl<T> Drop for Hole<T> {
    #[cfg_attr(optimised, inline(always))]
    fn drop(&mut self) {
        // SAFETY: `at` is the vacant slot, and `lifted` is not used again.
        unsafe { ptr::copy_nonoverlapping(&*self.lifted, self.at, 1) };
    }
}

/// Moves the element at each of `places` to the place before it, starting with `first`, whose
/// element goes to the last place.
#[inline]
pub(crate) fn cycle<T>(v: &mut [T], first: usize, places: impl Iterator<Item = usize>) {
    let (base, len) = (v.as_mut_ptr(), v.len());
    let slot = |place: usize| {
        assert!(place < len);
        base.wrapping_add(place)
    };
    // SAFETY: Every slot is in bounds, and `v` is borrowed, so `places` cannot look at it.
    unsafe {
        let mut hole = Hole::new(slot(first));
        places.for_each(|place| hole.move_to(slot(place)));
    }
}

/// Moves `v[order[i]]` to `v[i]` for every `i`, by copying the elements out to `buffer` and back. No load
/// waits for another, as it would along the cycles of the permutation.
///
/// # Safety
///
/// `order` is a permutation of the indices of `v`, and `buffer` has room for all of `v`, elsewhere.
#[cfg_attr(optimised, inline(always))]
pub unsafe fn gather<T>(v: &mut [T], order: impl Iterator<Item = usize>, buffer: *mut T) {
    let (base, mut to) = (v.as_mut_ptr(), buffer);
    // SAFETY: By the contract, each element is copied out once. `v` owns them until the last copy.
    unsafe {
        for index in order {
            to.copy_from_nonoverlapping(base.add(index), 1);
            to = to.add(1);
        }
        base.copy_from_nonoverlapping(buffer, v.len());
    }
}
