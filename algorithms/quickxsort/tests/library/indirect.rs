//! `argsort`, `permute` and the stable sorts give what the standard stable sort gives.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::common::keys;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort::{argsort, argsort_by_bytes, argsort_by_key, pack, permute, stable};
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

fn check<K: Ord + Clone>(keys: Vec<K>) {
    let mut expected = Vec::from_iter(0..keys.len());
    let mut v = expected.clone();
    expected.sort_by_key(|&i| &keys[i]);
    assert!(argsort(&keys) == expected, "n = {}", keys.len());
    stable::sort_by_key(&mut v, |&i| keys[i].clone());
    assert!(v == expected, "n = {}", keys.len());
}

#[test]
fn every_kind_of_key_on_every_pattern() {
    let few = [2, 64, 65].map(Pattern::Few);
    for n in [0, 1, 2, 20, 21, 63, 64, 511, 512, 3000, 17_000] {
        for &pattern in Pattern::ALL.iter().chain(&few) {
            let input = keys(pattern, n, 1);
            let each = || input.iter().copied();
            check(input.clone());
            // Neighbours differ only in their last bits.
            check(each().map(|key| u64::from(key / 4) << 49 | u64::from(key % 3)).collect());
            check(each().map(|key| u128::from(key % 5 / 4) << 127 | u128::from(key / 2)).collect());
            check(each().map(|key| pack(f64::from(key / 2) - 300.5)).collect());
            check(each().map(|key| (key % 7, key as u8)).collect());
            let strings = Vec::from_iter(each().map(|key| format!("items/{}", key / 2)));
            assert!(argsort_by_bytes(&strings, |x| x.as_bytes()) == argsort(&strings));
            let mut v = Vec::from_iter(strings.iter().zip(0..));
            stable::sort_by_bytes(&mut v, |x| x.0.as_bytes());
            assert!(v.is_sorted());
            check(strings);
        }
    }
}

#[test]
fn each_key_is_computed_once_and_sorted_input_takes_one_scan() {
    #[derive(Clone, Copy, PartialEq, Eq)]
    struct Counted<'a>(u32, &'a Cell<usize>);
    impl Ord for Counted<'_> {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            self.1.set(self.1.get() + 1);
            self.0.cmp(&other.0)
        }
    }
    impl PartialOrd for Counted<'_> {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    let (comparisons, mut calls) = (Cell::new(0), 0);
    let order = argsort_by_key(&Vec::from_iter(0..5000), |&x| Counted(x / 3, &comparisons));
    assert!(order.into_iter().eq(0..5000) && comparisons.get() == 4999);
    argsort_by_key(&keys(Pattern::Random, 5000, 1), |&x| {
        calls += 1;
        u128::from(x) << 60
    });
    assert_eq!(calls, 5000);
}

#[test]
fn a_key_function_that_panics_or_lies_loses_nothing() {
    let mut rng = Rng::new(1);
    for (n, fatal) in [(30, 0), (30, 29), (3000, 1500), (30, usize::MAX), (3000, usize::MAX)] {
        let mut v = Vec::from_iter((0..n).map(|id| (Box::new(id), Cell::new(0))));
        let mut calls = 0..;
        let lying = |(_, touches): &(Box<usize>, Cell<u32>)| {
            touches.set(touches.get() + 1);
            if calls.next() == Some(fatal) {
                resume_unwind(Box::new(()));
            }
            rng.below(1000).to_string()
        };
        let outcome = catch_unwind(AssertUnwindSafe(|| stable::sort_by_key(&mut v, lying)));
        assert_eq!(outcome.is_err(), fatal < n);
        v.sort();
        assert!(v.iter().enumerate().all(|(i, x)| *x.0 == i && x.1.get() == u32::from(i <= fatal)));
    }
}

#[test]
fn permute_moves_small_and_large_elements() {
    for n in (0..8).chain([1000]) {
        for seed in 0..20 {
            let order =
                Vec::from_iter(keys(Pattern::Random, n, seed).into_iter().map(|x| x as usize));
            let mut small = Vec::from_iter((0..n).map(Box::new));
            let mut large = Vec::from_iter((0..n).map(|i| (Box::new(i), [0u64; 20])));
            permute(&mut small, &order);
            permute(&mut large, &order);
            permute(&mut vec![(); n], &order);
            assert!(
                small.iter().map(|x| &**x).eq(&order) && large.iter().map(|x| &*x.0).eq(&order)
            );
        }
    }
}

#[test]
fn permute_moves_many_wide_elements() {
    let order = Vec::from_iter(keys(Pattern::Random, 250_000, 1).into_iter().map(|x| x as usize));
    let mut v = Vec::from_iter((0..order.len()).map(|i| ([i; 4], Box::new(i))));
    permute(&mut v, &order);
    assert!(v.iter().zip(order).all(|(x, i)| x.0 == [i; 4] && *x.1 == i));
}

#[test]
fn what_is_no_permutation_is_refused_before_anything_moves() {
    let orders: [(&[usize], &str); 4] = [
        (&[1, 0], "2 places"),
        (&[2, 1, 0, 3], "4 places"),
        (&[1, 0, 3], "3, which is out"),
        (&[1, 0, 1], "1 twice"),
    ];
    for (order, cause) in orders {
        let mut v = ['a', 'b', 'c'];
        let payload = catch_unwind(AssertUnwindSafe(|| permute(&mut v, order))).unwrap_err();
        assert!(payload.downcast_ref::<String>().unwrap().contains(cause));
        assert_eq!(v, ['a', 'b', 'c']);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn keys_that_differ_in_their_last_bits(stems: [u64; 3], picks in prop::collection::vec((0..3usize, 0..40u64), 0..900)) {
        check(picks.iter().map(|&(stem, last)| stems[stem] ^ last).collect());
        check(picks.iter().map(|&(stem, last)| (stems[stem], last)).collect());
    }
}
