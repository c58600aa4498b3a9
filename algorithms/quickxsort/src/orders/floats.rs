//! Floats, sorted as the integers that `total_cmp` compares.

#![allow(unsafe_code)]

use super::{Compare, Job};

/// `f32` or `f64`. The trait is sealed.
pub trait Float: Sealed {}

pub trait Sealed: Copy + Send {
    type Bits: Copy + Ord + Send;

    fn bits(v: &mut [Self]) -> &mut [Self::Bits];
    /// Turns a float's bits into an integer of the same rank, and back.
    fn flip(bits: Self::Bits) -> Self::Bits;
}

macro_rules! floats {
    ($($float:ty: $bits:ty),+) => {$(
        impl Float for $float {}

        impl Sealed for $float {
            type Bits = $bits;

            #[cfg_attr(optimised, inline(always))]
            fn bits(v: &mut [Self]) -> &mut [$bits] {
                // SAFETY: The two types have one layout, and any bits are valid for both.
                unsafe { core::slice::from_raw_parts_mut(v.as_mut_ptr().cast(), v.len()) }
            }

            #[cfg_attr(optimised, inline(always))]
            fn flip(bits: $bits) -> $bits {
                bits ^ (bits >> (<$bits>::BITS - 1) & <$bits>::MAX)
            }
        }
    )+};
}

floats!(f32: i32, f64: i64);

/// Lets `sort` sort `v` as integers. `map` applies a function to all of a slice.
#[inline]
pub(crate) fn sort<T: Float>(
    v: &mut [T],
    sort: impl FnOnce(&mut [T::Bits]),
    map: impl Fn(&mut [T::Bits]),
) {
    let v = T::bits(v);
    // On sorted input, flipping twice would cost more than the sort. On a few keys, asking would.
    if v.len() <= 4 || !crate::adaptive::sort_one_run(v, |&a, &b| T::flip(a) < T::flip(b)) {
        map(v);
        sort(v);
        map(v);
    }
}

/// Runs the selection `job` on `v`.
#[inline]
pub(crate) fn select<T: Float>(v: &mut [T], job: impl Job<T::Bits>) {
    let v = T::bits(v);
    if job.repays_coding(v.len()) {
        flip_all::<T>(v);
        super::integers(v, job);
        flip_all::<T>(v);
    } else {
        job.run(v, Compare::new(|a: &T::Bits, b: &T::Bits| T::flip(*a).cmp(&T::flip(*b))));
    }
}

#[inline]
pub(crate) fn flip_all<T: Float>(v: &mut [T::Bits]) {
    v.iter_mut().for_each(|bits| *bits = T::flip(*bits));
}
