//! The conformance kit.

use quickxsort_external_heapsort as _;

quickxsort_core::conformance!(external_heapsort, external_heapsort_paired);
