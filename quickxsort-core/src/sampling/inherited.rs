//! One large sorted sample, halved with every round.

use core::hint::select_unpredictable;

use super::{Sample, Sampling, spread};
use crate::rng::Rng;
use crate::x::Side;

/// A larger share gives better pivots, but more of the sample's order goes to waste in an X that
/// ignores it, and more elements are shifted in each round. As a power of two, it makes the sample
/// one of Mergesort's runs.
const ONE_IN: usize = 16;

/// Sorts one element in 16, takes their median, and hands each side its half, still sorted. A side
/// whose share has dwindled tops it up.
#[derive(Clone, Copy, Debug, Default)]
pub struct Inherited;

impl Inherited {
    /// Adds elements to the sample `v[..sorted]` if that is too small, and returns its new length.
    #[inline]
    pub fn top_up<T>(&self, v: &mut [T], sorted: usize, rng: &mut Rng) -> usize {
        let wanted = (v.len() / ONE_IN) | 1;
        if v.is_empty() || sorted >= wanted.div_ceil(2) {
            return sorted;
        }
        spread(&mut v[sorted..], wanted - sorted, rng);
        wanted
    }

    /// The place nearest the middle of the sorted `sample` that parts no equal keys, unless that
    /// leaves less than an eighth on one side.
    pub fn cut<T, F: FnMut(&T, &T) -> bool>(&self, sample: &[T], is_less: &mut F) -> Option<usize> {
        let mid = sample.len() / 2;
        let (lower, [median, upper @ ..]) = sample.split_at(mid) else { return None };
        if is_less(lower.last()?, median) {
            return Some(mid);
        }
        let before = mid - count_before(lower, median, Side::Right, is_less);
        let after = 1 + count_before(upper, median, Side::Left, is_less);
        let cut = if before <= after { mid - before } else { mid + after };
        (cut.min(sample.len() - cut) > sample.len() / 8).then_some(cut)
    }
}

/// How many of the sorted `v` belong left of `pivot`, if its equals go to the side `ties`.
#[inline(never)]
fn count_before<T>(
    v: &[T],
    pivot: &T,
    ties: Side,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) -> usize {
    let left = ties == Side::Left;
    v.partition_point(|x| {
        let (a, b) = select_unpredictable(left, (pivot, x), (x, pivot));
        is_less(a, b) != left
    })
}

impl Sampling for Inherited {
    #[inline]
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, _: &mut F) -> Sample {
        Sample::inherited(self.top_up(v, sorted, rng))
    }
}
