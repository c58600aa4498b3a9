//! Input that is partly in order, and keys that repeat.

use crate::common::{BOTH, Sort, keys, n_lg_n};
use quickxsort_core::registry::{Adversary, Pattern};

fn each(sort: Sort, mut v: Vec<u32>) -> f64 {
    let mut expected = v.clone();
    let calls = sort.run(&mut v, &mut Ord::cmp);
    expected.sort();
    assert!(v == expected);
    calls as f64 / v.len() as f64
}

#[test]
fn frugal_sees_one_run_from_32_keys_on() {
    for n in (32..200).chain([341, 999, 1000, 8192, 8193]) {
        for pattern in [Pattern::Sorted, Pattern::Reversed, Pattern::Equal] {
            assert!(each(Sort::Frugal, keys(pattern, n, 1)) <= 2.0, "{pattern}, n = {n}");
        }
    }
}

#[test]
fn repeated_keys_cost_little_more_than_in_sort_unstable() {
    for n in [1000, 2000, 4000, 8192, 8193, 30_000] {
        let ends = |seed| {
            let coins =
                keys(Pattern::Few(4), n, seed).into_iter().zip(keys(Pattern::Random, n, seed));
            coins.map(|(coin, key)| [0, key + 1, u32::MAX, u32::MAX][coin as usize]).collect()
        };
        for seed in 0..6 {
            let few = [2, 5, 20, 60].map(|values| keys(Pattern::Few(values), n, seed));
            for (i, v) in
                few.into_iter().chain([ends(seed), keys(Pattern::Zipf, n, seed)]).enumerate()
            {
                let mut theirs = 0.0;
                v.clone().sort_unstable_by(|a, b| {
                    theirs += 1.0 / n as f64;
                    a.cmp(b)
                });
                let ours = each(Sort::Frugal, v);
                assert!(ours <= 1.25 * theirs + 0.3, "input {i}, n = {n}: {ours} against {theirs}");
            }
        }
    }
}

#[test]
fn order_that_ends_or_starts_anywhere_is_used() {
    for n in [40, 300, 5000, 40_000] {
        for cut in (0..=n).step_by(n / 20).chain([1, n - 1]) {
            for pattern in [Pattern::Sorted, Pattern::Reversed, Pattern::Replaced(10_000)] {
                let mut v = keys(pattern, n, 1);
                v[cut..].copy_from_slice(&keys(Pattern::Random, n, 1)[cut..]);
                // The random part is sorted and merged, and a short run may go unused.
                let unused = (n / 4).min(10_000);
                let most = 2.5 + n_lg_n((n - cut + unused).min(n)) / n as f64;
                for v in [v.iter().rev().copied().collect(), v] {
                    for sort in BOTH {
                        let found = each(sort, v.clone());
                        assert!(
                            found <= most || n < 5000,
                            "{sort:?}, {pattern}, {cut} of {n}: {found}"
                        );
                        assert!(
                            found <= (n as f64).log2() + 1.0,
                            "{sort:?}, {pattern}, {cut} of {n}: {found}"
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn the_adversary_behind_an_ordered_start_gains_a_few_n() {
    const N: usize = 50_000;
    for ordered in [10, 1000, N / 4, N / 2, N - 1000] {
        for sort in BOTH {
            let mut adversary = Adversary::new(N - ordered);
            let mut compare =
                |a: &usize, b: &usize| match (a.checked_sub(ordered), b.checked_sub(ordered)) {
                    (Some(a), Some(b)) => adversary.compare(a, b),
                    // The ordered keys are the greatest, so that the run ends with them.
                    (a_played, b_played) => (b_played.is_some(), a).cmp(&(a_played.is_some(), b)),
                };
            let mut v = Vec::from_iter(0..N);
            let calls = sort.run(&mut v, &mut compare);
            assert!(calls as f64 <= n_lg_n(N) + 5.0 * N as f64, "{sort:?}, {ordered}: {calls}");
            assert!(v.is_sorted_by(|a, b| compare(a, b).is_le()));
        }
    }
}

#[test]
fn large_elements_merge_through_their_indices() {
    for pattern in
        [Pattern::TwoRuns, Pattern::Runs(5), Pattern::Replaced(10_000), Pattern::Jitter(8)]
    {
        let mut v = Vec::from_iter(keys(pattern, 30_000, 1).into_iter().map(|key| [key; 20]));
        let mut expected = v.clone();
        let calls = Sort::Fast.run(&mut v, &mut |a, b| a[0].cmp(&b[0]));
        expected.sort();
        assert!(v == expected && calls <= 6 * v.len(), "{pattern}");
    }
}

#[test]
fn a_dominant_key_is_compared_about_once() {
    for n in [60, 900, 120_000] {
        for (percent, place) in [70, 88, 99].into_iter().flat_map(|p| [0, 1, 2].map(|at| (p, at))) {
            let moved = |key: u32| if key == n as u32 / 2 { n as u32 * place / 2 } else { key };
            let input = |seed| keys(Pattern::Dominant(percent), n, seed).into_iter().map(moved);
            let runs = 1 + 20_000 / n as u64;
            let mean = (0..runs).map(|seed| each(Sort::Fast, input(seed).collect())).sum::<f64>();
            let others = n * usize::from(100 - percent) / 100 + 1;
            let most = 2.3 + n_lg_n(others) / n as f64;
            assert!(mean / runs as f64 <= most, "{percent}% at {place}, n = {n}: {mean} in {runs}");
        }
    }
}

#[test]
fn weak_order_costs_little_more_than_none() {
    for n in [60, 900, 120_000] {
        for pattern in [Pattern::Replaced(200_000), Pattern::Runs(n as u32 / 25)] {
            let found = each(Sort::Fast, keys(pattern, n, 1));
            assert!(found <= (n as f64).log2() + 0.5, "{pattern}, n = {n}: {found}");
        }
    }
}

#[test]
fn strays_in_jitter_do_not_hide_its_order() {
    const N: usize = 200_000;
    let (mut v, outliers) = (keys(Pattern::Jitter(8), N, 1), keys(Pattern::Random, N, 1));
    outliers[..N / 50].iter().zip(&outliers[N / 2..]).for_each(|(&at, &key)| v[at as usize] = key);
    // From scratch, it would take 17.
    assert!(each(Sort::Fast, v) <= 7.0);
}
