//! The second step: keep what is in order, set the rest aside, sort that afresh,
//! and merge. On random input the rest is everything.
//!
//! [`pass`] has the design. It sees the input only as [`Keys`], by places, and so is compiled once
//! for all types. What runs once for each element is compiled for each order, in [`Tuned`].

pub(crate) mod buffered;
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

use crate::orders::Tuned;
use keys::{Input, Keys};
#[cfg(feature = "rayon")]
pub(crate) use merge::{cut_in_two, overlap_of};
use runs::Run;
pub(crate) use scan::{before_turn_in_eights, scan_by, scan_by_key};
pub(crate) use tuning::Tuning;

/// A shorter run turns up by chance, and saves less than the merge costs.
const SHORTEST_RUN: usize = 8;

/// Up to this length, sorting afresh takes at most 4n comparisons.
pub(crate) const LONGEST_AFRESH: usize = 20;

/// Sorts `v` if it has order that is worth keeping, and says whether.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn keep_sorted<T, O: Tuned<T>>(v: &mut [T], order: &mut O) -> bool {
    let n = v.len();
    if n < 2 || size_of::<T>() == 0 {
        return true;
    }
    if O::IS_VECTOR && n <= LONGEST_AFRESH {
        return false;
    }
    let mut input = Input { v, order };
    let first = Run::starting(&mut input, 0..n);
    if first.len == n {
        first.make_ascend(&mut input, 0..n);
        return true;
    }
    // A network sorts a few vectors in less time than it takes to merge them.
    let is_tiny = O::IS_VECTOR && n < 4096 / size_of::<T>().pow(2);
    if is_tiny || n <= LONGEST_AFRESH && first.len < SHORTEST_RUN {
        return false;
    }
    input.order.study(input.v);
    let tuning = input.order.tuning(n);
    keep_order(&mut input, n, first, &tuning)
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

/// [`Tuned::merge_runs`], on this thread.
#[inline]
pub(crate) fn merge_runs<T>(v: &mut [T], mid: usize, order: &mut impl Tuned<T>) -> usize {
    let end = v.len();
    merge::whole(&mut Input { v, order }, mid, end, buffered::longest::<T>())
}
