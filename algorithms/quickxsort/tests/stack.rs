//! The bound on the stack, which is for release builds.

#![cfg(not(debug_assertions))]

#[path = "library/common.rs"]
#[allow(dead_code)]
mod common;

use common::{Sort, keys, n_lg_n, on_stack};
use quickxsort_core::registry::{Adversary, Pattern};

#[test]
fn ten_million_keys_sort_on_a_small_stack() {
    const N: usize = 10_000_000;
    for (sort, kib) in [(Sort::Fast, 64), (Sort::Frugal, 128)] {
        for pattern in
            [Pattern::Random, Pattern::SortedPrefix(30), Pattern::Zipf, Pattern::Runs(100)]
        {
            let mut v = keys(pattern, N, 1);
            on_stack(kib, || assert!(sort.run(&mut v, &mut Ord::cmp) as f64 <= n_lg_n(N)));
            assert!(v.is_sorted());
        }
        let (mut v, mut adversary) = (keys(Pattern::Sorted, N, 1), Adversary::new(N));
        on_stack(kib, || {
            _ = sort.run(&mut v, &mut |&a, &b| adversary.compare(a as usize, b as usize))
        });
    }
}

#[test]
fn ten_million_integers_sort_on_a_small_stack() {
    for pattern in [Pattern::Random, Pattern::Runs(5), Pattern::Replaced(1000)] {
        let mut v = keys(pattern, 10_000_000, 1);
        on_stack(64, || quickxsort::sort(&mut v));
        assert!(v.is_sorted());
    }
}

#[test]
fn counters_and_narrowed_keys_fit_the_stack() {
    for shift in [0, 20, 40] {
        let input = Vec::from_iter(
            keys(Pattern::Random, 10_000_000, 1).into_iter().map(|key| u64::from(key) << shift),
        );
        let ranks = Vec::from_iter((0..1024).rev().map(|rank| rank + 5000));
        let (mut sorted, mut selected) = (input.clone(), input);
        on_stack(64, || quickxsort::sort(&mut sorted));
        on_stack(64, || quickxsort::select_ranks(&mut selected, &ranks));
        assert!(sorted.is_sorted() && ranks.iter().all(|&rank| selected[rank] == sorted[rank]));
    }
}

#[test]
fn keys_of_any_size_fit_the_stack() {
    fn check<const WORDS: usize>(n: usize) {
        for (sort, kib) in [(Sort::Fast, 64), (Sort::Frugal, 128)] {
            for pattern in [Pattern::Random, Pattern::Replaced(20_000), Pattern::Jitter(8)] {
                let mut v = keys(pattern, n, 1);
                on_stack(kib, || _ = sort.by_key(&mut v, &mut |&x| [x; WORDS]));
                assert!(v.is_sorted());
            }
        }
    }
    check::<10>(300_000);
    check::<256>(50_000);
    check::<700>(20_000);
    check::<2048>(5000);
    for (sort, kib) in [(Sort::Fast, 64), (Sort::Frugal, 128)] {
        for n in [8192, 1_000_000] {
            let mut v = Vec::from_iter(keys(Pattern::Random, n, 1).into_iter().map(|x| [x; 4]));
            on_stack(kib, || _ = sort.by_key(&mut v, &mut |x| u64::from(x[0])));
            assert!(v.is_sorted());
        }
    }
}

#[test]
fn nested_prefixes_fit_the_stack() {
    // Each bit of the key parts the strings a few bytes further on.
    let nested = |key: u32| (0..20).flat_map(move |bit| [b'0' + (key >> bit & 1) as u8; 8]);
    let owned: Vec<Vec<u8>> =
        keys(Pattern::Random, 300_000, 1).into_iter().map(|key| nested(key).collect()).collect();
    let mut v: Vec<&[u8]> = owned.iter().map(Vec::as_slice).collect();
    let (mut by_copies, mut selected) = (v.clone(), v.clone());
    on_stack(64, || quickxsort::sort(&mut v));
    on_stack(64, || quickxsort::sort_by_key(&mut by_copies, |x| x.to_vec()));
    let ranks = Vec::from_iter((5000..6024).rev());
    on_stack(64, || quickxsort::select_ranks_by_key(&mut selected, &ranks, |x| x.to_vec()));
    assert!(v.is_sorted() && by_copies == v && selected[5000..6024] == v[5000..6024]);
}

#[test]
fn wide_words_hashes_and_ranks_fit_the_stack() {
    fn hash<const N: usize>(x: &u32) -> [u8; N] {
        std::array::from_fn(|i| (x >> (18 - i.min(9) * 2)) as u8 % 4)
    }
    let calls: [fn(&mut [u32]); 5] = [
        |v| quickxsort::sort_by_key(v, hash::<20>),
        |v| quickxsort::sort_by_key(v, hash::<64>),
        |v| quickxsort::sort_by_key(v, |&x| u128::from(x) << 100 | 1),
        |v| quickxsort::sort_by_key(v, |&x| (x as i32, x)),
        |v| {
            let ranks = Vec::from_iter((0..1024).rev().map(|i| i * 900));
            quickxsort::select_ranks_by_key(v, &ranks, |&x| u128::from(x) << 100 | 1);
            v.chunks_mut(900).take(1023).for_each(<[_]>::sort_unstable);
            v[1023 * 900..].sort_unstable();
        },
    ];
    for call in calls {
        let mut v = keys(Pattern::Random, 1_000_000, 1);
        on_stack(64, || call(&mut v));
        assert!(v.is_sorted());
    }
}

#[test]
fn borrowed_keys_fit_the_stack() {
    use quickxsort::{sort_by_ref, stable};
    type Record<'a> = (u128, &'a str, &'a std::path::Path, Option<u32>);
    let calls: [fn(&mut [Record]); 10] = [
        |v| sort_by_ref(v, |x| &x.0),
        |v| sort_by_ref(v, |x| x.1),
        |v| sort_by_ref(v, |x| x.2),
        |v| sort_by_ref(v, |x| &x.3),
        |v| quickxsort::sort_by_key(v, |x| x.1),
        |v| stable::sort_by_ref(v, |x| &x.0),
        |v| stable::sort_by_ref(v, |x| x.1),
        |v| stable::sort_by_ref(v, |x| x.2),
        |v| stable::sort_by_ref(v, |x| &x.3),
        |v| stable::sort(v),
    ];
    let nested = |key: u32| {
        String::from_iter(
            (0..19).rev().map(|bit| ["usr/lib/", "usr/src/"][key as usize >> bit & 1]),
        )
    };
    let names = Vec::from_iter((0..300_000).map(nested));
    for pattern in [Pattern::Random, Pattern::Runs(5), Pattern::Few(100)] {
        let name = |key: u32| names[key as usize].as_str();
        let record =
            |key: u32| (u128::from(key) << 100 | 1, name(key), name(key).as_ref(), Some(key));
        let input: Vec<Record> = keys(pattern, names.len(), 1).into_iter().map(record).collect();
        for call in calls {
            let mut v = input.clone();
            on_stack(64, || call(&mut v));
            assert!(v.is_sorted_by_key(|x| x.0));
        }
    }
}
