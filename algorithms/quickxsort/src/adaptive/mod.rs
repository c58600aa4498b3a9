//! Using the order that the input has: keep what is in order, set the rest aside, sort that afresh,
//! and merge. On random input the rest is everything.
//!
//! [`pass`] has the design. It sees the input only as [`Keys`], by places, and so is compiled once
//! for all types. What runs once for each element is compiled for each order, in [`RunOrder`].

mod buffered;
mod ends;
mod keys;
mod merge;
mod pass;
mod powersort;
mod probe;
mod runs;
mod scan;
mod search;
mod tuning;

use quickxsort_core::Order;
use quickxsort_core::prefetch::Pointer;

use keys::{Input, Keys};
#[cfg(feature = "rayon")]
pub(crate) use merge::{cut_in_two, overlap_of};
use runs::Run;
pub(crate) use scan::{before_turn_in_eights, scan_by};
pub(crate) use tuning::Tuning;

/// An order, with its quickest ways to find and to merge runs.
pub(crate) trait RunOrder<T>: Order<T> + Sized {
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
            let found = crate::pointers::find(v, self);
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
}

/// A way to sort that ignores the input's order.
pub(crate) trait Sorter<T>: Sized {
    type Order: RunOrder<T>;

    fn order(&mut self) -> &mut Self::Order;
    fn tuning(&self, n: usize) -> Tuning;
    fn afresh(&mut self, v: &mut [T]);

    /// Merges the runs `v[..mid]` and `v[mid..]`, and returns how many elements that displaced.
    #[inline]
    fn merge(&mut self, v: &mut [T], mid: usize) -> usize {
        merge_runs(v, mid, self)
    }
}

/// A shorter run turns up by chance, and saves less than the merge costs.
const SHORTEST_RUN: usize = 8;

/// Up to this length, sorting afresh takes at most 4n comparisons.
pub(crate) const LONGEST_AFRESH: usize = 20;

/// Sorts `v`.
#[inline]
pub(crate) fn sort<T, S: Sorter<T>>(v: &mut [T], sorter: &mut S) {
    let n = v.len();
    if n < 2 || size_of::<T>() == 0 {
        return;
    }
    if !S::Order::IS_VECTOR || n > LONGEST_AFRESH {
        let mut input = Input { v, sorter };
        let first = Run::starting(&mut input, 0..n);
        if first.len == n {
            return first.make_ascend(&mut input, 0..n);
        }
        // A network sorts a few vectors in less time than it takes to merge them.
        let is_tiny = S::Order::IS_VECTOR && n < 4096 / size_of::<T>().pow(2);
        if !is_tiny && (n > LONGEST_AFRESH || first.len >= SHORTEST_RUN) {
            input.sorter.order().study(input.v);
            let tuning = input.sorter.tuning(n);
            if keep_order(&mut input, n, first, &tuning) {
                return;
            }
        }
    }
    sorter.afresh(v);
}

/// Sorts the `n` keys, which start with the run `first`, if their order may be worth keeping, and says
/// whether.
fn keep_order(keys: &mut dyn Keys, n: usize, first: Run, tuning: &Tuning) -> bool {
    if n <= tuning.short {
        return ends::sort(keys, n, first);
    }
    let may_pay = pass::may_pay(keys, n, first, tuning);
    if may_pay {
        pass::sort(keys, n, first, tuning);
    }
    may_pay
}

/// Sorts the primitives `v` if they never fall, or never rise, and says whether.
#[inline]
pub(crate) fn sort_one_run<T>(v: &mut [T], is_less: impl Fn(&T, &T) -> bool) -> bool {
    let (Some(first), Some(last)) = (v.first(), v.last()) else { return true };
    if !is_less(last, first) {
        return before_turn_in_eights(v, |a, b| is_less(b, a)) == v.len();
    }
    let falls = before_turn_in_eights(v, is_less) == v.len();
    if falls {
        v.reverse();
    }
    falls
}

/// [`Sorter::merge`], on this thread.
#[inline]
pub(crate) fn merge_runs<T, S: Sorter<T>>(v: &mut [T], mid: usize, sorter: &mut S) -> usize {
    let end = v.len();
    merge::whole(&mut Input { v, sorter }, mid, end, buffered::longest::<T>())
}
