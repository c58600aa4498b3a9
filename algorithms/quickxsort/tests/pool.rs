//! A binary of its own, since a process has one global pool.

#[test]
fn a_short_parallel_sort_leaves_the_global_pool_unbuilt() {
    let mut v = Vec::from_iter((0..20_000u32).map(|i| i * 7919 % 20_011));
    quickxsort::par::sort(&mut v.clone());
    quickxsort::par::sort_floats(&mut [2.0, 1.0]);
    quickxsort::par::sort_by(&mut v, |a, b| b.cmp(a));
    assert!(rayon::ThreadPoolBuilder::new().build_global().is_ok());
}
