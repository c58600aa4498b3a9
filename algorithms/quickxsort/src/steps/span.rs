//! Shortcuts for a segment of integers, by its *span*: the distance from its least key to its greatest.
//!
//! - If the span is not much more than the length, the keys are counted.
//! - If 64-bit keys span less than 2³², they are sorted in 32 bits.
//! - If they span more, and the processor has no vector minimum for 64 bits, their leading bits are sorted instead.
//!
//! Each round tries these, so a few far keys spoil only the segments that they are in. Keys of 32 bits are not
//! narrowed to 16, because the networks for those would double the code that `sort` links.

use quickxsort_core::Bounds;
#[cfg(feature = "simd")]
use {
    crate::{integers::Integers, kernels::narrow, permutation, round},
    quickxsort_core::Order,
    quickxsort_vector::Vector,
};

use crate::coding::unsigned::Unsigned;
use crate::kernels::{counting, scratch};
use crate::tuning::{FEW_INTEGERS, SHORTEST_COUNTED};

/// Sorts `v` if one of the shortcuts applies, and says whether it did.
#[inline(never)]
pub(super) fn try_sort<U: Unsigned>(v: &mut [U], bounds: Bounds<'_, U>) -> bool {
    let Some(sampled) = sampled_span(v) else { return false };
    // Each value costs time, even if no key has it. Keys of 64 bits are better narrowed than counted sparsely.
    let values_per_key = if size_of::<U>() < size_of::<u64>() { 2 } else { 1 };
    let most_values = scratch::MOST_BYTES.min(values_per_key * v.len()) as u64;
    if v.len() >= SHORTEST_COUNTED
        && sampled < most_values
        && let Some((least, span)) = span_up_to(v, bounds, most_values - 1)
        && counting::try_sort(v, least, span as usize + 1)
    {
        return true;
    }
    #[cfg(feature = "simd")]
    if const { size_of::<U>() == size_of::<u64>() }
        && let Some(vector) = Vector::<U>::detect()
    {
        let lengths = Vector::<U>::LEAF_LEN + 1..=permutation::longest::<U>(usize::MAX);
        if sampled <= u32::MAX.into() {
            let Some((least, _)) = span_up_to(v, bounds, u32::MAX.into()) else { return false };
            narrow::sort(v, least, |v| round::sort(v, &mut Integers::new(try_sort)));
            return true;
        } else if !vector.has_minimum() && lengths.contains(&v.len()) {
            permutation::sort_integers(v);
            return true;
        }
    }
    false
}

/// The span of four keys of `v`. There is none if one network would sort `v`, or if two of the four are equal: where
/// keys repeat that often, a few rounds finish them.
#[inline]
fn sampled_span<U: Unsigned>(v: &[U]) -> Option<u64> {
    let step = (v.len() > FEW_INTEGERS).then_some(v.len() / 8)?;
    let [a, b, c, d] = [1, 3, 5, 7].map(|eighths| v[step * eighths].low());
    let repeats = (a == b) | (a == c) | (a == d) | (b == c) | (b == d) | (c == d);
    (!repeats).then(|| a.max(b).max(c.max(d)) - a.min(b).min(c.min(d)))
}

/// A value that no key of `v` is below, and how far above it they may reach, unless that is more than `widest`.
#[inline]
fn span_up_to<U: Unsigned>(v: &mut [U], bounds: Bounds<'_, U>, widest: u64) -> Option<(u64, u64)> {
    let between = |[least, greatest]: [U; 2]| {
        Some((least.low(), greatest.low() - least.low())).filter(|&(_, span)| span <= widest)
    };
    match bounds.floor.zip(bounds.ceiling) {
        Some((&floor, &ceiling)) => between([floor, ceiling]),
        // If the span is too wide, the first keys mostly show that, and spare the scan of all.
        None => between(extremes(&mut v[..FEW_INTEGERS])).and_then(|_| between(extremes(v))),
    }
}

fn extremes<U: Unsigned>(v: &mut [U]) -> [U; 2] {
    #[cfg(feature = "simd")]
    if let Some(vector) = Vector::detect() {
        return vector.extremes(v);
    }
    v.iter().fold([v[0]; 2], |[least, greatest], &key| [least.min(key), greatest.max(key)])
}
