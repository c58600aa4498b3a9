//! The four steps of a default sort.
//!
//! 1. **Up to 20 elements** take the short sort, and nothing else.
//! 2. **Pick the order.** An entry point wraps its comparator or key function in one of the
//!    [`orders`](crate::orders). For a type's own `Ord`, [`pick`] lets the type decide.
//! 3. **Keep the runs** that the input has, in [`runs`].
//! 4. **Run core's loop** on the rest, with the fast [`round`].
//!
//! A selection skips the third.

mod coded;
pub(crate) mod job;
#[cfg(feature = "simd")]
mod narrow;
pub(crate) mod pick;
mod repeats;
pub(crate) mod round;
pub(crate) mod runs;
mod span;

use quickxsort_core::driver::{Wanted, place_extreme};
use quickxsort_core::{Order, Segment};

use crate::orders::Tuned;
use crate::short;
use crate::tuning::{FEW_UNWANTED, SHORT_LEN};
use crate::types::{is_word, may_be_word};

/// Sorts `v` in `order`.
#[inline(always)]
pub(crate) fn sort<T>(v: &mut [T], order: impl Tuned<T>) {
    if short::is_trivial(v) {
    } else if v.len() <= SHORT_LEN {
        // Moved here, the order is not written to the stack for a slice that needs none.
        { order }.sort_short(v);
    } else {
        job::sort(v, order);
    }
}

/// Sorts `v` in its type's own order, by the job `long` unless it is short.
#[inline(always)]
pub(crate) fn sort_natural<T: Ord>(v: &mut [T], long: impl pick::AnyJob<T>) {
    if short::is_trivial(v) {
    } else if v.len() <= SHORT_LEN {
        short::sort(v);
    } else {
        pick::natural(v, long);
    }
}

/// Puts the `wanted` ranks of `v` in position, in `order`.
#[inline(always)]
pub(crate) fn select<T>(v: &mut [T], wanted: impl Wanted, mut order: impl Tuned<T>) {
    if is_placed_by_one_scan(v, wanted, &mut order) {
    } else if is_sorted_sooner(v.len(), wanted) {
        order.sort_short(v);
    } else {
        job::select(v, wanted, order);
    }
}

/// The same in its type's own order.
#[inline(always)]
pub(crate) fn select_natural<T: Ord>(v: &mut [T], wanted: impl Wanted) {
    if is_placed_by_one_scan(v, wanted, &mut T::lt) {
    } else if is_sorted_sooner(v.len(), wanted)
        || const { may_be_word::<T>() } && v.len() <= SHORT_LEN && is_word::<T>()
    {
        short::sort(v);
    } else {
        pick::natural(v, job::Select(wanted));
    }
}

/// Finishes `v` if no rank is wanted, or only the least or the greatest of more than two, and says whether.
#[inline(always)]
fn is_placed_by_one_scan<T>(v: &mut [T], wanted: impl Wanted, order: &mut impl Order<T>) -> bool {
    short::is_trivial(v)
        || match wanted.part_of(&Segment::whole(v.len(), 0)) {
            Some(ranks) if v.len() > 2 || ranks.start == ranks.end => {
                place_extreme(v, &ranks, order)
            }
            _ => false,
        }
}

/// Whether sorting `len` elements is faster than selecting among them.
#[inline(always)]
fn is_sorted_sooner(len: usize, wanted: impl Wanted) -> bool {
    len <= SHORT_LEN
        && wanted
            .part_of(&Segment::whole(len, 0))
            .is_none_or(|ranks| len - ranks.len() < FEW_UNWANTED)
}
