use four_way_mergesort as _;

quickxsort_core::conformance!(four_way_mergesort);
