//! The kernels in lockstep against plain code, with comparators that panic and write, and with bad arguments.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort_core::Rng;
use quickxsort_core::lockstep::merge::{self, Long};
use quickxsort_core::lockstep::search::{Keys, Search, Slots};
use quickxsort_core::lockstep::{MOST, capacity, permute};
use quickxsort_core::prefetch::Pointer;

/// A key on the heap, so that the sanitizer sees a lost or duplicated element, and how often it was compared.
struct Owner(Box<u32>, Cell<usize>);

fn owners(keys: impl IntoIterator<Item = u32>) -> Vec<Owner> {
    keys.into_iter().map(|key| Owner(Box::new(key), Cell::new(0))).collect()
}

fn keys_of(v: &[Owner]) -> Vec<u32> {
    v.iter().map(|x| *x.0).collect()
}

fn sorted<T: Ord>(mut v: Vec<T>) -> Vec<T> {
    v.sort();
    v
}

fn panics(work: impl FnOnce()) -> bool {
    catch_unwind(AssertUnwindSafe(work)).is_err()
}

type IsLess<'a> = &'a mut dyn FnMut(&Owner, &Owner) -> bool;

/// Runs `kernel` with a comparator that lies, and that panics at the call `fatal`. Nothing may be lost.
fn survives(
    from: Vec<u32>,
    to: Vec<u32>,
    fatal: usize,
    kernel: impl Fn(&mut [Owner], &mut [Owner], IsLess),
) {
    let expected = sorted([&from[..], &to].concat());
    let (mut from, mut to, mut calls, mut rng) = (owners(from), owners(to), 0, Rng::new(1));
    let has_panicked = panics(|| {
        kernel(&mut from, &mut to, &mut |a, b| {
            [a, b].iter().for_each(|x| x.1.set(x.1.get() + 1));
            calls += 1;
            if calls == fatal {
                resume_unwind(Box::new(()));
            }
            (a.0 < b.0) ^ (rng.below(4) == 0)
        });
    });
    assert_eq!(has_panicked, calls == fatal);
    from.append(&mut to);
    assert_eq!(from.iter().map(|x| x.1.get()).sum::<usize>(), 2 * calls);
    assert_eq!(sorted(keys_of(&from)), expected);
}

fn cuts_of(runs: &[Vec<u32>]) -> Vec<usize> {
    (0..=runs.len()).map(|i| runs[..i].iter().map(Vec::len).sum()).collect()
}

/// Pairs of sorted runs with ties, of which the first is not empty.
fn runs(
    pairs: std::ops::RangeInclusive<usize>,
    longest: usize,
) -> impl Strategy<Value = Vec<Vec<u32>>> {
    let run = move || prop::collection::vec(0..longest as u32, 0..=longest).prop_map(sorted);
    prop::collection::vec([run(), run()], pairs).prop_map(|mut pairs| {
        pairs[0][0].insert(0, 0);
        pairs.concat()
    })
}

/// [`merge::short`] on elements that `new` makes of a key and a place.
fn merges_stably<T: Clone + PartialEq + std::fmt::Debug>(
    runs: &[Vec<u32>],
    new: fn(u32, u8) -> T,
    key: fn(&T) -> u32,
) {
    let cuts = cuts_of(runs);
    let mut from =
        Vec::from_iter(runs.concat().into_iter().enumerate().map(|(i, key)| new(key, i as u8)));
    let (mut expected, mut to) = (from.clone(), vec![new(99, 0); from.len()]);
    cuts.windows(3).step_by(2).for_each(|ends| expected[ends[0]..ends[2]].sort_by_key(key));
    merge::short(&mut from, &mut to, &cuts, &mut |a, b| key(a) < key(b));
    assert_eq!(to, expected);
    assert!(from.iter().all(|x| key(x) == 99));
}

#[derive(Clone, Debug, PartialEq)]
#[repr(align(32))]
struct Aligned(u32, u8);

