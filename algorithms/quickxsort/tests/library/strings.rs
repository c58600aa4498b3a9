//! The order of byte strings gives what a comparator gives.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::common::{keys, n_lg_n};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

/// Sorts `n` of `pool`, drawn with repeats, for each `n`.
fn check(pool: &[Vec<u8>], lengths: &[usize]) {
    let mut rng = Rng::new(1);
    for &n in lengths {
        let mut v: Vec<&[u8]> = (0..n).map(|_| &*pool[rng.below(pool.len())]).collect();
        let mut expected = v.clone();
        expected.sort();
        quickxsort::sort(&mut v);
        assert!(v == expected, "n = {n}");
    }
}

const LENGTHS: [usize; 9] = [2, 8, 9, 20, 100, 1000, 1537, 5000, 20_000];

#[test]
fn zero_bytes_and_0xff_and_prefixes_of_each_other() {
    for byte in [0, b'a', 0xff] {
        check(&Vec::from_iter((0..300).map(|len| vec![byte; len])), &LENGTHS);
    }
    let mut rng = Rng::new(1);
    let mut string =
        || Vec::from_iter((0..rng.below(20)).map(|_| [0, 0, 0, 1, 0xff][rng.below(5)]));
    check(&Vec::from_iter((0..5000).map(|_| string())), &LENGTHS);
}

#[test]
fn strings_that_differ_first_at_each_offset() {
    let mut all = Vec::new();
    for offset in 0..=40 {
        let tails = [&[][..], &[0], &[0, 0], b"l", b"m", b"n", b"n\0", b"nine bytes", &[0xff]];
        let pool = tails.map(|tail| [&vec![b'm'; offset], tail].concat());
        check(&pool, &[9, 30, 4000]);
        all.extend(pool);
    }
    check(&all, &LENGTHS);
}

#[test]
fn a_common_prefix_of_a_mebibyte() {
    // Slices of one buffer share any prefix, at no cost in memory.
    let mut bytes = vec![b'x'; (1 << 20) + 200];
    let mut rng = Rng::new(1);
    bytes[(1 << 20) + 100..].fill_with(|| rng.below(256) as u8);
    let slice = |_| &bytes[rng.below(100)..bytes.len() - rng.below(120)];
    let mut v: Vec<&[u8]> = (0..100).map(slice).chain([&bytes[..40_000], b"y"]).collect();
    let mut expected = v.clone();
    expected.sort();
    quickxsort::sort(&mut v);
    assert!(v == expected);
}

#[test]
fn every_standard_string_on_every_pattern() {
    fn sorts<T: Ord + Clone>(v: impl Iterator<Item = T>) {
        let mut v = Vec::from_iter(v);
        let mut expected = v.clone();
        expected.sort();
        quickxsort::sort(&mut v);
        assert!(v == expected);
    }
    for &pattern in Pattern::ALL {
        let path =
            |key: u32| format!("/usr/share/{:02}/café/{:02}/{key}", key / 900, key / 30 % 30);
        let strings: Vec<String> = keys(pattern, 12_000, 1).into_iter().map(path).collect();
        sorts(strings.iter().cloned());
        sorts(strings.iter().map(String::as_str));
        sorts(strings.iter().map(|string| Box::<str>::from(&**string)));
        sorts(strings.iter().map(|string| string.clone().into_bytes()));
    }
}

/// Bytes, and a tally of how often they were asked for.
type Item = (Vec<u8>, Cell<u32>);

/// Sorts by `part` of each item's bytes, and checks that every item and write survives.
fn survive(n: usize, part: &mut dyn FnMut(usize, &[u8]) -> &[u8]) -> usize {
    let item =
        |key: u32| (format!("items/with/a/common/prefix/{key:06}").into_bytes(), Cell::new(0));
    let mut v: Vec<Item> = keys(Pattern::Random, n, 1).into_iter().map(item).collect();
    let mut calls = 0;
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        quickxsort::sort_by_bytes(&mut v, |(bytes, tally)| {
            tally.set(tally.get() + 1);
            calls += 1;
            part(calls, bytes)
        });
    }));
    assert!(outcome.err().is_none_or(|payload| payload.is::<()>()), "a panic of the sort's own");
    assert_eq!(v.iter().map(|(_, tally)| tally.get() as usize).sum::<usize>(), calls);
    v.sort();
    assert!(v.into_iter().map(|item| item.0).eq((0..n as u32).map(|key| item(key).0)));
    calls
}

#[test]
#[cfg_attr(not(panic = "unwind"), ignore = "panics do not unwind here")]
fn a_key_function_that_panics_or_lies_loses_nothing() {
    for n in [7, 50, 6000] {
        let calls = survive(n, &mut |_, bytes| bytes);
        for fatal in (1..=calls).step_by(1 + calls / 60) {
            let part: &mut dyn FnMut(usize, &[u8]) -> &[u8] =
                &mut |call, bytes| if call == fatal { resume_unwind(Box::new(())) } else { bytes };
            assert_eq!(survive(n, part), fatal);
        }
        let mut rng = Rng::new(1);
        for period in [1, 5, 100] {
            let calls = survive(n, &mut |call, bytes| match call % period {
                0 => &bytes[rng.below(2)..1 + rng.below(bytes.len())],
                _ => bytes,
            });
            assert!(calls as f64 <= 4.0 * n_lg_n(n));
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_strings_sort_as_std_does(
        stems in prop::collection::vec(prop::collection::vec(0..3u8, 0..30), 1..6),
        picks in prop::collection::vec((0..6usize, 0..6usize, 0..60usize), 0..200),
    ) {
        let stem = |i: usize| stems[i % stems.len()].iter().copied();
        let pool: Vec<Vec<u8>> = picks.iter().map(|&(a, b, len)| stem(a).chain(stem(b)).take(len).collect()).collect();
        if !pool.is_empty() {
            check(&pool, &[pool.len(), 2000]);
        }
    }
}
