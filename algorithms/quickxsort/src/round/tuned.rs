//! The trait of the library's orders.

use quickxsort_core::sampling::Inherited;
use quickxsort_core::{Bounds, Order, Rng, Sample};

use crate::kernels::{merge, scan};
use crate::short;
use crate::tuning::SAMPLED_IN_LEAF;

/// What the fast round and the search for runs need of an order, beyond core's [`Order`]. Each method has a default
/// that only compares, and an order overrides those that it can do faster.
///
/// The fast round always sends the keys that equal the pivot to the right, so an order's [`Order::partition`] may
/// ignore its argument `ties`.
pub(crate) trait Tuned<T>: Order<T> + Sized {
    /// Whether the elements are unsigned integers in their own order.
    const IS_INTEGER: bool = false;

    /// Whether the order sorts a leaf several times faster than a comparator could.
    #[inline]
    fn has_fast_leaves(&self) -> bool {
        false
    }

    /// Sorts the segment `v` if the order has a faster way for it than rounds, and says whether it did.
    #[inline]
    fn try_shortcut(&self, _: &mut [T], _: Bounds<'_, T>) -> bool {
        false
    }

    /// Moves a sample to the front of `v`, as [`Sampling::sample`](quickxsort_core::Sampling::sample) does.
    #[inline]
    fn sample(&mut self, v: &mut [T], sorted: usize, rng: &mut Rng) -> Sample {
        Sample::inherited(Inherited.top_up_to(self.leaf_len() / SAMPLED_IN_LEAF, v, sorted, rng))
    }

    /// Sorts 2 to 20 elements, and keeps equal ones in their order.
    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by(v, &mut |a, b| self.is_less(a, b));
    }

    /// Finds out whether the elements of `v` point to their keys. If they do, the order prefetches from then on.
    #[inline]
    fn find_pointer(&mut self, _: &[T]) {}

    /// The length of the longest prefix of `v` that never falls; or, if `descending`, that never rises.
    #[inline]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan::by(v, descending, |a, b| self.is_less(a, b))
    }

    /// Merges the runs `v[..mid]` and `v[mid..]`, which together are no longer than [`merge::longest`].
    #[inline]
    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        merge::merge(v, mid, &mut |a, b| self.is_less(a, b));
    }
}
