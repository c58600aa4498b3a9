//! Several ranks at once, and selections of floats.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::common::keys;
use quickxsort_core::Rng;
use quickxsort_core::registry::{Adversary, Pattern};

/// Checks that sorting between the `ranks` sorts all of `v`.
fn assert_placed<T: Ord + Clone>(mut v: Vec<T>, input: &[T], ranks: &[usize]) {
    let (mut expected, mut ranks, mut start) = (input.to_vec(), ranks.to_vec(), 0);
    expected.sort();
    ranks.sort();
    for rank in ranks.into_iter().chain([v.len()]) {
        v[start.min(rank)..rank].sort();
        start = rank + 1;
    }
    assert!(v == expected, "n = {}", v.len());
}

#[test]
fn every_set_of_ranks_of_short_inputs() {
    for n in 0..=9 {
        for set in 0..1usize << n {
            let ranks = Vec::from_iter((0..n).filter(|rank| set >> rank & 1 == 1));
            let input = keys(Pattern::Random, n, set as u64);
            let mut v = input.clone();
            quickxsort::select_ranks_by(&mut v, &ranks, u32::cmp);
            assert_placed(v, &input, &ranks);
        }
    }
}

#[test]
fn ranks_in_any_order_and_with_repeats() {
    type Call = fn(&mut [u32], &[usize]);
    let calls: [Call; 3] = [
        quickxsort::select_ranks,
        |v, ranks| quickxsort::select_ranks_by(v, ranks, u32::cmp),
        |v, ranks| quickxsort::select_ranks_by_key(v, ranks, |&x| x),
    ];
    let mut rng = Rng::new(1);
    for (n, &pattern) in
        [1, 30, 700, 9000].into_iter().flat_map(|n| Pattern::ALL.iter().map(move |p| (n, p)))
    {
        for k in [1, 2, 9, 99, 1024, 1025] {
            let (input, mut ranks) =
                (keys(pattern, n, 1), Vec::from_iter((0..k).map(|_| rng.below(n))));
            if rng.below(3) == 0 {
                ranks.sort();
            }
            for call in calls {
                let mut v = input.clone();
                call(&mut v, &ranks);
                assert_placed(v, &input, &ranks);
            }
        }
    }
}

#[test]
fn k_ranks_take_about_n_lg_k_comparisons() {
    const N: usize = 200_000;
    for k in [1, 3, 99, 999] {
        let ranks = Vec::from_iter((1..=k).map(|i| i * N / (k + 1)));
        let count = |v: &mut [u32], compare: &mut dyn FnMut(&u32, &u32) -> std::cmp::Ordering| {
            let mut calls = 0;
            quickxsort::select_ranks_by(v, &ranks, |a, b| {
                calls += 1;
                compare(a, b)
            });
            f64::from(calls) / N as f64
        };
        let levels = (k as f64 + 1.0).log2();
        let random = count(&mut keys(Pattern::Random, N, 1), &mut u32::cmp);
        assert!(random <= 1.1 * levels + 2.5, "k = {k}: {random}");
        let mut adversary = Adversary::new(N);
        let worst = count(&mut keys(Pattern::Sorted, N, 1), &mut |&a, &b| {
            adversary.compare(a as usize, b as usize)
        });
        assert!(worst <= 4.0 * levels + 20.0, "k = {k}: {worst}");
    }
}

#[test]
fn a_rank_outside_the_slice_is_refused_before_anything_moves() {
    let mut v = [3.0, 2.0, 1.0];
    let call = AssertUnwindSafe(|| quickxsort::select_ranks_floats(&mut v, &[0, 3, 1]));
    let message = *catch_unwind(call).unwrap_err().downcast::<String>().unwrap();
    assert_eq!(message, "rank 3 is out of range for a slice of length 3");
    assert_eq!(v, [3.0, 2.0, 1.0]);
}

#[test]
fn selections_of_floats_keep_every_bit() {
    let mut rng = Rng::new(1);
    let special = [0, 1, f64::INFINITY.to_bits(), f64::INFINITY.to_bits() + 1, !0 >> 1];
    let ranked = |v: &[f64]| Vec::from_iter(v.iter().map(quickxsort::pack));
    for n in [1, 5, 9, 100, 5000] {
        let float = |_| {
            let bits = special.get(rng.below(12)).copied().unwrap_or(rng.below(usize::MAX) as u64);
            f64::from_bits(bits ^ (rng.below(2) as u64) << 63)
        };
        let input = Vec::from_iter((0..n).map(float));
        for rank in [0, n / 3, n - 1] {
            let [mut nth, mut range, mut two] = [(); 3].map(|()| input.clone());
            quickxsort::select_nth_floats(&mut nth, rank);
            assert_placed(ranked(&nth), &ranked(&input), &[rank]);
            quickxsort::partial_sort_floats(&mut range, ..=rank);
            assert_placed(ranked(&range), &ranked(&input), &Vec::from_iter(0..=rank));
            quickxsort::select_ranks_floats(&mut two, &[n / 2, rank]);
            assert_placed(ranked(&two), &ranked(&input), &[n / 2, rank]);
        }
    }
}
