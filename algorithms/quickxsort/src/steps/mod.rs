//! The four steps of a default sort.
//!
//! 1. **Up to 20 elements** take the [`short`] sort, and nothing else.
//! 2. **Pick the order.** An entry point wraps its comparator or key function in one of the
//!    [`orders`](crate::orders). For a type's own `Ord`, [`pick`] lets the type decide.
//! 3. **Keep the [`runs`]** that the input has.
//! 4. **Run core's loop** on the rest, with the fast [`round`].
//!
//! A selection skips the third.

mod coded;
pub(crate) mod pick;
mod span;

use quickxsort_core::driver::{Wanted, place_extreme};
use quickxsort_core::{Order, Segment};

use crate::round::{self, Tuned};
use crate::runs::{self, Policy};
use crate::short;
use crate::tuning::SHORT_LEN;
use pick::Job;

/// Sorts `v` in `order`.
#[inline(always)]
pub(crate) fn sort<T>(v: &mut [T], order: impl Tuned<T>) {
    if short::is_trivial(v) {
    } else if v.len() <= SHORT_LEN {
        // Moved here, the order is not written to the stack for a slice that needs none.
        { order }.sort_short(v);
    } else {
        sort_long(v, order);
    }
}

/// Sorts `v` in its type's own order. Unless it is short, `job` does that.
#[inline(always)]
pub(crate) fn sort_natural<T: Ord>(v: &mut [T], job: impl pick::AnyJob<T>) {
    if short::is_trivial(v) {
    } else if v.len() <= SHORT_LEN {
        short::sort(v);
    } else {
        pick::natural(v, job);
    }
}

/// Steps 3 and 4.
#[inline(never)]
pub(crate) fn sort_long<T, O: Tuned<T>>(v: &mut [T], mut order: O) {
    let policy = Policy::new(&order, v.len());
    runs::sort(v, &mut order, policy, round::sort);
}

/// The job of sorting on this thread.
pub(crate) struct SortJob;

impl<T> Job<T> for SortJob {
    #[inline]
    fn run(self, v: &mut [T], order: impl Tuned<T>) {
        sort_long(v, order);
    }
}

/// Puts the `wanted` ranks of `v` in position, in `order`.
#[inline(always)]
pub(crate) fn select<T, O: Tuned<T>>(v: &mut [T], wanted: impl Wanted, mut order: O) {
    if place_by_one_scan(v, wanted, &mut order) {
    } else if v.len() <= SHORT_LEN && unwanted(v.len(), wanted) < O::FEW {
        order.sort_short(v);
    } else {
        round::select(v, wanted, order);
    }
}

/// Puts the `wanted` ranks of `v` in position, in its type's own order.
#[inline(always)]
pub(crate) fn select_natural<T: Ord>(v: &mut [T], wanted: impl Wanted) {
    if place_by_one_scan(v, wanted, &mut T::lt) {
    } else if v.len() <= SHORT_LEN {
        short::sort(v);
    } else {
        pick::natural(v, SelectJob(wanted));
    }
}

/// The job of putting these ranks in position.
struct SelectJob<W>(W);

impl<T, W: Wanted> Job<T> for SelectJob<W> {
    const SORTS: bool = false;

    #[inline]
    fn run(self, v: &mut [T], order: impl Tuned<T>) {
        round::select(v, self.0, order);
    }
}

/// Finishes `v` if no rank is wanted, or only the least or the greatest of more than two, and says whether it did.
#[inline(always)]
fn place_by_one_scan<T>(v: &mut [T], wanted: impl Wanted, order: &mut impl Order<T>) -> bool {
    short::is_trivial(v)
        || match wanted.part_of(&Segment::whole(v.len(), 0)) {
            Some(ranks) if v.len() > 2 || ranks.start == ranks.end => {
                place_extreme(v, &ranks, order)
            }
            _ => false,
        }
}

/// How many of `len` ranks are not wanted.
#[inline(always)]
fn unwanted(len: usize, wanted: impl Wanted) -> usize {
    wanted.part_of(&Segment::whole(len, 0)).map_or(0, |ranks| len - ranks.len())
}
