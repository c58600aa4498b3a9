//! The conformance kit.

use quickxsort_insertion as _;

quickxsort_core::conformance!(straight_insertion, binary_insertion);
