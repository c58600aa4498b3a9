//! On input that is partly in order, the library stays close to CPython's sort.

use quickxsort_core::registry::Pattern::{self, *};

use crate::{count, keys, sort};

const N: usize = 100_000;

fn assert_close(name: &str, v: Vec<u32>) {
    for v in [v.iter().rev().copied().collect(), v] {
        let each = |label| count(&sort(label), Vec::clone(&v)) / v.len() as f64;
        let (t, fast, frugal) = (each("powersort"), each("quickxsort"), each("quickxsort-frugal"));
        assert!(
            fast <= 1.5 * t + 1.0 && frugal <= 1.25 * t + 0.5,
            "{name}: {fast}, {frugal}, t = {t}"
        );
    }
}

const KINDS: [Pattern; 10] = [
    Replaced(1000),
    Replaced(10_000),
    Replaced(50_000),
    Jitter(8),
    Jitter(100),
    Runs(5),
    Runs(10),
    Runs(100),
    ReversedTies,
    Random,
];

#[test]
fn each_kind_and_its_mirror_image() {
    for pattern in KINDS {
        assert_close(&pattern.to_string(), keys(pattern, N, 1));
    }
}

#[test]
fn one_kind_after_another() {
    for (i, first) in KINDS.into_iter().enumerate() {
        let (second, cut) = (KINDS[(i + 3) % KINDS.len()], N / 11 * (i + 1));
        assert_close(
            &format!("{first}, {second}"),
            [keys(first, cut, 1), keys(second, N - cut, 2)].concat(),
        );
    }
}

#[test]
fn one_kind_within_another() {
    for outer in [Replaced(10_000), Runs(10)] {
        let jitter = keys(Jitter(8), N, 1);
        assert_close(
            &outer.to_string(),
            jitter
                .into_iter()
                .map(|place| place as usize)
                .map({
                    let outer = keys(outer, N, 2);
                    move |place| outer[place]
                })
                .collect(),
        );
    }
}

#[test]
fn the_baseline_counts_as_cpython_does() {
    // Measured with CPython 3.11, on keys with a counting `__lt__`.
    type Key = fn(u32) -> u32;
    let formulas: [(Key, f64); 3] = [
        (|i| i * 7919 % 10_007, 119_899.0),
        (|i| i ^ 5, 42_468.0),
        (|i| i % 700 * 3 + i / 700, 48_800.0),
    ];
    for (key, theirs) in formulas {
        let ours = count(&sort("powersort"), (0..10_000).map(key).collect());
        assert!((ours / theirs - 1.0).abs() < 0.005, "{ours} against {theirs}");
    }
}
