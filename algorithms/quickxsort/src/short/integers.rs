//! Sorting networks for integer keys. Equal ones cannot be told apart, so a network need not be stable.

use core::hint::select_unpredictable;

use quickxsort_core::types::is_integer;
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use crate::coding::unsigned::Unsigned;
use crate::tuning::SHORT_LEN;
use crate::types::{from_integer, to_integer};

/// Sorts the integer keys `v` by a network, and says whether it did. It leaves them to insertion if they
/// start in order, as they do where a few keys have been pushed. The keys have up to 64 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn try_sort<T: Ord>(v: &mut [T]) -> bool {
    let low = |x: &T| to_integer(x) as u64;
    match &*v {
        [a, b, c, d, _, ..] if (low(a) <= low(b)) & (low(b) <= low(c)) & (low(c) <= low(d)) => {
            return false;
        }
        [_, _, _, _, _, ..] => (const { scrambled::<T>() })(v),
        _ => sort_up_to_four(v),
    }
    true
}

/// One network for 2, 3 and 4 keys, so that not even the length is branched on.
#[cfg_attr(not(debug_assertions), inline(always))]
fn sort_up_to_four<T>(v: &mut [T]) {
    let order = |a: u64, b: u64| (a.min(b), a.max(b));
    let (len, last, third) = (v.len(), v.len() - 1, (v.len() - 1).min(2));
    let (a, b) = order(to_integer(&v[0]) as u64, to_integer(&v[1]) as u64);
    let c = select_unpredictable(len > 2, to_integer(&v[third]) as u64, u64::MAX);
    let d = select_unpredictable(len > 3, to_integer(&v[last]) as u64, u64::MAX);
    let (c, d) = order(c, d);
    let ((a, c), (b, d)) = (order(a, c), order(b, d));
    let (b, c) = order(b, c);
    // The padding is written first, and then overwritten.
    for (index, integer) in [(last, d), (third, c), (1, b), (0, a)] {
        v[index] = from_integer(integer.into());
    }
}

const fn scrambled<T: Ord>() -> fn(&mut [T]) {
    match size_of::<T>() {
        ..=4 => sort_as::<T, u32>,
        _ => sort_as::<T, u64>,
    }
}

/// Sorts `v` by a network on integers `U`.
#[inline(never)]
fn sort_as<T: Ord, U: Unsigned>(v: &mut [T]) {
    if const { size_of::<T>() > 1 && size_of::<T>() == align_of::<T>() } && is_integer::<T>() {
        return network(v);
    }
    let copies = &mut [U::default(); SHORT_LEN][..v.len()];
    copies.iter_mut().zip(&*v).for_each(|(slot, x)| *slot = U::of(to_integer(x) as u64));
    network(copies);
    v.iter_mut().zip(copies).for_each(|(x, copy)| *x = from_integer((*copy).into()));
}

/// Sorts up to 128 primitive integers without a branch on their order, in vectors if they are more than a few.
#[inline]
pub(crate) fn network<I: Ord>(v: &mut [I]) {
    if v.len() <= InterleavedMergesort::FEW {
        return InterleavedMergesort::sort_few(v, &mut I::lt);
    }
    #[cfg(feature = "simd")]
    if let Some(mut vector) = quickxsort_vector::Vector::<I>::detect() {
        use quickxsort_core::{Bounds, NoBase, Order};
        return vector.sort_leaf(v, 0, Bounds::default(), &NoBase);
    }
    InterleavedMergesort::sort_alone(v, 0, &mut I::lt);
}
