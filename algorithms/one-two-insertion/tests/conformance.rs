//! The conformance kit.

use quickxsort_one_two_insertion as _;

quickxsort_core::conformance!(one_two_insertion, combination);
