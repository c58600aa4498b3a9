//! Earlier algorithms that are QuickXsort with the exact median for a pivot.

use std::cmp::Ordering;

use quickxsort_core::QuickXsort;
use quickxsort_core::sampling::Exact;
use quickxsort_external_heapsort::ExternalHeapsort;
use quickxsort_mergesort::Mergesort;

/// Elmasry, Katajainen and Stenmark, 2012.
pub(crate) fn in_situ_mergesort<T>(v: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    QuickXsort::new(Mergesort).sampling(Exact).sort_by(v, compare);
}

/// Katajainen, 1998.
pub(crate) fn ultimate_heapsort<T>(v: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    QuickXsort::new(ExternalHeapsort).sampling(Exact).sort_by(v, compare);
}
