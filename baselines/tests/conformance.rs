//! The conformance kit.

use quickxsort_baselines as _;

quickxsort_core::conformance!(external_mergesort, block_mergesort, in_situ_mergesort);
quickxsort_core::conformance!(quicksort, introsort);
quickxsort_core::conformance!(bottom_up_heapsort, weak_heapsort, ultimate_heapsort);
quickxsort_core::conformance!(std_unstable, std_stable, glidesort, rayon_unstable);
quickxsort_core::conformance!(relaxed_weak_heapsort, powersort, radsort, std_cached_key);
