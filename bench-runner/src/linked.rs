//! The linker drops a crate that nothing names, and with it what the crate registers.

pub(crate) use quickxsort::instruction_set;
use quickxsort_baselines as _;
use quickxsort_bit_heapsort as _;
use quickxsort_external_heapsort as _;
use quickxsort_in_place_mergesort as _;
use quickxsort_insertion as _;
use quickxsort_interleaved_mergesort as _;
use quickxsort_merge_insertion as _;
use quickxsort_mergesort as _;
use quickxsort_one_two_insertion as _;
use quickxsort_reinhardt as _;
