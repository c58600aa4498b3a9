//! Step 3: keep what is in order, set the rest aside, sort that from scratch, and merge. On random input the rest
//! is everything.
//!
//! [`pass`] has the design. A short input is spared its cost: a few outliers are inserted, and otherwise only the
//! runs at its [`ends`] are kept. Both see the input only as a [`Slice`], by indices, and so are compiled once for
//! all types. What runs once for each element is compiled for each order, in [`Tuned`].

mod ends;
mod merge;
mod pass;
mod powersort;
mod probe;
mod run;
mod search;
mod slice;

use crate::kernels;
use crate::orders::{Policy, Tuned};
use crate::short::insertion;
use crate::tuning::{LARGEST_INSERTED, LONGEST_INSERTED, WITNESSES};
use merge::Pair;
use run::Run;
use slice::{Input, Slice};

/// Sorts `v`. What is in no run goes to `from_scratch`; `merge` does what [`merge()`] does.
#[inline]
pub(crate) fn sort<T, O: Tuned<T>>(
    v: &mut [T],
    order: &mut O,
    policy: impl FnOnce(&O, usize) -> Policy,
    from_scratch: impl Fn(&mut [T], &mut O),
    merge: impl Fn(&mut [T], usize, &mut O) -> usize,
) {
    let n = v.len();
    let mut input = Input { v, order, from_scratch: &from_scratch, merge: &merge };
    let mut first = Run::starting(&mut input, 0..n);
    if first.len == n {
        return first.make_ascend(&mut input, 0..n);
    }
    if const { O::QUICK && size_of::<T>() <= LARGEST_INSERTED }
        && n <= LONGEST_INSERTED
        && first.len > WITNESSES
        && first.ends_at_outlier(&mut input, n)
    {
        // A budget of n moves keeps two runs within 4n comparisons.
        first.len = insertion::extend(input.v, first.len, n, &mut |a, b| input.order.is_less(a, b));
        if first.len == n {
            return;
        }
    }
    input.order.find_pointer(input.v);
    // A network sorts a few vectors in less time than it takes to merge them.
    if O::IS_VECTOR && n < O::FEW {
        return from_scratch(v, order);
    }
    let policy = policy(input.order, n);
    if !keep_order(&mut input, n, first, &policy) {
        from_scratch(v, order);
    }
}

/// Sorts the `n` keys, which start with the run `first`, if their order may be worth keeping, and says whether.
fn keep_order(v: &mut dyn Slice, n: usize, first: Run, policy: &Policy) -> bool {
    if n <= policy.short {
        return ends::sort(v, n, first);
    }
    let may_pay = pass::may_pay(v, n, first, policy);
    if may_pay {
        pass::sort(v, n, first, policy);
    }
    may_pay
}

/// Merges the runs `v[..mid]` and `v[mid..]`, and returns how many elements that displaced.
#[inline]
pub(crate) fn merge<T>(v: &mut [T], mid: usize, order: &mut impl Tuned<T>) -> usize {
    let runs = Pair { start: 0, mid, end: v.len() };
    merge::whole(&mut Input::to_merge(v, order), runs, kernels::merge::longest::<T>())
}

/// The part of the runs `v[..mid]` and `v[mid..]` that is not in position already.
#[cfg(feature = "rayon")]
pub(crate) fn overlap<T>(v: &mut [T], mid: usize, order: &mut impl Tuned<T>) -> Pair {
    Pair { start: 0, mid, end: v.len() }.overlap(&mut Input::to_merge(v, order))
}

/// Makes two merges of `runs`, neither of which is empty, and counts the keys displaced.
#[cfg(feature = "rayon")]
pub(crate) fn cut<T>(v: &mut [T], runs: Pair, order: &mut impl Tuned<T>) -> ([Pair; 2], usize) {
    runs.cut(&mut Input::to_merge(v, order))
}
