//! Plain sorts, for what another kernel has made from its keys: integers, or indices. They look for no runs.

use quickxsort_core::sampling::Inherited;
#[cfg(feature = "simd")]
use quickxsort_core::{Bounds, Order, Segment};
use quickxsort_core::{NoBase, QuickXsort, Sampling};
use quickxsort_interleaved_mergesort::InterleavedMergesort;
use quickxsort_mergesort::MergesortStopper;
#[cfg(feature = "simd")]
use quickxsort_vector::{Ninthers, Vector};

use crate::tuning::LONGEST_NETWORK;

/// Sorts up to [`LONGEST_NETWORK`] integers by a network, in vectors if they are more than a few.
#[inline]
pub(crate) fn few_integers<W: Ord>(v: &mut [W]) {
    if v.len() <= InterleavedMergesort::FEW {
        return InterleavedMergesort::sort_few(v, &mut W::lt);
    }
    #[cfg(feature = "simd")]
    if let Some(mut vector) = Vector::<W>::detect() {
        return vector.sort_leaf(v, 0, Bounds::default(), &NoBase);
    }
    InterleavedMergesort::sort_alone(v, 0, &mut W::lt);
}

/// Sorts any number of integers.
#[inline(never)]
pub(crate) fn integers<W: Ord>(v: &mut [W]) {
    if v.len() <= LONGEST_NETWORK {
        return few_integers(v);
    }
    #[cfg(feature = "simd")]
    if let Some(mut vector) = Vector::<W>::detect() {
        return scheme(Ninthers).run(v, Segment::whole(v.len(), 0), &mut vector);
    }
    sort_by(v, &mut W::lt);
}

/// Sorts what a leaf has in place of its elements, by a plain composition.
#[inline(never)]
pub(crate) fn sort_by<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    scheme(Inherited).finish(v, 0, is_less);
}

#[inline]
fn scheme<S: Sampling>(
    sampling: S,
) -> QuickXsort<InterleavedMergesort, NoBase, S, MergesortStopper> {
    QuickXsort::new(InterleavedMergesort).sampling(sampling).guard(MergesortStopper)
}
