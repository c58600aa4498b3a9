//! Key functions: how often they are called, and ones that panic, lie or write.

use std::cell::{Cell, RefCell};
use std::cmp::{Ordering, Reverse};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::common::{BOTH, Sort, keys, n_lg_n};
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

fn check<K: Ord>(sorts: &[Sort], key: fn(&u32) -> K) {
    for n in [0, 1, 2, 9, 32, 33, 100, 1025, 2048, 2049, 9000] {
        for &pattern in Pattern::ALL.iter().chain(&[Pattern::Few(2)]) {
            for sort in sorts {
                let mut v = keys(pattern, n, 1);
                sort.by_key(&mut v, &mut { key });
                assert!(v.is_sorted_by_key(key), "{sort:?}, {pattern}, n = {n}");
                let mut expected = keys(pattern, n, 1);
                [&mut v, &mut expected].into_iter().for_each(|v| v.sort());
                assert!(v == expected);
            }
        }
    }
}

#[test]
fn integer_keys_sort_however_their_bits_are_spread() {
    check(&BOTH, |&x| u64::from(x).wrapping_mul(0x9e37_79b9_7f4a_7c15));
    // Three clusters of bits, each of which takes a round of packing.
    check(&[Sort::Fast], |&x| u64::from(x % 3) << 62 | u64::from(x % 7) << 31 | u64::from(x));
    check(&[Sort::Fast], |&x| x as i64 - 500);
    check(&[Sort::Fast], |&x| Reverse(x as i8));
}

#[test]
fn other_keys_sort_whether_cached_or_not() {
    check(&BOTH, |x| x.to_string());
    check(&[Sort::Fast], |&x| (x % 10, x));
}

#[test]
fn a_leaf_computes_each_key_once_and_a_round_about_once() {
    for (n, most) in [(100, 1.2), (1000, 1.05), (100_000, 10.0)] {
        let input = keys(Pattern::Random, n, 1);
        let calls = [
            Sort::Fast.by_key(&mut input.clone(), &mut |&x| u64::from(x)),
            Sort::Fast.by_key(&mut input.clone(), &mut |x| x.to_string()),
        ];
        assert!(calls.iter().all(|&calls| calls as f64 <= most * n as f64), "{calls:?} at n = {n}");
    }
    let calls = Sort::Fast.by_key(&mut keys(Pattern::Sorted, 5000, 1), &mut |x| format!("{x:04}"));
    assert_eq!(calls, 5000);
}

