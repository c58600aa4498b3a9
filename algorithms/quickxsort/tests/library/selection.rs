//! Selection and partial sorting: results, counts and refusals.

use std::cmp::Ordering;
use std::ops::{Bound, Range};
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::common::{BOTH, Sort, keys, n_lg_n};
use quickxsort_core::Rng;
use quickxsort_core::registry::{Adversary, Pattern};

type Comparator<'a> = &'a mut dyn FnMut(&u32, &u32) -> Ordering;
type Partial = fn(&mut [u32], Range<usize>);

impl Sort {
    /// Places `ranks`, and returns the number of comparisons.
    fn select(self, v: &mut [u32], ranks: Range<usize>, compare: Comparator) -> usize {
        let mut calls = 0;
        let counted = |a: &u32, b: &u32| {
            calls += 1;
            compare(a, b)
        };
        match self {
            Self::Fast => quickxsort::partial_sort_by(v, ranks, counted),
            Self::Frugal => quickxsort::frugal::partial_sort_by(v, ranks, counted),
        }
        calls
    }
}

fn assert_placed<T: Ord + Clone>(mut v: Vec<T>, input: &[T], ranks: Range<usize>) {
    let mut expected = input.to_vec();
    expected.sort();
    v[..ranks.start].sort();
    v[ranks.end..].sort();
    assert!(v == expected, "{ranks:?} of {}", v.len());
}

fn count(sort: Sort, input: &[u32], ranks: Range<usize>) -> f64 {
    let mut v = input.to_vec();
    let calls = sort.select(&mut v, ranks.clone(), &mut Ord::cmp);
    assert_placed(v, input, ranks);
    calls as f64
}

#[test]
fn every_range_of_short_inputs() {
    for n in (0..=12).chain([40]) {
        for pattern in [Pattern::Random, Pattern::Reversed, Pattern::Few(3)] {
            for ranks in (0..=n).flat_map(|start| (start..=n).map(move |end| start..end)) {
                for sort in BOTH {
                    assert!(
                        count(sort, &keys(pattern, n, 1), ranks.clone()) <= 2.0 * n_lg_n(n + 1)
                    );
                }
            }
        }
    }
}

#[test]
fn every_order_selects() {
    let mut rng = Rng::new(1);
    for n in [1, 7, 100, 129, 600, 3000, 20_000] {
        for &pattern in Pattern::ALL.iter().chain(&[Pattern::Few(2)]) {
            let (input, rank) = (keys(pattern, n, 1), rng.below(n));
            let ranks = rank..rank + rng.below(n - rank + 1);
            let partial: [Partial; 3] = [
                |v, ranks| quickxsort::partial_sort(v, ranks),
                |v, ranks| quickxsort::partial_sort_by_key(v, ranks, |&x| i64::from(x)),
                |v, ranks| quickxsort::frugal::partial_sort_by_key(v, ranks, |&x| x),
            ];
            for partial in partial {
                let mut v = input.clone();
                partial(&mut v, ranks.clone());
                assert_placed(v, &input, ranks.clone());
            }
            let strings: Vec<String> = input.iter().map(|key| format!("key {key}")).collect();
            let mut v = strings.clone();
            let (before, nth, after) = quickxsort::select_nth(&mut v, rank);
            assert_eq!((before.len(), after.len()), (rank, n - rank - 1));
            assert_eq!(nth.clone(), v[rank]);
            assert_placed(v, &strings, rank..rank + 1);
        }
    }
}

#[test]
fn random_keys_take_the_documented_comparisons() {
    const N: usize = 1_000_000;
    for seed in 0..2 {
        let input = keys(Pattern::Random, N, seed);
        for sort in BOTH {
            assert!(count(sort, &input, N / 2..N / 2 + 1) <= 1.6 * N as f64);
            assert!(count(sort, &input, 0..100) <= 1.02 * N as f64);
        }
    }
    let top_ten = |seed| count(Sort::Frugal, &keys(Pattern::Random, 1000, seed), 0..10);
    assert!((0..200).map(top_ten).sum::<f64>() / 200.0 <= 1200.0);
}

