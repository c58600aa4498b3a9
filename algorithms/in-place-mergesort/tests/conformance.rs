//! The conformance kit.

use quickxsort_in_place_mergesort as _;

quickxsort_core::conformance!(in_place_mergesort);
