//! Step 3: keep the order that the input has.
//!
//! A *run* is a part of the input that never falls, or never rises. One [`pass`] collects the runs that are worth
//! keeping, and sets all other keys aside. Those are sorted from scratch, and then everything is merged. On random
//! input, all keys are set aside.
//!
//! The pass reaches the input only by indices, through the trait [`Slice`](slice::Slice), so that it is compiled once
//! for all types. Only the loops that run once for each element are compiled for each order.

mod merge;
mod pass;
mod policy;
mod powersort;
mod probe;
mod run;
mod search;
mod slice;

use crate::kernels::insertion;
use crate::round::Tuned;
use crate::tuning::*;
pub(crate) use policy::Policy;
pub(crate) use probe::RunProbe;
use run::Run;
use slice::{Input, Slice};

/// Sorts `v`. The keys that are in no run go to `from_scratch`.
#[inline]
pub(crate) fn sort<T, O: Tuned<T>>(
    v: &mut [T],
    order: &mut O,
    policy: Policy,
    from_scratch: fn(&mut [T], &mut O),
) {
    let n = v.len();
    let mut input = Input { v, order, from_scratch };
    let mut first = Run::starting(&mut input, 0..n);
    let is_short = n <= LONGEST_WITHOUT_PASS && policy.saves_time;
    // A few keys that have been pushed onto a sorted slice, or replaced in it, are fastest to insert.
    if const { size_of::<T>() <= LARGEST_INSERTED && !O::IS_INTEGER }
        && is_short
        && !first.descends
        && first.len >= n / 2
    {
        first.len = insertion::extend(input.v, first.len, &mut |a, b| input.order.is_less(a, b));
    }
    if first.len == n {
        return first.make_ascend(&mut input, 0..n);
    }
    input.order.find_pointer(input.v);
    let is_sorted = match is_short {
        // A network sorts a few vectors in less time than it takes to merge them.
        true => !O::IS_INTEGER && try_merging(&mut input, n, first),
        false => pass::try_sort(&mut input, n, first, &policy),
    };
    if !is_sorted {
        from_scratch(v, order);
    }
}

/// Sorts a short input of `n` keys if it starts with one or two runs that are half of it, and says whether it did.
fn try_merging(v: &mut dyn Slice, n: usize, first: Run) -> bool {
    let (mid, second) = (first.len, Run::starting(v, first.len..n));
    let end = if second.len >= SHORTEST_RUN.min(n - mid) { mid + second.len } else { mid };
    // Equal keys make long runs, but where the round tests for them, it deals with them in less time.
    if end < n && (end < n / 2 || n >= SHORTEST_TESTED_LEAF && first.is_flat(v, 0..mid)) {
        return false;
    }
    first.make_ascend(v, 0..mid);
    if mid < end {
        second.make_ascend(v, mid..end);
        v.merge_piece(0, mid, end);
    }
    if end < n {
        v.sort(end..n);
        v.merge_piece(0, end, n);
    }
    true
}
