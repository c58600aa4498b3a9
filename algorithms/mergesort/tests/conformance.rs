//! The conformance kit.

use quickxsort_mergesort as _;

quickxsort_core::conformance!(
    mergesort,
    mergesort_full,
    mergesort_simple,
    mergesort_bottom_up,
    mergesort_boustrophedon,
    mergesort_stopper
);
