//! The documented comparison counts.

use std::cmp::Ordering;

use crate::common::{BOTH, Sort, keys, n_lg_n};
use quickxsort::BaseCase;
use quickxsort::base::MergeInsertion;
use quickxsort_core::Rng;
use quickxsort_core::registry::{Adversary, Pattern};

fn count(sort: Sort, mut v: Vec<u32>) -> usize {
    let calls = sort.run(&mut v, &mut Ord::cmp);
    assert!(v.is_sorted());
    calls
}

fn b(calls: usize, n: usize) -> f64 {
    (calls as f64 - n_lg_n(n)) / n as f64
}

#[test]
fn random_input_across_a_doubling() {
    for n in [1_000_000, 1_200_000, 1_400_000, 1_450_000, 1_700_000] {
        for (sort, limit) in [(Sort::Fast, -0.52), (Sort::Frugal, -1.412)] {
            let b = b(count(sort, keys(Pattern::Random, n, 1)), n);
            assert!(b <= limit, "{sort:?} has b = {b} at n = {n}");
        }
    }
}

#[test]
fn frugal_is_within_a_fifth_of_a_comparison_of_merge_insertion_on_short_inputs() {
    const RUNS: usize = 500;
    for n in (0..=150).chain([341]) {
        let (mut ours, mut theirs) = (0, 0);
        for seed in 0..RUNS {
            let mut v = keys(Pattern::Random, n, seed as u64);
            ours += count(Sort::Frugal, v.clone());
            MergeInsertion::ORIGINAL.sort(&mut v, 0, &mut |a, b| {
                theirs += 1;
                a < b
            });
        }
        assert!(ours <= theirs + if n < 32 { 0 } else { RUNS / 5 }, "n = {n}: {ours}, {theirs}");
    }
}

#[test]
fn one_run_takes_one_scan() {
    for n in (1..70).chain([1000, 100_000]) {
        for pattern in [Pattern::Sorted, Pattern::Reversed, Pattern::Equal] {
            assert_eq!(count(Sort::Fast, keys(pattern, n, 1)), n - 1, "{pattern}");
        }
    }
}

#[test]
fn two_runs_of_over_20_keys_take_at_most_4n() {
    let short = (21..=70).flat_map(|n| (0..=n).map(move |cut| (n, cut)));
    let long = [1, 2, 100, 24_999, 25_000, 50_000, 75_001, 99_999].map(|cut| (100_000, cut));
    for (n, cut) in short.chain(long) {
        for pattern in [Pattern::Random, Pattern::Reversed, Pattern::Few(5)] {
            let mut v = keys(pattern, n, 1);
            v[..cut].sort();
            v[cut..].sort();
            assert!(count(Sort::Fast, v) <= 4 * n, "{pattern}, {cut} of {n}");
        }
    }
}

#[test]
fn nearly_sorted_input_and_few_values_take_linear_time() {
    for n in [2000, 30_000, 1_000_000] {
        assert!(count(Sort::Fast, keys(Pattern::SortedPrefix(95), n, 1)) <= 4 * n);
        assert!(count(Sort::Fast, keys(Pattern::Few(20), n, 1)) <= 7 * n);
    }
    assert!(count(Sort::Frugal, keys(Pattern::Few(20), 100_000, 1)) <= 700_000);
}

#[test]
fn no_pattern_takes_more_than_n_lg_n() {
    let more =
        [Pattern::Few(2), Pattern::Few(1000), Pattern::SortedPrefix(24), Pattern::SortedPrefix(25)];
    for n in [20, 21, 100, 151, 700, 999, 1000, 5000, 8193, 100_000] {
        let shapes: [fn(u32, u32) -> u32; 4] = [
            |i, _| i % 100,
            |i, n| (n - i) / 3,
            |i, _| i ^ 5,
            |i, n| if i % 2 == 0 { i } else { n - i },
        ];
        let shaped = shapes.map(|shape| (0..n as u32).map(|i| shape(i, n as u32)).collect());
        let patterns = Pattern::ALL.iter().chain(&more).map(|&pattern| keys(pattern, n, 1));
        for (i, v) in patterns.chain(shaped).enumerate() {
            // Up to 20 keys, `short.rs` holds the default sort to the standard library's count.
            for sort in BOTH.into_iter().filter(|&sort| n > 20 || sort == Sort::Frugal) {
                let b = b(count(sort, v.clone()), n);
                assert!(b <= 0.0, "{sort:?} has b = {b} on input {i} at n = {n}");
            }
        }
    }
}

