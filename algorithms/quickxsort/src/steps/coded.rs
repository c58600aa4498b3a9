//! Sorting elements as unsigned integers. Signed integers, floats, `Reverse<u32>` and the like are replaced in their
//! own slots by integers of the same order, and are restored afterwards. So they all share one sort for each width.

#![allow(unsafe_code)]

use core::marker::PhantomData;

use crate::coding::unsigned::Unsigned;
use crate::types::{from_integer, is_integer_key, to_integer};

/// Whether a `U` fits each slot of `v`. The types mostly decide that at compile time, but an array of bytes may
/// lie anywhere, and so may an `f64` on AIX, where it is less aligned than a `u64`.
#[inline]
pub(super) fn fits<T, U>(v: &[T]) -> bool {
    size_of::<T>() == size_of::<U>()
        && (const { align_of::<T>() >= align_of::<U>() } || v.as_ptr().cast::<U>().is_aligned())
}

/// Lends `work` the integers of the elements of `v`. `work` may only permute them.
#[inline]
pub(super) fn with<T, U: Unsigned>(v: &mut [T], work: impl FnOnce(&mut [U])) {
    /// Turns the integers back into elements, also if another thread's panic should come through.
    struct Coded<'a, T, U: Unsigned>(&'a mut [U], PhantomData<T>);
    impl<T, U: Unsigned> Drop for Coded<'_, T, U> {
        #[inline]
        fn drop(&mut self) {
            for slot in &mut *self.0 {
                // SAFETY: The slot is one of `v`.
                unsafe { (&raw mut *slot).cast::<T>().write(from_integer((*slot).into())) };
            }
        }
    }
    assert!(is_integer_key::<T>() && fits::<T, U>(v));
    // SAFETY: An integer key is plain data without padding, and `U` fits its slots. `v` is not looked at until it
    // has its elements again.
    let slots = unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast::<U>(), v.len()) };
    for slot in &mut *slots {
        // SAFETY: The slot still holds its element.
        *slot = U::of(to_integer(unsafe { &*(&raw const *slot).cast::<T>() }) as u64);
    }
    work(Coded::<T, U>(slots, PhantomData).0);
}
