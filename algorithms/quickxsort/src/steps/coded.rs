//! Elements that compare as integers, such as floats, `Reverse<u32>` or a pair. Each is replaced by its word for
//! the length of a job, so that they all share the integers' code.

#![allow(unsafe_code)]

use core::marker::PhantomData;

use crate::types::{from_word, is_word, word};

/// An integer that any bits are valid for.
pub(super) trait Code: Copy {
    fn of(word: u128) -> Self;
    fn word(&self) -> u128;
}

macro_rules! codes {
    ($($integer:ty),+) => {$(
        impl Code for $integer {
            #[inline]
            fn of(word: u128) -> Self {
                word as Self
            }

            #[inline]
            fn word(&self) -> u128 {
                (*self).into()
            }
        }
    )+};
}

codes!(u16, u32, u64);

/// 128 bits, with no more than a pair's alignment.
#[derive(Clone, Copy)]
pub(crate) struct Wide([u64; 2]);

impl Code for Wide {
    #[inline]
    fn of(word: u128) -> Self {
        Self([word as u64, (word >> 64) as u64])
    }

    #[inline]
    fn word(&self) -> u128 {
        u128::from(self.0[1]) << 64 | u128::from(self.0[0])
    }
}

/// Whether a `W` fits each slot of `v`. The types mostly decide that at compile time, but an array of bytes may
/// lie anywhere, and so may an `f64` on AIX, where it is less aligned than a `u64`.
#[inline]
pub(super) fn fits<T, W>(v: &[T]) -> bool {
    size_of::<T>() == size_of::<W>()
        && (const { align_of::<T>() >= align_of::<W>() } || v.as_ptr().cast::<W>().is_aligned())
}

type PassOver<W> = fn(&mut [W], fn(&mut [W]));

/// Lends `work` the words of `v`, in its own slots. `work` may only permute them.
#[inline]
pub(super) fn with<T, W: Code>(v: &mut [T], pass_over: PassOver<W>, work: impl FnOnce(&mut [W])) {
    /// Turns the words back into elements, also if another thread's panic should come through.
    struct Coded<'a, T, W: Code>(&'a mut [W], PassOver<W>, PhantomData<T>);
    impl<T, W: Code> Drop for Coded<'_, T, W> {
        #[inline]
        fn drop(&mut self) {
            self.1(self.0, |slots| {
                for slot in slots {
                    // SAFETY: The slot is one of `v`.
                    unsafe { (&raw mut *slot).cast::<T>().write(from_word(slot.word())) };
                }
            });
        }
    }
    assert!(is_word::<T>() && fits::<T, W>(v));
    // SAFETY: A word type is plain data without padding, and `W` fits its slots. `v` is not looked at until it
    // has its elements again.
    let slots = unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast::<W>(), v.len()) };
    pass_over(slots, |slots| {
        for slot in slots {
            // SAFETY: The slot still holds its element.
            *slot = W::of(word(unsafe { &*(&raw const *slot).cast::<T>() }));
        }
    });
    work(Coded::<T, W>(slots, pass_over, PhantomData).0);
}
