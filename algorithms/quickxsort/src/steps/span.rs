//! Sorting a segment of integers by the bits that they use.
//!
//! Its *span* is the distance from its least key to its greatest. The pivots around it mostly tell that for
//! nothing, so each round asks, and a few far keys spoil only the segments that they are in.
//!
//! - Where the span is not much more than the length, the keys are counted.
//! - Where 64-bit keys span less than 2³², they are sorted in 32 bits.
//! - Where they span more, and a vector has no minimum for them, their leading 32 bits are sorted instead.
//!
//! Keys of 32 bits are not narrowed further: the 16-bit networks would double their code.

use core::ops::Range;

use quickxsort_core::types::is_integer;
use quickxsort_core::{Bounds, Segment};
#[cfg(feature = "simd")]
use quickxsort_vector::Vector;

#[cfg(feature = "simd")]
use super::narrow;
use crate::kernels::counting;
use crate::tuning::{COUNTING_OVERHEAD, LOOSEST_BOUNDS};
use crate::types::low_word;

/// A scan for the span takes this many keys at a time, which are at least two vectors, and gives up once they are
/// too far apart.
const STRETCH: Range<usize> = 32..512;

/// Sorts `segment` if it has integers whose span allows a faster way, and says whether. If not, it may permute them.
#[inline]
pub(super) fn try_sort<T>(v: &mut [T], segment: &Segment) -> bool {
    let Some((v, bounds)) = segment.open(v) else { return false };
    let shortest = COUNTING_OVERHEAD + 1;
    #[cfg(feature = "simd")]
    let shortest = narrow::shortest::<T>().unwrap_or(shortest);
    if !is_integer::<T>() || v.len() < shortest {
        return false;
    }
    let at = |eighths: usize| low_word(&v[v.len() / 8 * eighths]);
    let (a, b, c, d) = (at(1), at(3), at(5), at(7));
    // Where keys repeat this often, a few rounds finish them.
    if (a == b) | (a == c) | (a == d) | (b == c) | (b == d) | (c == d) {
        return false;
    }
    let (sampled, widest) =
        (a.max(b).max(c.max(d)) - a.min(b).min(c.min(d)), counting::widest::<T>(v.len()));
    #[cfg(feature = "simd")]
    let widest = narrow::widest(v, sampled).unwrap_or(widest);
    sampled <= widest && sort(v, bounds, sampled, widest)
}

#[inline(never)]
fn sort<T>(v: &mut [T], bounds: Bounds<'_, T>, sampled: u64, widest: u64) -> bool {
    let Some((least, span)) = span(v, bounds, sampled, widest) else { return false };
    let is_sorted =
        span <= counting::widest::<T>(v.len()) && counting::sort(v, least, span as usize + 1);
    #[cfg(feature = "simd")]
    let is_sorted = is_sorted || narrow::try_sort(v, least, span);
    is_sorted
}

/// A word that no key is below, and how far above it they reach, unless that is over `widest`.
#[inline]
fn span<T>(v: &mut [T], bounds: Bounds<'_, T>, sampled: u64, widest: u64) -> Option<(u64, u64)> {
    if let (Some(floor), Some(ceiling)) = (bounds.floor, bounds.ceiling)
        && let span = low_word(ceiling) - low_word(floor)
        && span / LOOSEST_BOUNDS <= sampled
    {
        return (span <= widest).then_some((low_word(floor), span));
    }
    let (len, mut least, mut greatest) = (v.len(), u64::MAX, 0);
    for start in (0..len).step_by(STRETCH.end) {
        let [low, high] =
            extremes(&mut v[start.min(len - STRETCH.start)..len.min(start + STRETCH.end)]);
        (least, greatest) = (least.min(low), greatest.max(high));
        if greatest - least > widest {
            return None;
        }
    }
    Some((least, greatest - least))
}

/// The least and the greatest word of `v`.
#[inline]
fn extremes<T>(v: &mut [T]) -> [u64; 2] {
    #[cfg(feature = "simd")]
    if let Some(vector) = Vector::detect() {
        return vector.extremes(v).map(|key| low_word(&key));
    }
    v.iter().map(low_word).fold([u64::MAX, 0], |[low, high], x| [low.min(x), high.max(x)])
}
