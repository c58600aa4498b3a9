//! Core's samplings and guards under the kit.

quickxsort_core::conformance!(none, median_K, power_E, sqrt, exact, inherited, hybrid);
quickxsort_core::conformance!(pseudomedian_9, pseudomedian_25, median_of_medians);
