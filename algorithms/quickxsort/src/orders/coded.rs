//! Elements that are integers in disguise, such as `Reverse<u32>` or a pair. Each is replaced by its word
//! for the length of the job, so that they all share the integers' code.

#![allow(unsafe_code)]

use quickxsort_core::types::is_integer;

use super::words::{from_word, is_word, word};
use super::{Job, Keyed};

/// Runs `job` on the words of `v`, or returns it if `v` has none or they would not pay.
#[inline]
pub(super) fn run<T: Ord, J>(v: &mut [T], job: J) -> Option<J>
where
    J: Job<u16> + Job<u32> + Job<u64> + Job<Wide>,
{
    // A primitive integer is its own word.
    if !is_word::<T>() || is_integer::<T>() {
        return Some(job);
    }
    let run: fn(&mut [T], J) -> Option<J> = const {
        match size_of::<T>() {
            2 => as_words::<T, u16, J>,
            4 => as_words::<T, u32, J>,
            8 => as_words::<T, u64, J>,
            16 => as_words::<T, Wide, J>,
            _ => |_, job| Some(job),
        }
    };
    run(v, job)
}

/// An integer that any bits are valid for.
trait Code: Copy {
    fn narrow(word: u128) -> Self;
    fn widen(self) -> u128;
    fn run(v: &mut [Self], job: impl Job<Self>);
}

macro_rules! codes {
    ($($integer:ty),+) => {$(
        impl Code for $integer {
            #[cfg_attr(optimised, inline(always))]
            fn narrow(word: u128) -> Self {
                word as Self
            }

            #[cfg_attr(optimised, inline(always))]
            fn widen(self) -> u128 {
                self.into()
            }

            #[inline]
            fn run(v: &mut [Self], job: impl Job<Self>) {
                super::integers(v, job);
            }
        }
    )+};
}

codes!(u16, u32, u64);

/// 128 bits, with no more than a pair's alignment.
#[derive(Clone, Copy)]
pub(crate) struct Wide([u64; 2]);

impl Code for Wide {
    #[cfg_attr(optimised, inline(always))]
    fn narrow(word: u128) -> Self {
        Self([word as u64, (word >> 64) as u64])
    }

    #[cfg_attr(optimised, inline(always))]
    fn widen(self) -> u128 {
        u128::from(self.0[1]) << 64 | u128::from(self.0[0])
    }

    #[inline]
    fn run(v: &mut [Self], job: impl Job<Self>) {
        job.run(v, Keyed::new(|x: &Self| x.widen()));
    }
}

fn as_words<T: Ord, W: Code, J: Job<W>>(v: &mut [T], job: J) -> Option<J> {
    /// Turns the words back into elements, also if another thread's panic should come through.
    struct Decode<T, W: Code>(*mut T, *mut W, usize);
    impl<T, W: Code> Drop for Decode<T, W> {
        fn drop(&mut self) {
            for i in 0..self.2 {
                // SAFETY: Each slot holds a word, and is as large as an element.
                unsafe { self.0.add(i).write(from_word(self.1.add(i).read().widen())) };
            }
        }
    }
    assert!(size_of::<T>() == size_of::<W>() && is_word::<T>());
    if !job.repays_coding(v.len()) || !v.as_ptr().cast::<W>().is_aligned() {
        return Some(job);
    }
    // On sorted input, coding would cost more than the sort.
    if J::SORTS && crate::adaptive::sort_one_run(v, super::keys::less) {
        return None;
    }
    let (elements, len) = (v.as_mut_ptr(), v.len());
    let words = elements.cast::<W>();
    // SAFETY: The two types have one size, and the slots are aligned for both. `T` is plain data, and no
    // element is looked at while its slot holds a word.
    unsafe {
        for i in 0..len {
            words.add(i).write(W::narrow(word(&*elements.add(i))));
        }
        let _decode = Decode(elements, words, len);
        W::run(core::slice::from_raw_parts_mut(words, len), job);
    }
    None
}
