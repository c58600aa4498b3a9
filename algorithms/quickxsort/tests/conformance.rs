//! The conformance kit.

use quickxsort as _;

quickxsort_core::conformance!(quickxsort, quickxsort_frugal, quickxsort_par, quickxsort_typed);
