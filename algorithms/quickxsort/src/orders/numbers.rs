//! Integers: vector instructions from 16 bits up, and counting for bytes.

use super::Tuned;
use super::types::as_octets;
use crate::adaptive::{self, Tuning};
use crate::x::InterleavedMergesort;
use crate::{scratch, steps};

#[cfg(feature = "simd")]
pub(crate) use quickxsort_vector::Vector;

#[cfg(feature = "simd")]
impl<T: Ord> Tuned<T> for Vector<T> {
    type Sampling = quickxsort_vector::Ninthers;
    const IS_VECTOR: bool = true;

    #[inline]
    fn tuning(&self, n: usize) -> Tuning {
        Tuning::for_vectors::<T>(n)
    }

    #[cfg(feature = "rayon")]
    fn copies<const N: usize>(&self, pivot: &T) -> Option<[T; N]> {
        Some(core::array::from_fn(|_| self.copy(pivot)))
    }

    #[inline]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        if descending {
            adaptive::before_turn_in_eights(v, T::lt)
        } else {
            adaptive::before_turn_in_eights(v, T::gt)
        }
    }

    #[inline]
    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        self.merge(v, mid);
    }
}

/// Without the feature, an order that never applies.
#[cfg(not(feature = "simd"))]
pub(crate) type Vector<T> = absent::Vector<T>;

#[cfg(not(feature = "simd"))]
mod absent {
    use super::{Tuned, Tuning};

    #[derive(Debug)]
    pub(crate) struct Vector<T>(core::convert::Infallible, core::marker::PhantomData<fn(T)>);

    impl<T> Clone for Vector<T> {
        fn clone(&self) -> Self {
            match self.0 {}
        }
    }

    impl<T> Vector<T> {
        pub(crate) const MAY_APPLY: bool = false;

        pub(crate) fn detect() -> Option<Self> {
            None
        }
    }

    impl<T> quickxsort_core::Order<T> for Vector<T> {
        fn is_less(&mut self, _: &T, _: &T) -> bool {
            match self.0 {}
        }
    }

    impl<T> Tuned<T> for Vector<T> {
        type Sampling = crate::sampling::Inherited;

        fn tuning(&self, n: usize) -> Tuning {
            Tuning::for_vectors::<T>(n)
        }
    }
}

/// The name of the instruction set that the sorts of numbers use on this processor: `avx512`, `avx2`,
/// `sse4`, `neon`, `simd128` or `scalar`.
///
/// ```
/// let names = ["avx512", "avx2", "sse4", "neon", "simd128", "scalar"];
/// assert!(names.contains(&quickxsort::instruction_set()));
/// ```
pub fn instruction_set() -> &'static str {
    #[cfg(feature = "simd")]
    if let Some(isa) = quickxsort_vector::Isa::best() {
        return isa.name();
    }
    "scalar"
}

/// Sorts a few integers, on which any set-up or mispredicted branch would cost more than the sort,
/// and says whether.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn sort_short<T: Ord>(v: &mut [T]) -> bool {
    let network = |v: &mut [T]| InterleavedMergesort::sort_few(v, &mut T::lt);
    match v.len() {
        0 | 1 => {}
        2 => network(v),
        3 => network(v),
        4 => network(v),
        len if len > adaptive::LONGEST_AFRESH => return false,
        // Sorted, but perhaps for a key that has just been pushed.
        len if v[..len - 1].windows(2).fold(true, |sorted, pair| sorted & (pair[0] <= pair[1])) => {
            if v[len - 1] < v[len - 2] {
                (0..len - 1).rev().for_each(|i| network(&mut v[i..i + 2]));
            }
        }
        len if len > InterleavedMergesort::FEW => return false,
        _ => network(v),
    }
    true
}

/// Shorter slices of bytes do not repay a table of 256 counts.
const SHORTEST_COUNTED: usize = 512;

/// Shorter ones do not repay widening to 16 bits.
const SHORTEST_WIDENED: usize = 16;

/// Sorts `v` if `T` is an integer of one byte and there is a better way than comparing, and says whether.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn sort_octets<T: Ord>(v: &mut [T]) -> bool {
    if const { size_of::<T>() != 1 } || as_octets(v).is_none() || v.len() < SHORTEST_WIDENED {
        return false;
    }
    adaptive::sort_one_run(v, T::lt)
        || as_octets(v).is_some_and(|(v, flip)| count_or_widen(v, flip))
}

#[inline]
fn count_or_widen(v: &mut [u8], flip: u8) -> bool {
    if v.len() >= SHORTEST_COUNTED {
        count(v, flip);
        return true;
    }
    let Some(order) = Vector::<u16>::detect() else { return false };
    let narrow = core::cell::Cell::from_mut(v).as_slice_of_cells();
    scratch::with(
        narrow.len(),
        |i| u16::from(narrow[i].get() ^ flip),
        |wide| {
            steps::sort(wide, order.clone());
            narrow.iter().zip(wide).for_each(|(byte, wide)| byte.set(*wide as u8 ^ flip));
        },
    );
    true
}

fn count(mut v: &mut [u8], flip: u8) {
    // With one table, each of a row of equal keys would wait for the count of the one before.
    let mut counts = [[0usize; 4]; 256];
    let (fours, rest) = v.as_chunks::<4>();
    for four in fours {
        (0..4).for_each(|lane| counts[usize::from(four[lane])][lane] += 1);
    }
    rest.iter().for_each(|&key| counts[usize::from(key)][0] += 1);
    for key in (0..=u8::MAX).map(|rank| rank ^ flip) {
        let count: usize = counts[usize::from(key)].iter().sum();
        // Writing a fixed number spares a branch on each count; the surplus is overwritten.
        match v.first_chunk_mut() {
            Some(chunk) if count <= 32 => *chunk = [key; 32],
            _ => v[..count].fill(key),
        }
        v = &mut v[count..];
    }
}