thread_local! {
    /// The comparisons and drops of `Tracked` keys, and the event at which to panic.
    static EVENTS: Cell<(usize, usize)> = const { Cell::new((0, usize::MAX)) };
    /// How often each key that was made has been dropped.
    static DROPS: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

fn event() {
    let (seen, fatal) = EVENTS.get();
    EVENTS.set((seen + 1, fatal));
    if seen == fatal {
        resume_unwind(Box::new(()));
    }
}

struct Tracked {
    key: u32,
    serial: usize,
}

impl Tracked {
    fn new(key: u32) -> Self {
        DROPS.with_borrow_mut(|drops| drops.push(0));
        Self { key, serial: DROPS.with_borrow(Vec::len) - 1 }
    }
}

impl Drop for Tracked {
    fn drop(&mut self) {
        DROPS.with_borrow_mut(|drops| drops[self.serial] += 1);
        event();
    }
}

impl Ord for Tracked {
    fn cmp(&self, other: &Self) -> Ordering {
        event();
        self.key.cmp(&other.key)
    }
}

impl PartialOrd for Tracked {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Tracked {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Tracked {}

/// An id that owns memory, and a tally of the keys computed from it.
type Item = (Box<usize>, Cell<u32>);

/// Sorts `n` items with a panic at the event `fatal`, and checks that every item and write survives and
/// that every key is dropped once. Returns the number of events.
fn survive<K: Ord>(sort: Sort, n: usize, fatal: usize, key: &mut dyn FnMut(usize) -> K) -> usize {
    let mut v: Vec<Item> = (0..n).map(|id| (Box::new(id), Cell::new(0))).collect();
    let mut touches = vec![0; n];
    EVENTS.set((0, fatal));
    let mut touching = |(id, tally): &Item| {
        tally.set(tally.get() + 1);
        touches[**id] += 1;
        event();
        key(**id)
    };
    let outcome = catch_unwind(AssertUnwindSafe(|| sort.by_key(&mut v, &mut touching)));
    assert!(outcome.err().is_none_or(|payload| payload.is::<()>()), "a panic of the sort's own");
    assert!(DROPS.take().iter().all(|&drops| drops == 1), "{sort:?}, n = {n}, event {fatal}");
    v.sort_by_key(|(id, _)| **id);
    assert!(v.iter().map(|(id, tally)| (**id, tally.get())).eq(touches.into_iter().enumerate()));
    EVENTS.get().0
}

#[test]
#[cfg_attr(not(panic = "unwind"), ignore = "panics do not unwind here")]
fn a_panic_in_a_key_function_a_comparison_or_a_drop_loses_nothing() {
    for (n, trials) in [(5, 100), (20, 1000), (40, 1000), (4000, 40)] {
        for pattern in [Pattern::Random, Pattern::Replaced(20_000), Pattern::Few(5)] {
            let keys = keys(pattern, n, 1);
            for sort in BOTH {
                let runs: [&dyn Fn(usize) -> usize; 2] = [
                    &|fatal| survive(sort, n, fatal, &mut |id| Tracked::new(keys[id])),
                    &|fatal| survive(sort, n, fatal, &mut |id| u64::from(keys[id])),
                ];
                for run in runs {
                    let events = run(usize::MAX);
                    let fatal = (0..events).step_by(1 + events / trials).chain([events - 1]);
                    fatal.for_each(|fatal| assert!(run(fatal) > fatal));
                }
            }
        }
    }
}

#[test]
fn keys_that_change_leave_a_permutation_soon() {
    for (sort, n) in BOTH.into_iter().flat_map(|sort| [20, 50, 3000, 30_000].map(|n| (sort, n))) {
        let (mut rng, mut rising, mut falling) = (Rng::new(1), 0.., (0..u32::MAX).rev());
        let liars: [&mut dyn FnMut() -> u32; 3] =
            [&mut || rng.below(1000) as u32, &mut || rising.next().unwrap() ^ 2, &mut || {
                falling.next().unwrap() ^ 2
            }];
        for liar in liars {
            let integers = survive(sort, n, usize::MAX, &mut |_| u64::from(liar()));
            let tracked = survive(sort, n, usize::MAX, &mut |_| Tracked::new(liar()));
            assert!(integers as f64 <= 4.0 * n_lg_n(n) && tracked as f64 <= 10.0 * n_lg_n(n));
        }
    }
}

#[test]
fn frugal_computes_fewer_keys_and_compares_as_often_as_by_a_comparator() {
    for (n, most) in [(100, 1.0), (1000, 1.01), (30_000, 13.0), (50_000, 13.0)] {
        let (input, mut calls) = (keys(Pattern::Random, n, 1), 0);
        let events = survive(Sort::Frugal, n, usize::MAX, &mut |id| {
            calls += 1;
            Tracked::new(input[id])
        });
        assert!(calls as f64 <= most * n as f64, "{calls} at n = {n}");
        // The elements must be as large as those above, since their size decides how a merge leaves its buffer.
        let mut elements = Vec::from_iter(input.iter().map(|&key| [key as usize; 2]));
        let by_comparator = Sort::Frugal.run(&mut elements, &mut Ord::cmp);
        // In a long input a comparator gets shorter leaves, which may waste 0.01 comparisons an element.
        let waste = (events - 2 * calls).abs_diff(by_comparator);
        assert!(waste <= if n <= 30_000 { 0 } else { n / 100 }, "{waste} at n = {n}");
    }
}
