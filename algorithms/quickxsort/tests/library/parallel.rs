//! The parallel sort, at lengths at which it uses several threads.

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU32, AtomicUsize};

use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

const N: usize = 70_000;

/// `Send` but not `Sync`: two threads that shared one would lose writes.
struct Item {
    id: usize,
    touches: Cell<u32>,
}

/// Sorts on `threads` threads and checks that all items and writes survive. `answer` gets the
/// call's number and the true order. Returns the keys and the number of calls.
fn run(
    threads: usize,
    pattern: Pattern,
    answer: &(dyn Fn(usize, Ordering) -> Ordering + Sync),
) -> (Vec<u32>, usize) {
    let mut rng = Rng::new(1);
    let keys = pattern.keys(N, |bound| rng.below(bound));
    let mut v: Vec<Item> = (0..N).map(|id| Item { id, touches: Cell::new(0) }).collect();
    let (touches, calls) = (Vec::from_iter((0..N).map(|_| AtomicU32::new(0))), AtomicUsize::new(0));
    let compare = |a: &Item, b: &Item| {
        for item in [a, b] {
            item.touches.set(item.touches.get() + 1);
            touches[item.id].fetch_add(1, Relaxed);
        }
        answer(calls.fetch_add(1, Relaxed), keys[a.id].cmp(&keys[b.id]))
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
    let outcome = catch_unwind(AssertUnwindSafe(|| {
        pool.install(|| quickxsort::par::sort_by(&mut v, compare))
    }));
    assert!(outcome.err().is_none_or(|payload| payload.is::<usize>()), "a panic of the sort's own");

    let output = v.iter().map(|item| keys[item.id]).collect();
    v.sort_by_key(|item| item.id);
    let expected = touches.into_iter().map(AtomicU32::into_inner).enumerate();
    assert!(v.iter().map(|item| (item.id, item.touches.get())).eq(expected));
    (output, calls.into_inner())
}

#[test]
fn every_pattern_sorts_on_any_number_of_threads() {
    for threads in [1, 2, 7] {
        for &pattern in Pattern::ALL.iter().chain(&[Pattern::Few(2), Pattern::Few(2000)]) {
            let (keys, calls) = run(threads, pattern, &|_, order| order);
            let b = calls as f64 / N as f64 - (N as f64).log2();
            assert!(
                keys.is_sorted() && b <= if pattern == Pattern::Random { -0.5 } else { 0.0 },
                "{pattern}: {b}"
            );
        }
    }
}

#[test]
fn a_panic_on_any_thread_loses_nothing() {
    let (_, calls) = run(4, Pattern::Random, &|_, order| order);
    for fatal in (0..calls).step_by(calls / 20).chain([calls - 1]) {
        let panicking =
            |call, order| if call == fatal { resume_unwind(Box::new(call)) } else { order };
        assert!(run(4, Pattern::Random, &panicking).1 > fatal);
    }
}

#[test]
fn inconsistent_orders_end_soon() {
    let liars: [fn(usize, Ordering) -> Ordering; 3] = [
        |call, order| if call < 20 { order } else { Ordering::Less },
        |call, _| Rng::new(call as u64).below(3).cmp(&1),
        |_, order| order.then(Ordering::Less),
    ];
    for liar in liars {
        assert!(run(4, Pattern::Zipf, &liar).1 < 40 * N);
    }
}

#[test]
fn numbers_keys_and_strings_sort_on_any_number_of_threads() {
    let mut rng = Rng::new(1);
    for (threads, &pattern) in
        [2, 3, 7].into_iter().cycle().zip(Pattern::ALL.iter().chain(&[Pattern::Few(2)]))
    {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        let input = pattern.keys(3 * N, |bound| rng.below(bound));
        let mut expected = input.clone();
        expected.sort();
        let sorts: [fn(&mut [u32]); 2] =
            [quickxsort::par::sort, |v| quickxsort::par::sort_by_key(v, |&x| u64::from(x))];
        for sort in sorts {
            let mut v = input.clone();
            pool.install(|| sort(&mut v));
            assert!(v == expected, "{pattern}");
        }
        let mut named =
            Vec::from_iter(input.iter().map(|&key| (u128::from(key).to_be_bytes(), key)));
        pool.install(|| quickxsort::par::sort_by_bytes(&mut named, |(name, _)| name));
        assert!(named.into_iter().map(|(_, key)| key).eq(expected), "{pattern}");
    }
}
