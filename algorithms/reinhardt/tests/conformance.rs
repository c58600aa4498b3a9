//! The conformance kit.

use quickxsort_reinhardt as _;

quickxsort_core::conformance!(reinhardt, mergesort_imbalanced);
