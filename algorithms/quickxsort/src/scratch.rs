//! Space on the stack, bounded in bytes.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::ptr;

use quickxsort_core::indices;

/// Uninitialised room for values of any type that is not aligned to more than a cache line.
#[repr(C, align(64))]
pub(crate) struct Scratch<const BYTES: usize>(MaybeUninit<[u8; BYTES]>);

impl<const BYTES: usize> Scratch<BYTES> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self(MaybeUninit::uninit())
    }

    /// How many `T` it holds.
    pub(crate) const fn capacity<T>() -> usize {
        match BYTES.checked_div(size_of::<T>()) {
            _ if align_of::<T>() > align_of::<Self>() => 0,
            Some(capacity) => capacity,
            None => BYTES,
        }
    }

    /// Room for `len` values.
    #[inline(always)]
    pub(crate) fn room<T>(&mut self, len: usize) -> *mut T {
        assert!(len <= Self::capacity::<T>() && Self::capacity::<T>() > 0);
        self.0.as_mut_ptr().cast()
    }

    /// Lends `work` the values `make(0)` to `make(len - 1)`. Each is dropped once, on return and on
    /// unwinding alike.
    #[inline(always)]
    pub(crate) fn with<T, R>(
        len: usize,
        mut make: impl FnMut(usize) -> T,
        work: impl FnOnce(&mut [T]) -> R,
    ) -> R {
        struct Made<T>(*mut T, usize);
        impl<T> Drop for Made<T> {
            fn drop(&mut self) {
                // SAFETY: That many values have been written, and nothing else drops them.
                unsafe { ptr::slice_from_raw_parts_mut(self.0, self.1).drop_in_place() };
            }
        }
        let mut scratch = Self::new();
        let mut made = Made(scratch.room::<T>(len), 0);
        // SAFETY: There is room for `len` values, and each is counted once it is written.
        unsafe {
            while made.1 < len {
                made.0.add(made.1).write(make(made.1));
                made.1 += 1;
            }
            work(&mut *ptr::slice_from_raw_parts_mut(made.0, len))
        }
    }
}

/// The most elements that [`arrange`] takes.
pub(crate) const LONGEST_ARRANGEMENT: usize = 2048;

/// Larger elements are moved once, along the cycles of the permutation. That is a chain of dependent
/// loads, so smaller ones are better off being copied out and back.
const LARGEST_GATHERED: usize = 32;

type Gathered = Scratch<32_768>;

/// The longest slice of `T` that [`arrange`] moves at its best speed.
pub(crate) const fn arranged_len<T>() -> usize {
    let gathered = Gathered::capacity::<T>();
    if size_of::<T>() <= LARGEST_GATHERED && gathered < LONGEST_ARRANGEMENT {
        gathered
    } else {
        LONGEST_ARRANGEMENT
    }
}

/// Lets `rank` write the indices of `v` in the order of their elements, and moves those accordingly.
/// No element moves unless `rank` returns.
///
/// # Safety
///
/// `rank` finds 0, 1, 2, … in its second argument, and must leave a permutation of them.
#[inline(always)]
pub(crate) unsafe fn arrange<T>(v: &mut [T], rank: impl FnOnce(&[T], &mut [u16])) {
    #[inline(never)]
    unsafe fn gather<T>(v: &mut [T], order: &[u16]) {
        let mut scratch = Gathered::new();
        let (base, out) = (v.as_mut_ptr(), scratch.room::<T>(order.len()));
        // SAFETY: `order` is a permutation, so each element is copied out once, and nothing can panic.
        unsafe {
            for (i, &from) in order.iter().enumerate() {
                out.add(i).copy_from_nonoverlapping(base.add(from.into()), 1);
            }
            base.copy_from_nonoverlapping(out, order.len());
        }
    }
    let len = v.len();
    let work = |order: &mut [u16]| {
        rank(v, order);
        if const { size_of::<T>() <= LARGEST_GATHERED && align_of::<T>() <= LARGEST_GATHERED } {
            // SAFETY: By the contract.
            unsafe { gather(v, order) };
        } else {
            indices::permute(v, order);
        }
    };
    Scratch::<{ 2 * LONGEST_ARRANGEMENT }>::with(len, |i| i as u16, work);
}
