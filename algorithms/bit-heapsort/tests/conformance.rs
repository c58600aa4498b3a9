//! The conformance kit.

use quickxsort_bit_heapsort as _;

quickxsort_core::conformance!(external_weak_heapsort, external_heapsort_improved);
