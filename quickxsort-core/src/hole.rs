//! Moving elements through a hole or a buffer, at one copy each where swaps take three.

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
    #[inline]
    pub(crate) unsafe fn new(at: *mut T) -> Self {
        // SAFETY: By the contract; the slot counts as vacant from here on.
        Self { lifted: ManuallyDrop::new(unsafe { at.read() }), at }
    }

    /// Fills the hole from `from`, which becomes the hole.
    ///
    /// # Safety
    ///
    /// `from` is a slot of the same slice. It may be the hole itself.
    #[inline]
    pub(crate) unsafe fn move_to(&mut self, from: *mut T) {
        // SAFETY: By the contract; `copy` allows overlap.
        unsafe { ptr::copy(from, self.at, 1) };
        self.at = from;
    }
}

impl<T> Drop for Hole<T> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `at` is the vacant slot, and `lifted` is not used again.
        unsafe { ptr::copy_nonoverlapping(&*self.lifted, self.at, 1) };
    }
}

/// Fills `first` from the first of `indices`, that from the second, and so on. The last gets what was at `first`.
#[inline]
pub(crate) fn cycle<T>(v: &mut [T], first: usize, indices: impl Iterator<Item = usize>) {
    let (base, len) = (v.as_mut_ptr(), v.len());
    let slot = |index: usize| {
        assert!(index < len);
        base.wrapping_add(index)
    };
    // SAFETY: Every slot is in bounds, and `v` is borrowed, so `indices` cannot look at it.
    unsafe {
        let mut hole = Hole::new(slot(first));
        indices.for_each(|index| hole.move_to(slot(index)));
    }
}

/// Moves the last element of `v` before its neighbour, and on past all others that it is less than.
#[inline]
pub(crate) fn sink<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    let Some(mut next) = v.len().checked_sub(2) else { return };
    let base = v.as_mut_ptr();
    // SAFETY: Every slot is in bounds. The lifted element is compared where it lies, so it keeps each write through a
    // `Cell`, and the hole puts it back if the comparator panics.
    unsafe {
        let mut hole = Hole::new(base.add(next + 1));
        hole.move_to(base.add(next));
        while next > 0 && is_less(&hole.lifted, &*base.add(next - 1)) {
            next -= 1;
            hole.move_to(base.add(next));
        }
    }
}

/// Moves `v[order[i]]` to `v[i]` for every `i`, by copying them out to `buffer` and back. No load waits for another,
/// as it would along the cycles of the permutation.
///
/// # Safety
///
/// `v` is valid for reads and writes, `order` is a permutation of its indices, and `buffer` has room for all its
/// elements, elsewhere. `buffer` need not be aligned.
#[inline]
pub unsafe fn gather<T>(v: *mut [T], order: impl Iterator<Item = usize>, buffer: *mut T) {
    let (base, size) = (v.cast::<T>(), size_of::<T>());
    // SAFETY: By the contract, each element is copied out once, and back once.
    unsafe {
        let mut to = buffer;
        for index in order {
            to.cast::<u8>().copy_from_nonoverlapping(base.add(index).cast(), size);
            to = to.add(1);
        }
        base.cast::<u8>().copy_from_nonoverlapping(buffer.cast(), v.len() * size);
    }
}
