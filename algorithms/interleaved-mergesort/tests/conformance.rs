//! The conformance kit.

use quickxsort_interleaved_mergesort as _;

quickxsort_core::conformance!(interleaved_mergesort);
