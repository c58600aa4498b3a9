//! What the library asks of an order, beyond what core does.

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{Order, Sampling};

use super::Policy;
use crate::kernels::{merge, scan};
use crate::short;

/// An order, with the choices that suit its speed. Only the first two are required.
///
/// The fast round sends keys that equal the pivot to the right, so [`Order::partition`] need not do otherwise.
pub(crate) trait Tuned<T>: Order<T> + Sized {
    type Sampling: Sampling + Default;

    /// Which order in an input of `n` elements is worth keeping.
    fn policy(&self, n: usize) -> Policy;

    /// Whether the elements are integers in vector instructions.
    const IS_VECTOR: bool = false;

    /// Sorts 2 to 20 elements, and keeps equal ones in their order.
    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by(v, &mut |a, b| self.is_less(a, b));
    }

    /// Finds the word by which the elements of `v` point to their keys, and prefetches by it from then on.
    #[inline]
    fn find_pointer(&mut self, _: &[T]) {}

    /// That word.
    #[cfg_attr(optimised, inline(always))]
    fn pointer(&self) -> Pointer {
        Pointer::NONE
    }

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
