//! Sorting the crate's own numbers.

use quickxsort_core::QuickXsort;
use quickxsort_insertion::StraightInsertion;
use quickxsort_mergesort::{Mergesort, MergesortStopper};

/// Sorts `v` by `key`. It is quickest on short slices that are nearly in order.
pub(crate) fn sort_by_key<T, K: PartialOrd>(v: &mut [T], key: impl Fn(&T) -> K) {
    let sort = QuickXsort::new(Mergesort).base(StraightInsertion).guard(MergesortStopper);
    sort.finish(v, 0, &mut |a, b| key(a) < key(b));
}
