//! Shortcuts for a segment of integers, by its *span*: the distance from its least key to its greatest.
//!
//! - If the span is less than the length, the keys are counted.
//! - If 64-bit keys span less than 2³², they are sorted in 32 bits.
//! - If they span more, and the processor has no vector minimum for 64 bits, their leading bits are sorted instead.
//!
//! Each round tries these, so a few far keys spoil only the segments that they are in. Keys of 32 bits are not
//! narrowed to 16, because the networks for those would double the code that `sort` links.

#[cfg(feature = "simd")]
use {
    crate::integers::Integers,
    crate::kernels::narrow,
    crate::tuning::FEW_INTEGERS,
    crate::{permutation, round},
    quickxsort_core::Order,
    quickxsort_vector::Vector,
};

use crate::coding::unsigned::Unsigned;
use crate::kernels::counting;
use crate::tuning::SHORTEST_COUNTED;

/// Sorts `v` if one of the shortcuts applies, and says whether it did.
#[inline(never)]
pub(super) fn try_sort<U: Unsigned>(v: &mut [U]) -> bool {
    if v.len() >= SHORTEST_COUNTED
        && let Some((least, span)) =
            span_up_to(v, counting::most_values(v.len()).min(v.len()) as u64 - 1)
    {
        counting::sort(v, least, span as usize + 1);
        return true;
    }
    #[cfg(feature = "simd")]
    if const { size_of::<U>() == size_of::<u64>() }
        && v.len() > FEW_INTEGERS
        && let Some(vector) = Vector::<U>::detect()
    {
        if let Some((least, _)) = span_up_to(v, u32::MAX.into()) {
            narrow::sort(v, least, |v| round::sort(v, &mut Integers::new(try_sort)));
            return true;
        }
        let lengths = Vector::<U>::LEAF_LEN + 1..=permutation::longest::<U>(usize::MAX);
        if !vector.has_minimum() && lengths.contains(&v.len()) && sampled_span(v).is_some() {
            permutation::sort_integers(v);
            return true;
        }
    }
    false
}

/// The span of four keys of `v`, unless two of them are equal. Where keys repeat that often, a few rounds finish them.
#[inline]
fn sampled_span<U: Unsigned>(v: &[U]) -> Option<u64> {
    let at = |eighths: usize| v[v.len() / 8 * eighths].low();
    let (a, b, c, d) = (at(1), at(3), at(5), at(7));
    let repeats = (a == b) | (a == c) | (a == d) | (b == c) | (b == d) | (c == d);
    (!repeats).then(|| a.max(b).max(c.max(d)) - a.min(b).min(c.min(d)))
}

/// The least key of `v` and its span, unless that is more than `widest`. `v` has at least 32 keys.
#[inline]
fn span_up_to<U: Unsigned>(v: &mut [U], widest: u64) -> Option<(u64, u64)> {
    sampled_span(v).filter(|&sampled| sampled <= widest)?;
    let [least, greatest] = extremes(v).map(U::low);
    (greatest - least <= widest).then_some((least, greatest - least))
}

fn extremes<U: Unsigned>(v: &mut [U]) -> [U; 2] {
    #[cfg(feature = "simd")]
    if let Some(vector) = Vector::detect() {
        return vector.extremes(v);
    }
    v.iter().fold([v[0]; 2], |[least, greatest], &key| [least.min(key), greatest.max(key)])
}
