//! MergeInsertion's known comparison counts.

use quickxsort_core::conformance::permutations;
use quickxsort_core::registry::Pattern;
use quickxsort_core::{BaseCase, Rng};
use quickxsort_merge_insertion::{MergeInsertion, SmallMergeInsertion};

const WORST: [u64; 13] = [0, 0, 1, 3, 5, 7, 10, 13, 16, 19, 22, 26, 30];
const SUMS: [u64; 11] = [0, 0, 2, 16, 112, 832, 6912, 62_784, 623_232, 6_743_808, 79_292_160];

fn count(base: &impl BaseCase, mut v: Vec<u32>) -> u64 {
    let mut calls = 0;
    base.sort(&mut v, 0, &mut |a, b| {
        calls += 1;
        a < b
    });
    assert!(v.is_sorted());
    calls
}

fn worst_and_sum(base: &impl BaseCase, inputs: impl Iterator<Item = Vec<u32>>) -> (u64, u64) {
    inputs
        .map(|v| count(base, v))
        .fold((0, 0), |(worst, sum), calls| (worst.max(calls), sum + calls))
}

fn random(n: usize, runs: usize) -> impl Iterator<Item = Vec<u32>> {
    let mut rng = Rng::new(1);
    (0..runs).map(move |_| Pattern::Random.keys(n, |bound| rng.below(bound)))
}

#[test]
fn the_original_meets_the_exact_worst_cases_and_sums() {
    for n in 0..=10 {
        assert_eq!(worst_and_sum(&MergeInsertion::ORIGINAL, permutations(n)), (WORST[n], SUMS[n]));
    }
    assert!(count(&MergeInsertion::ORIGINAL, vec![8, 5, 6, 7, 1]) <= 7);
}

#[test]
fn the_small_one_makes_as_many_comparisons() {
    for n in 0..=9 {
        assert_eq!(worst_and_sum(&SmallMergeInsertion, permutations(n)), (WORST[n], SUMS[n]));
    }
}

#[test]
fn longer_inputs_reach_the_worst_case_and_never_pass_it() {
    for base in [MergeInsertion::ORIGINAL, MergeInsertion::SIMPLIFIED] {
        for (n, worst) in [(11, WORST[11]), (12, WORST[12]), (21, 66)] {
            assert_eq!(worst_and_sum(&base, random(n, 5000)).0, worst);
        }
        for n in 13..200 {
            let bound = (1..=n).map(|k| (0.75 * k as f64).log2().ceil() as u64).sum();
            assert!(worst_and_sum(&base, random(n, 20)).0 <= bound, "n = {n}");
        }
    }
}

#[test]
fn means_are_those_of_stobers_table() {
    for (n, mean, four_errors) in [(21, 65.6292, 0.02), (100, 526.7612, 0.07)] {
        let measured = worst_and_sum(&MergeInsertion::ORIGINAL, random(n, 20_000)).1 as f64 / 2e4;
        assert!((measured - mean).abs() < four_errors, "{measured} at n = {n}");
    }
}