/// The merges of `runs`, and the two slices. If `in_place`, each second run stands amid its output.
fn lay_out(runs: &[Vec<u32>], in_place: bool) -> ([Long; 2], Vec<u32>, Vec<u32>) {
    let (cuts, mut from) = (cuts_of(runs), runs.concat());
    let mut to = vec![u32::MAX; from.len()];
    let pair = [0, 2].map(|i| {
        let (left, mut right) = (cuts[i]..cuts[i + 1], cuts[i + 1]..cuts[i + 2]);
        if in_place {
            let inner = left.start + left.len() / 2..right.end - left.len().div_ceil(2);
            to[inner.clone()].swap_with_slice(&mut from[right]);
            right = inner;
        }
        Long { left, right, out: cuts[i]..cuts[i + 2] }
    });
    (pair, from, to)
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn short_merges_are_stable_at_every_size(runs in prop_oneof![runs(1..=MOST, 3), runs(1..=4, 30)]) {
        merges_stably(&runs, |key, _| key as u8, |&x| x.into());
        merges_stably(&runs, |key, i| [key as u8, i, i], |x| x[0].into());
        merges_stably(&runs, |key, i| key << 8 | u32::from(i), |x| x >> 8);
        merges_stably(&runs, |key, i| (key, i), |x| x.0);
        merges_stably(&runs, |key, i| vec![key, i.into()], |x| x[0]);
        merges_stably(&runs, Aligned, |x| x.0);
    }

    #[test]
    fn short_merges_lose_nothing(runs in runs(1..=8, 20), fatal in 1..150usize) {
        let (cuts, from) = (cuts_of(&runs), runs.concat());
        survives(from.clone(), from, fatal, |from, to, mut is_less| merge::short(from, to, &cuts, &mut is_less));
    }

    #[test]
    fn long_merges_leave_the_middle_of_their_output(runs in runs(2..=2, 900), in_place: bool) {
        let (mut pair, from, to) = lay_out(&runs, in_place);
        let (mut from, mut to, whole) = (owners(from), owners(to), pair.clone());
        merge::long(&mut from, &mut to, &mut pair, in_place, Pointer::in_word(0), &mut |a, b| a.0 < b.0);
        let (from, to) = (keys_of(&from), keys_of(&to));
        for ((rest, whole), runs) in pair.into_iter().zip(whole).zip(runs.chunks(2)) {
            let middle = sorted([&from[rest.left], &(if in_place { &to } else { &from })[rest.right]].concat());
            let found = [&to[whole.out.start..rest.out.start], &middle, &to[rest.out.end..whole.out.end]];
            prop_assert_eq!(found.concat(), sorted(runs.concat()));
        }
    }

    #[test]
    fn long_merges_lose_nothing(runs in runs(2..=2, 900), in_place: bool, fatal in 1..1000usize) {
        let (pair, from, to) = lay_out(&runs, in_place);
        survives(from, to, fatal, |from, to, mut is_less| {
            merge::long(from, to, &mut pair.clone(), in_place, Pointer::NONE, &mut is_less);
        });
    }

    #[test]
    fn searches_find_their_gaps_as_each_would_alone(ranges in prop::collection::vec((0..300u32, 1..200u32, 0..200u32), 0..=MOST)) {
        // The chain has the odd numbers, so the number 2g belongs in gap g.
        let (v, mut room) = (Vec::from_iter(0..1001u32), [0; 500]);
        let mut slots = Slots::new(&mut room, v.len());
        slots.write(0, &Vec::from_iter((1..1000).step_by(2)));
        let all = Vec::from_iter(ranges.iter().map(|&(low, len, at)| {
            Search { element: 2 * (low + at % len) as u16, low, high: low + len, end: 500 }
        }));
        let asked = [MOST, 1].map(|at_once| {
            let (mut searches, mut asked) = (all.clone(), Vec::new());
            for searches in searches.chunks_mut(at_once) {
                (&v[..], &mut |a: &u32, b: &u32| { asked.push((*a, *b)); a < b }).search(&slots, searches);
            }
            assert!(searches.iter().all(|search| 2 * search.low == search.element.into()));
            sorted(asked)
        });
        prop_assert_eq!(&asked[0], &asked[1]);
    }

    #[test]
    fn permute_follows_its_order(order in (0..700u16).prop_flat_map(|len| Just(Vec::from_iter(0..len)).prop_shuffle())) {
        let mut v = owners(0..order.len() as u32);
        permute(&mut v, &mut order.clone());
        prop_assert!(keys_of(&v).into_iter().eq(order.into_iter().map(u32::from)));
    }
}

#[test]
fn merges_that_would_overlap_or_overrun_are_refused() {
    let len = capacity::<u32>() + 1;
    let (from, to) = (&mut vec![0u32; len], &mut vec![0; len]);
    for cuts in [
        &[0, 5, 4][..],
        &[0, 9, 20, 5, 8],
        &[0, 1, len],
        &[9, 10, len + 1],
        &Vec::from_iter(0..2 * MOST + 3),
    ] {
        assert!(panics(|| merge::short(from, to, cuts, &mut u32::lt)), "{cuts:?}");
    }
    let long = |left, right, out| Long { left, right, out };
    for (second, in_place) in [
        (long(15..30, 30..35, 20..40), false),
        (long(20..30, 30..40, 10..30), false),
        (long(20..30, 30..40, 20..41), false),
        (long(20..30, len - 5..len + 5, 20..40), false),
        (long(20..30, 35..45, 20..40), true),
    ] {
        let pair = &mut [long(0..10, 10..20, 0..20), second];
        assert!(
            panics(|| merge::long(from, to, pair, in_place, Pointer::NONE, &mut u32::lt)),
            "{pair:?}"
        );
    }
}

#[test]
fn indices_that_are_lost_or_out_of_bounds_are_refused() {
    assert!(panics(|| permute(&mut owners(0..3), &mut [0, 2, 2])));
    assert!(panics(|| permute(&mut owners(0..3), &mut [0, 1, 3])));
    let (v, room) = ([0u32; 4], &mut [9; 40]);
    let mut slots = Slots::new(room, 4);
    let fine = Search { element: 3, low: 0, high: 3, end: 2 };
    assert!(panics(|| slots.write(0, &[4])));
    assert!(panics(|| slots.insert(&[Search { element: 4, ..fine }], 2)));
    assert!(!panics(|| (&v[..], &mut u32::lt).search(&slots, &mut [fine; 2])));
    assert!(panics(
        || (&v[..3], &mut u32::lt).search(&slots, &mut [Search { element: 0, ..fine }; 2])
    ));
    for bad in
        [Search { element: 4, ..fine }, Search { high: 42, ..fine }, Search { low: 3, ..fine }]
    {
        assert!(panics(|| (&v[..], &mut u32::lt).search(&slots, &mut [fine, bad])), "{bad:?}");
    }
}
