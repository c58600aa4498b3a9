//! One large sorted sample, halved with every round.

use core::hint::select_unpredictable;

use super::{Sample, Sampling, spread};
use crate::rng::Rng;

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
        cut(sample.len(), &mut |a, b| is_less(&sample[a], &sample[b]))
    }
}

/// [`Inherited::cut`] by places, so that all types share it.
fn cut(len: usize, is_less: &mut dyn FnMut(usize, usize) -> bool) -> Option<usize> {
    let mid = len / 2;
    if is_less(mid.checked_sub(1)?, mid) {
        return Some(mid);
    }
    let before = mid - count_while(mid, &mut |i| is_less(i, mid));
    let after = 1 + count_while(len - mid - 1, &mut |i| !is_less(mid, mid + 1 + i));
    let cut = if before <= after { mid - before } else { mid + after };
    (cut.min(len - cut) > len / 8).then_some(cut)
}

/// How many of `0..len` pass, given that those come first.
fn count_while(mut len: usize, passes: &mut dyn FnMut(usize) -> bool) -> usize {
    let mut first = 0;
    while len > 1 {
        first = select_unpredictable(passes(first + len / 2), first + len / 2, first);
        len -= len / 2;
    }
    first + usize::from(len == 1 && passes(first))
}

impl Sampling for Inherited {
    #[inline]
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, _: &mut F) -> Sample {
        Sample::inherited(self.top_up(v, sorted, rng))
    }
}
