//! Sorting 64-bit integers in 32 bits, of which a vector holds twice as many.
//!
//! Keys of 32 bits are not narrowed to 16. With AVX2 that would gain 15 to 45% where they span less than 2¹⁶ and are
//! too sparse to count, but it would double the code that `sort` links.

use quickxsort_core::Segment;
use quickxsort_core::driver::All;
use quickxsort_vector::Vector;

use super::round;
use crate::kernels::halves;
use crate::tuning::LOOSEST_BOUNDS;
use crate::tuning::vectors::{SHORTEST_INDEXED, SHORTEST_NARROWED};

/// From which length integers `T` are narrowed, if they are.
#[inline]
pub(super) fn shortest<T>() -> Option<usize> {
    vector::<T>().map(|vector| SHORTEST_NARROWED[usize::from(vector.has_minimum())])
}

/// The widest span at which [`try_sort`] should get the integers `v`, if at any. A few of them span `sampled`.
#[inline]
pub(super) fn widest<T>(v: &[T], sampled: u64) -> Option<u64> {
    let by_leading_bits = !vector::<T>()?.has_minimum()
        && (SHORTEST_INDEXED..=halves::LONGEST_INDEXED).contains(&v.len())
        && sampled > u32::MAX.into()
        && halves::differ_in_leading_bits(v, sampled.saturating_mul(2));
    Some(if by_leading_bits { sampled.saturating_mul(LOOSEST_BOUNDS) } else { u32::MAX.into() })
}

/// Sorts the integers `v`, which lie within `span` of `least`, if it can, and says whether.
#[inline]
pub(super) fn try_sort<T>(v: &mut [T], least: u64, span: u64) -> bool {
    if const { size_of::<T>() != size_of::<u64>() } || vector::<T>().is_none() {
        false
    } else if span <= u32::MAX.into() {
        halves::sort_exactly(v, least, sort);
        true
    } else {
        halves::sort_by_leading_bits(v, least, span)
    }
}

#[inline]
fn sort(v: &mut [u32]) {
    let mut vector = Vector::detect().expect("an instruction set has all widths");
    round::run(v, Segment::whole(v.len(), 0), All, &mut vector);
}

#[inline]
fn vector<T>() -> Option<Vector<T>> {
    if const { size_of::<T>() == size_of::<u64>() } { Vector::detect() } else { None }
}
