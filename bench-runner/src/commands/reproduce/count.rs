//! Counting a sort's comparisons on `u32`.

use quickxsort_harness::measure::{Case, Element, Workload};

pub(super) fn counted(workload: Workload, n: usize, runs: u32, seed: u64) -> Case {
    Case { element: Element::U32, workload, n, ranks: None, runs, seed, count: true, time: false }
}
