//! What the library asks of an order, beyond what the driver does.

use quickxsort_core::Order;
use quickxsort_core::prefetch::Pointer;

use crate::adaptive::{self, Tuning, buffered, scan_by};
use crate::sampling::Sampling;
use crate::steps;

/// An order, with the choices that suit its speed. Only the first two are required.
pub(crate) trait Tuned<T>: Order<T> + Sized {
    type Sampling: Sampling + Default;

    /// Which order in an input of `n` elements is worth keeping.
    fn tuning(&self, n: usize) -> Tuning;

    /// Sorts 2 to 20 elements, keeping equal ones in their order.
    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        crate::short::sort_by(v, &mut |a, b| self.is_less(a, b));
    }

    /// Whether the elements are integers in vector instructions.
    const IS_VECTOR: bool = false;

    /// Where it keeps the word that it follows to an element's key, if it loads keys ahead.
    #[cfg_attr(optimised, inline(always))]
    fn pointer(&mut self) -> Option<&mut Pointer> {
        None
    }

    /// Finds that word.
    #[cfg_attr(optimised, inline(always))]
    fn study(&mut self, v: &[T]) {
        if const { Self::QUICK && Pointer::candidates::<T>() > 0 } {
            let found = crate::pointers::for_type(v, |a, b| self.is_less(a, b));
            self.pointer().into_iter().for_each(|pointer| *pointer = found);
        }
    }

    /// Starts loading the keys of `v`.
    #[cfg_attr(optimised, inline(always))]
    fn fetch(&mut self, v: &[T]) {
        if let Some(pointer) = self.pointer() {
            pointer.fetch(v);
        }
    }

    /// How far `v` goes on without falling; or, if `descending`, without rising.
    #[inline]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        scan_by(v, descending, |a, b| self.is_less(a, b))
    }

    /// Merges the runs `v[..mid]` and `v[mid..]`, which are no longer than [`buffered::longest`].
    #[inline]
    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        buffered::merge(v, mid, Self::QUICK, &mut |a, b| self.is_less(a, b));
    }

    /// Merges the runs `v[..mid]` and `v[mid..]`, and returns how many elements that displaced.
    #[inline]
    fn merge_runs(&mut self, v: &mut [T], mid: usize) -> usize {
        adaptive::merge_runs(v, mid, self)
    }

    /// Sorts `v`, with no regard to the order that it has.
    #[inline(never)]
    fn afresh(&mut self, v: &mut [T]) {
        steps::run_driver(v, self);
    }

    /// Copies of `pivot` for as many threads, if it can be copied.
    #[cfg(feature = "rayon")]
    fn copies<const N: usize>(&self, _pivot: &T) -> Option<[T; N]> {
        None
    }
}
