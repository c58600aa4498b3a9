//! Comparison counts of registered compositions, under fixed seeds.

mod causes;
mod cross_product;
mod order;
mod paper;
mod worst_cases;

use std::sync::Mutex;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use quickxsort_core::Rng;
use quickxsort_core::registry::{Adversary, Observed, Pattern, Registry, Sort};
use quickxsort_runner as _;

fn sort(label: &str) -> Sort {
    Registry::load().unwrap().sort(label).unwrap()
}

fn keys(pattern: Pattern, n: usize, seed: u64) -> Vec<u32> {
    let mut rng = Rng::new(seed);
    pattern.keys(n, |bound| rng.below(bound))
}

/// Sorts `v`, checks the result, and returns the comparisons. `sort` must be sequential.
fn count(sort: &Sort, mut v: Vec<u32>) -> f64 {
    let (mut expected, calls) = (v.clone(), AtomicU64::new(0));
    sort.run::<Observed<u32>>(&mut v, &|a, b| {
        calls.store(calls.load(Relaxed) + 1, Relaxed);
        a.cmp(b)
    });
    expected.sort_unstable();
    assert!(v == expected, "{sort} failed at n = {}", v.len());
    calls.into_inner() as f64
}

/// The input that McIlroy's adversary makes against `sort`.
fn killer(sort: &Sort, n: usize) -> Vec<u32> {
    let adversary = Mutex::new(Adversary::new(n));
    let play = |&a: &u32, &b: &u32| adversary.lock().unwrap().compare(a as usize, b as usize);
    sort.run::<Observed<u32>>(&mut keys(Pattern::Sorted, n, 0), &play);
    adversary.into_inner().unwrap().into_keys()
}
