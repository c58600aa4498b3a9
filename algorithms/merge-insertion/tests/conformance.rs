//! The conformance kit.

use quickxsort_merge_insertion as _;

quickxsort_core::conformance!(merge_insertion, merge_insertion_simplified, merge_insertion_small);
