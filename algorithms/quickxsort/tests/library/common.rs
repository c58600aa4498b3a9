//! The sequential sorts behind one interface, so that each is compiled once for each element type.

use std::cmp::Ordering;

use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sort {
    Fast,
    Frugal,
}

pub(crate) const BOTH: [Sort; 2] = [Sort::Fast, Sort::Frugal];

impl Sort {
    /// Sorts `v`, and returns the number of comparisons.
    pub(crate) fn run<T>(self, v: &mut [T], compare: &mut dyn FnMut(&T, &T) -> Ordering) -> usize {
        let mut calls = 0;
        let counted = |a: &T, b: &T| {
            calls += 1;
            compare(a, b)
        };
        match self {
            Self::Fast => quickxsort::sort_by(v, counted),
            Self::Frugal => quickxsort::frugal::sort_by(v, counted),
        }
        calls
    }

    /// Sorts `v`, and returns the number of keys computed.
    pub(crate) fn by_key<T, K: Ord>(self, v: &mut [T], key: &mut dyn FnMut(&T) -> K) -> usize {
        let mut calls = 0;
        let counted = |x: &T| {
            calls += 1;
            key(x)
        };
        match self {
            Self::Fast => quickxsort::sort_by_key(v, counted),
            Self::Frugal => quickxsort::frugal::sort_by_key(v, counted),
        }
        calls
    }
}

pub(crate) fn keys(pattern: Pattern, n: usize, seed: u64) -> Vec<u32> {
    let mut rng = Rng::new(seed);
    pattern.keys(n, |bound| rng.below(bound))
}

/// 64 random bits, however wide `usize` is.
pub(crate) fn bits(rng: &mut Rng) -> u64 {
    (0..4).fold(0, |bits, _| bits << 16 | rng.below(1 << 16) as u64)
}

pub(crate) fn n_lg_n(n: usize) -> f64 {
    n as f64 * (n as f64).log2()
}

pub(crate) fn on_stack(kib: usize, work: impl FnOnce() + Send) {
    std::thread::scope(|scope| {
        std::thread::Builder::new().stack_size(kib * 1024).spawn_scoped(scope, work).unwrap();
    });
}
