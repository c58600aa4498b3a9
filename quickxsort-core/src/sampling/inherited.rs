//! One large sorted sample, halved with every round.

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
        self.top_up_to(ONE_IN, v, sorted, rng)
    }

    /// The same for a sample of one element in `one_in`, which is taken as at least 16.
    #[doc(hidden)]
    #[inline]
    pub fn top_up_to<T>(&self, one_in: usize, v: &mut [T], sorted: usize, rng: &mut Rng) -> usize {
        let wanted = (v.len() / one_in.max(ONE_IN)) | 1;
        if v.is_empty() || sorted >= wanted.div_ceil(2) {
            return sorted;
        }
        spread(&mut v[sorted..], wanted - sorted, rng);
        wanted
    }

    /// The index nearest the middle of the sorted `sample` that separates no equal keys, unless that
    /// leaves less than an eighth on one side.
    pub fn cut<T, F: FnMut(&T, &T) -> bool>(&self, sample: &[T], is_less: &mut F) -> Option<usize> {
        let (len, mid) = (sample.len(), sample.len() / 2);
        if is_less(sample[..mid].last()?, &sample[mid]) {
            return Some(mid);
        }
        let before = mid - sample[..mid].partition_point(|x| is_less(x, &sample[mid]));
        let after = 1 + sample[mid + 1..].partition_point(|x| !is_less(&sample[mid], x));
        let cut = if before <= after { mid - before } else { mid + after };
        (cut.min(len - cut) > len / 8).then_some(cut)
    }
}

impl Sampling for Inherited {
    #[inline]
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, _: &mut F) -> Sample {
        Sample::inherited(self.top_up(v, sorted, rng))
    }
}
