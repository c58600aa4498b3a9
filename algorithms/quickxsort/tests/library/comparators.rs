//! Comparators that panic, lie, fail, write or watch.

use std::cell::Cell;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::common::{BOTH, Sort, keys, n_lg_n};
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

/// It owns memory, so that a sanitizer sees a duplicate as a double free.
struct Item {
    id: Box<usize>,
    touches: Cell<u32>,
}

fn items(n: usize) -> Vec<Item> {
    (0..n).map(|id| Item { id: Box::new(id), touches: Cell::new(0) }).collect()
}

/// Sorts the items `0..n`, writing to both at each comparison, and checks that all items and writes
/// survive. Returns the comparisons, or `None` after a panic.
fn survive(
    sort: Sort,
    n: usize,
    mut compare: impl FnMut(usize, usize) -> Ordering,
) -> Option<usize> {
    let (mut v, mut touches) = (items(n), vec![0; n]);
    let mut touching = |a: &Item, b: &Item| {
        assert_ne!(a.id, b.id, "an element was compared with itself");
        for item in [a, b] {
            item.touches.set(item.touches.get() + 1);
            touches[*item.id] += 1;
        }
        compare(*a.id, *b.id)
    };
    let calls = catch_unwind(AssertUnwindSafe(|| sort.run(&mut v, &mut touching))).ok();
    v.sort_by_key(|item| *item.id);
    assert!(
        v.iter().map(|item| (*item.id, item.touches.get())).eq(touches.into_iter().enumerate())
    );
    calls
}

#[test]
fn a_panic_at_any_call_loses_nothing() {
    for (sort, n) in BOTH.into_iter().flat_map(|sort| [(sort, 20), (sort, 30), (sort, 300)]) {
        for pattern in [Pattern::Random, Pattern::SortedPrefix(70), Pattern::Few(9)] {
            let keys = keys(pattern, n, 1);
            let calls = survive(sort, n, |a, b| keys[a].cmp(&keys[b])).unwrap();
            for fatal in 0..calls {
                let mut calls = 0..;
                let panicking = |a: usize, b: usize| {
                    if calls.next() == Some(fatal) {
                        resume_unwind(Box::new(()));
                    }
                    keys[a].cmp(&keys[b])
                };
                assert_eq!(survive(sort, n, panicking), None);
            }
        }
    }
}

#[test]
fn long_inputs_keep_every_write_on_every_pattern() {
    for &pattern in Pattern::ALL {
        let keys = keys(pattern, 20_000, 1);
        for sort in BOTH {
            assert!(survive(sort, keys.len(), |a, b| keys[a].cmp(&keys[b])).is_some());
        }
    }
}

#[test]
fn inconsistent_orders_end_soon_and_without_a_panic() {
    for (sort, n) in BOTH.into_iter().flat_map(|sort| [5, 21, 130, 2000, 50_000].map(|n| (sort, n)))
    {
        let (keys, few) = (keys(Pattern::Random, n, 1), keys(Pattern::Few(3), n, 1));
        let float = |i: usize| if i.is_multiple_of(7) { f64::NAN } else { f64::from(keys[i]) };
        let (mut coin, mut die, mut early, mut late) = (Rng::new(1), Rng::new(2), 0..12, 0..12);
        let liars: [&mut dyn FnMut(usize, usize) -> Ordering; 7] = [
            &mut |_, _| Ordering::Less,
            &mut |_, _| coin.below(3).cmp(&1),
            &mut |_, _| die.below(50).cmp(&49),
            &mut |a, b| few[a].cmp(&few[b]).then(Ordering::Less),
            &mut |a, b| float(a).partial_cmp(&float(b)).unwrap_or(Ordering::Equal),
            // These two get past the scan for runs first.
            &mut |_, _| early.next().map_or(Ordering::Less, |i| (i % 2).cmp(&1)),
            &mut |_, _| late.next().map_or(Ordering::Greater, |i| (i % 2).cmp(&1)),
        ];
        for (i, liar) in liars.into_iter().enumerate() {
            let calls = survive(sort, n, liar).expect("no panic");
            assert!(calls as f64 <= 2.0 * n_lg_n(n), "{sort:?}, liar {i}: {calls} at n = {n}");
        }
    }
}

#[test]
fn one_input_always_gives_the_same_calls() {
    let keys = keys(Pattern::Random, 20_000, 1);
    for sort in BOTH {
        let [first, second] = [(); 2].map(|()| {
            let mut trace = Vec::new();
            survive(sort, keys.len(), |a, b| {
                trace.push((a, b));
                keys[a].cmp(&keys[b])
            });
            trace
        });
        assert!(!first.is_empty() && first == second);
    }
}

#[test]
fn the_first_error_is_returned_and_is_the_last_call() {
    for (sort, n) in BOTH.into_iter().flat_map(|sort| [(sort, 30), (sort, 10_000)]) {
        for fatal in (1..3 * n).step_by(1 + n / 20).chain([usize::MAX]) {
            let (mut v, mut calls) = (keys(Pattern::Random, n, 1), 0);
            let failing = |a: &u32, b: &u32| {
                calls += 1;
                if calls >= fatal { Err(calls) } else { Ok(a.cmp(b)) }
            };
            let outcome = match sort {
                Sort::Fast => quickxsort::try_sort_by(&mut v, failing),
                Sort::Frugal => quickxsort::frugal::try_sort_by(&mut v, failing),
            };
            if fatal == usize::MAX {
                assert_eq!(outcome, Ok(()));
            } else {
                assert_eq!((outcome, calls), (Err(fatal), fatal));
                v.sort();
            }
            assert!(v.into_iter().eq(0..n as u32));
        }
    }
}
