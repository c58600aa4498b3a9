//! One large sorted sample, halved with every round.

use super::{Sample, Sampling};
use crate::moves::swap;
use crate::rng::Rng;

/// A larger share gives better pivots, but more of the sample's order goes to waste in an X that
/// ignores it, and more elements are shifted in each round.
const ONE_IN: usize = crate::knob(option_env!("ONE"), 16);

/// Sorts one element in 16, takes their median, and hands each side its half, still sorted. A side
/// whose share has dwindled tops it up.
#[derive(Clone, Copy, Debug, Default)]
pub struct Inherited;

impl Inherited {
    /// Adds elements to the sample `v[..sorted]` if that is too small, and returns its new length.
    #[inline]
    pub fn top_up<T>(&self, v: &mut [T], sorted: usize, rng: &mut Rng) -> usize {
        let wanted = (v.len() / ONE_IN) | 1;
        if 2 * sorted >= wanted {
            return sorted;
        }
        // One element from each stride: a single sweep through memory, and fair to any pattern.
        let rest = &mut v[sorted..];
        let stride = rest.len() / (wanted - sorted);
        for i in 0..wanted - sorted {
            swap(rest, i, i * stride + rng.below(stride));
        }
        wanted
    }
}

impl Sampling for Inherited {
    #[inline]
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, _: &mut F) -> Sample {
        Sample::inherited(self.top_up(v, sorted, rng))
    }
}
