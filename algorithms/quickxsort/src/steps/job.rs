//! What there is to do once the order is picked: to sort, or to select.

use quickxsort_core::Segment;
use quickxsort_core::driver::{All, Wanted};

use super::{round, runs};
use crate::orders::Tuned;

/// A closure, but for being generic in the order.
pub(crate) trait Job<T>: Sized {
    /// Whether it sorts all of the slice.
    const SORTS: bool = true;

    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O);

    /// Applies `pass` to all of `v`, in pieces if the job has several threads.
    #[inline]
    fn pass_over(v: &mut [T], pass: fn(&mut [T])) {
        pass(v);
    }
}

pub(crate) struct Sort;

impl<T> Job<T> for Sort {
    #[inline]
    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O) {
        sort(v, order);
    }
}

/// Steps 3 and 4.
#[inline(never)]
pub(crate) fn sort<T, O: Tuned<T>>(v: &mut [T], mut order: O) {
    let from_scratch =
        |v: &mut [T], order: &mut O| round::run(v, Segment::whole(v.len(), 0), All, order);
    runs::sort(v, &mut order, O::policy, from_scratch, runs::merge);
}

/// Puts these ranks in position.
pub(crate) struct Select<W>(pub(crate) W);

impl<T, W: Wanted> Job<T> for Select<W> {
    const SORTS: bool = false;

    #[inline]
    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O) {
        select(v, self.0, order);
    }
}

/// Step 4, for the `wanted` ranks.
#[inline]
pub(crate) fn select<T>(v: &mut [T], wanted: impl Wanted, mut order: impl Tuned<T>) {
    order.find_pointer(v);
    round::run(v, Segment::whole(v.len(), 0), wanted, &mut order);
}
