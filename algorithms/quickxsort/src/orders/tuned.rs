//! What the library asks of an order, beyond what core does.

use quickxsort_core::sampling::Inherited;
use quickxsort_core::{Order, Rng, Sample};
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use super::Policy;
use crate::kernels::{merge, scan};
use crate::short;
use crate::tuning::SAMPLED_IN_LEAF;

/// An order, with the choices that suit its speed. Each has a default, which suits a comparator.
///
/// The fast round sends keys that equal the pivot to the right, so [`Order::partition`] need not do otherwise.
pub(crate) trait Tuned<T>: Order<T> + Sized {
    /// Whether the elements are integers in vector instructions.
    const IS_VECTOR: bool = false;
    /// Whether this is the elements' own `Ord`.
    const IS_NATURAL: bool = Self::IS_VECTOR;

    /// Which order in an input of `n` elements is worth keeping.
    #[inline]
    fn policy(&self, n: usize) -> Policy {
        match self.has_fast_leaves() {
            true => Policy::for_leaves(n, self.leaf_len()),
            false => Policy::for_comparator::<T>(n, InterleavedMergesort::longest::<T>()),
        }
    }

    /// Whether a leaf packs or keeps its keys, and so is sorted several times faster than by a comparator.
    #[inline(always)]
    fn has_fast_leaves(&self) -> bool {
        false
    }

    /// As [`Sampling::sample`](quickxsort_core::Sampling::sample). A fast leaf has no use for the order of its sample,
    /// and so gets a small one.
    #[inline]
    fn sample(&mut self, v: &mut [T], sorted: usize, rng: &mut Rng) -> Sample {
        let one_in = if self.has_fast_leaves() { self.leaf_len() / SAMPLED_IN_LEAF } else { 0 };
        Sample::inherited(Inherited.top_up_to(one_in, v, sorted, rng))
    }

    /// Sorts 2 to 20 elements, and keeps equal ones in their order.
    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by(v, &mut |a, b| self.is_less(a, b));
    }

    /// Finds the word by which the elements of `v` point to their keys, and prefetches by it from then on.
    #[inline]
    fn find_pointer(&mut self, _: &[T]) {}

    /// How far `v` goes on without falling; or, if `descending`, without rising.
    #[inline]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan::by(v, descending, |a, b| self.is_less(a, b))
    }

    /// Merges the runs `v[..mid]` and `v[mid..]`, which together are no longer than [`merge::longest`].
    #[inline]
    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        merge::merge(v, mid, &mut |a, b| self.is_less(a, b));
    }

    /// Copies of `pivot` for as many threads, if it can be copied.
    #[cfg(feature = "rayon")]
    fn copies<const N: usize>(&self, _pivot: &T) -> Option<[T; N]> {
        None
    }
}