#[test]
fn the_least_and_the_greatest_take_n_minus_one() {
    for n in (1..40).chain([5000]) {
        for (sort, &pattern) in BOTH.into_iter().cycle().zip(Pattern::ALL) {
            for rank in [0, n - 1] {
                assert_eq!(count(sort, &keys(pattern, n, 1), rank..rank + 1), (n - 1) as f64);
            }
        }
    }
}

#[test]
fn ten_times_the_keys_cost_about_ten_times_the_comparisons() {
    let patterns =
        [Pattern::Sorted, Pattern::Reversed, Pattern::OrganPipe, Pattern::Equal, Pattern::Few(2)];
    let places: [fn(usize) -> Range<usize>; 6] = [
        |_| 1..2,
        |_| 0..50,
        |n| n / 4..n / 4 + 1,
        |n| n / 2..n / 2 + 1,
        |n| n - 50..n,
        |n| n - 2..n - 1,
    ];
    for (sort, ranks) in BOTH.into_iter().flat_map(|sort| places.map(|ranks| (sort, ranks))) {
        for pattern in patterns {
            for n in [10_000, 100_000] {
                let each = count(sort, &keys(pattern, n, 1), ranks(n)) / n as f64;
                assert!(each <= 3.1, "{sort:?}, {pattern}, {:?}: {each}", ranks(n));
            }
        }
        let [short, long] = [10_000, 100_000].map(|n| {
            let (mut v, mut adversary) = (Vec::from_iter(0..n as u32), Adversary::new(n));
            let calls = sort
                .select(&mut v, ranks(n), &mut |&a, &b| adversary.compare(a as usize, b as usize));
            assert_eq!(count(sort, &adversary.into_keys(), ranks(n)), calls as f64);
            calls as f64 / n as f64
        });
        assert!(
            long <= 20.0 && long <= 1.2 * short,
            "{sort:?}, {:?}: {short}, {long}",
            ranks(10_000)
        );
    }
}

#[test]
fn inconsistent_orders_end_soon() {
    const N: usize = 100_000;
    let mut rng = Rng::new(1);
    let liars: [Comparator; 4] = [
        &mut |_, _| Ordering::Less,
        &mut |_, _| Ordering::Greater,
        &mut |_, _| rng.below(10).cmp(&9),
        &mut |a, b| (a % 3).cmp(&(b % 3)).then(Ordering::Less),
    ];
    for liar in liars {
        for rank in [5, N / 2, N - 5] {
            assert!(
                Sort::Fast.select(&mut keys(Pattern::Random, N, 1), rank..rank + 1, liar) <= 30 * N
            );
        }
    }
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn a_rank_outside_the_slice_is_refused_before_anything_moves() {
    type Call = fn(&mut [u32]);
    let calls: [(Call, &str); 8] = [
        (|v| _ = quickxsort::select_nth(v, 3), "rank 3 "),
        (|v| _ = quickxsort::frugal::select_nth_by(v, 70, Ord::cmp), "rank 70 "),
        (|v| _ = quickxsort::select_nth_by_key(v, 4, |&x| x), "rank 4 "),
        (|v| quickxsort::partial_sort(v, ..4), "0..4 "),
        (|v| quickxsort::partial_sort(v, 5..), "5.."),
        (|v| quickxsort::partial_sort(v, 2..1), "2..1 "),
        (|v| quickxsort::frugal::partial_sort(v, ..=usize::MAX), "0.."),
        (|v| quickxsort::partial_sort(v, (Bound::Excluded(3), Bound::Included(3))), "4..4 "),
    ];
    for (call, wanted) in calls {
        let mut v = [3, 2, 1];
        let payload = catch_unwind(AssertUnwindSafe(|| call(&mut v))).unwrap_err();
        let message = payload.downcast_ref::<String>().unwrap();
        assert!(message.contains(wanted) && message.contains("length 3"), "{message}");
        assert_eq!(v, [3, 2, 1]);
    }
}

#[test]
fn zero_sized_elements_are_not_visited() {
    assert_eq!(quickxsort::select_nth(&mut [(); usize::MAX], 7).0.len(), 7);
}
