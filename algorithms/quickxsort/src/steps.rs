//! The way of a sort, in four steps.
//!
//! 1. **Pick the order.** The entry point wraps its comparator or key function in one of the
//!    [`orders`](crate::orders); `sort` lets the element's type decide, in [`natural`](crate::orders::natural).
//! 2. **Keep what is sorted.** [`adaptive`] finds and merges the runs that the input has.
//! 3. **Run the driver** on what has none. It samples, and asks the order to partition.
//! 4. **Sort a leaf.** The driver hands each short segment to the order's `sort_leaf`, or to X if the order
//!    knows no more than how to compare.
//!
//! A selection skips the second step.

use quickxsort_core::Segment;

use crate::QuickXsort;
use crate::base::NoBase;
use crate::guard::MergesortStopper;
use crate::orders::Tuned;
use crate::sampling::Sampling;
use crate::x::InterleavedMergesort;
use crate::{adaptive, short};

/// Sorts `v` in `order`.
#[inline(always)]
pub(crate) fn sort<T>(v: &mut [T], mut order: impl Tuned<T>) {
    if short::is_trivial(v) {
    } else if v.len() <= short::LONGEST {
        order.sort_short(v);
    } else {
        sort_long(v, order);
    }
}

/// Sorts `v` in its natural order, which `job` is handed unless `v` is short.
#[inline(always)]
pub(crate) fn sort_natural<T: Ord>(v: &mut [T], long: impl FnOnce(&mut [T])) {
    if short::is_trivial(v) {
    } else if v.len() <= short::LONGEST {
        short::sort(v);
    } else {
        long(v);
    }
}

/// Steps 2 to 4.
#[inline(never)]
pub(crate) fn sort_long<T>(v: &mut [T], mut order: impl Tuned<T>) {
    if !adaptive::keep_sorted(v, &mut order) {
        order.afresh(v);
    }
}

/// Steps 3 and 4.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn run_driver<T, O: Tuned<T>>(v: &mut [T], order: &mut O) {
    scheme::<O::Sampling>().run(v, Segment::whole(v.len(), 0), order);
}

type Scheme<S> = QuickXsort<InterleavedMergesort, NoBase, S, MergesortStopper>;

/// The default composition. An order with a leaf sort of its own replaces its X.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn scheme<S: Sampling + Default>() -> Scheme<S> {
    QuickXsort::new(InterleavedMergesort).sampling(S::default()).guard(MergesortStopper)
}