/// The frugal sort's b where each pivot takes off `share` of the keys beyond its sample, and after `rounds` none.
/// Unlike McIlroy's adversary, this one makes all else random, so that no merge is cheap. With `twins`, the
/// samples hold each key twice.
fn frugal_with_splits(n: usize, share: f64, rounds: usize, twins: bool) -> f64 {
    /// So many comparisons in a row with one key show a pivot.
    const STREAK: usize = 40;
    // For each item, its key and `true`; or else a key that it is above.
    let (mut keys, mut rng) = (vec![(0.0, false); n], Rng::new(1));
    let (mut pivot, mut streak, mut round, mut single) = (0, 0, 0, None);
    let mut v: Vec<u32> = (0..n as u32).collect();
    let calls = Sort::Frugal.run(&mut v, &mut |&a, &b| {
        let (a, b) = (a as usize, b as usize);
        (pivot, streak) = (b, if b == pivot { streak + 1 } else { 0 });
        round += usize::from(streak == STREAK);
        let [side, place] = [(); 2].map(|()| rng.below(1 << 30) as f64 / f64::from(1 << 30));
        if let ((floor, false), (key, true), STREAK..) = (keys[a], keys[b], streak) {
            if floor >= key || round > rounds || side >= share {
                keys[a].0 = f64::max(floor, key);
                return Ordering::Greater;
            }
            keys[a] = (floor + place * (key - floor), true);
        }
        for (item, above) in [(a, side), (b, place)] {
            if let (floor, false) = keys[item] {
                let twin = single.take().filter(|&key| twins && key > floor);
                keys[item] = (twin.unwrap_or_else(|| *single.insert(floor + above)), true);
            }
        }
        keys[a].0.total_cmp(&keys[b].0).then(if twins { Ordering::Equal } else { a.cmp(&b) })
    });
    b(calls, n)
}

fn frugal_at_worst(n: usize, twins: bool) -> f64 {
    let shares = [0.0, 0.11, 0.2, 0.235, 0.25, 0.33];
    let plays = shares.into_iter().flat_map(|share| [1, 2, 99].map(|rounds| (share, rounds)));
    let each = plays.map(|(share, rounds)| frugal_with_splits(n, share, rounds, twins));
    let worst = each.fold(f64::MIN, f64::max);
    println!("n = {n}, twins {twins}: b = {worst:.2}");
    worst
}

#[test]
fn frugal_at_worst_wastes_one_partition_on_distinct_keys() {
    for n in [10_000, 13_000, 150_000] {
        // Below −0.7, no partition was wasted.
        assert!((-0.7..=-0.5).contains(&frugal_at_worst(n, false)));
    }
}

#[test]
fn frugal_at_worst_wastes_a_few_partitions_where_samples_have_ties() {
    for n in [10_000, 50_000] {
        assert!(frugal_at_worst(n, true) <= 2.0);
    }
}

#[test]
fn the_adversary_gains_a_few_n() {
    for n in [100, 1000, 10_000, 300_000] {
        for sort in BOTH {
            let mut adversary = Adversary::new(n);
            let mut v: Vec<u32> = (0..n as u32).collect();
            let calls = sort.run(&mut v, &mut |&a, &b| adversary.compare(a as usize, b as usize));
            // On a long input it gets past the probes for order, and reaches the guard.
            let (least, most) = (
                if n >= 10_000 { -1.0 } else { f64::MIN },
                match sort {
                    Sort::Frugal if n >= 10_000 => 0.0,
                    Sort::Frugal => 2.0,
                    _ => 5.0,
                },
            );
            assert!(
                (least..=most).contains(&b(calls, n)),
                "{sort:?} has b = {} at n = {n}",
                b(calls, n)
            );
            assert_eq!(count(sort, adversary.into_keys()), calls);
        }
    }
}
