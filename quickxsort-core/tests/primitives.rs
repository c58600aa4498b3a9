//! Partitioning, moves and selection.

use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort_core::registry::Adversary;
use quickxsort_core::sampling::{Exact, Inherited, gather};
use quickxsort_core::{Rng, Sampling, indices, moves, partition};

/// `WORDS` picks the path: small elements, large ones, and those too large for a temporary.
fn widen<const WORDS: usize>(keys: &[u16]) -> Vec<[u16; WORDS]> {
    keys.iter().map(|&key| [key; WORDS]).collect()
}

fn check_partition<const WORDS: usize>(keys: &[u16], pivot: u16) {
    let (mut v, mut calls) = (widen::<WORDS>(keys), 0);
    let mid = partition(&mut v, &[pivot; WORDS], &mut |a, b| {
        calls += 1;
        a[0] < b[0]
    });
    assert_eq!(calls, keys.len());
    assert!(v.iter().enumerate().all(|(i, x)| (x[0] < pivot) == (i < mid)));
    let mut expected = widen::<WORDS>(keys);
    expected.sort();
    v.sort();
    assert_eq!(v, expected);
}

fn check_moves<const WORDS: usize>(order: &[u16], cut: usize) {
    let start = widen::<WORDS>(&(0..order.len() as u16).collect::<Vec<_>>());
    let (len, mut v) = (start.len(), start.clone());
    moves::shift_right(&mut v, cut);
    assert_eq!(v[len - cut..], start[..cut]);
    moves::shift_left(&mut v, cut);
    assert_eq!(v[..cut], start[..cut]);
    v.sort();
    moves::rotate(&mut v, cut);
    assert_eq!(v, [&start[cut..], &start[..cut]].concat());
    v.sort();
    indices::permute(&mut v, &mut order.to_vec());
    assert_eq!(v, widen::<WORDS>(order));
}

#[test]
fn shifts_of_bytes_permute_as_single_swaps_do() {
    fn check<const WORDS: usize>(len: usize, cut: usize) {
        let mut v = widen::<WORDS>(&Vec::from_iter(0..len as u16));
        let (mut plain, gap) = (v.clone(), len - cut);
        moves::shift_right(&mut v, cut);
        (0..cut).rev().for_each(|i| plain.swap(i, i + gap));
        assert_eq!(v, plain);
        moves::shift_left(&mut v, cut);
        (0..cut).for_each(|i| plain.swap(i, i + gap));
        assert_eq!(v, plain);
        moves::rotate(&mut v, cut);
        plain.rotate_left(cut);
        assert_eq!(v, plain);
    }
    for (len, cut) in (0..30).flat_map(|len| (0..=len).map(move |cut| (len, cut))) {
        check::<1>(len, cut);
        check::<3>(len, cut);
        check::<33>(len, cut);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn partition_asks_about_each_element_once(keys in prop::collection::vec(0..20u16, 0..400), pivot in 0..21u16) {
        check_partition::<1>(&keys, pivot);
        check_partition::<40>(&keys, pivot);
        check_partition::<1100>(&keys[..keys.len() / 4], pivot);
    }

    #[test]
    fn moves_put_elements_where_they_say(
        order in (0..40u16).prop_flat_map(|n| Just((0..n).collect::<Vec<_>>()).prop_shuffle()),
        cut: prop::sample::Index,
    ) {
        let cut = cut.index(order.len() + 1);
        check_moves::<1>(&order, cut);
        check_moves::<40>(&order, cut);
        check_moves::<1100>(&order, cut);
    }
}

/// Selects the median, and returns the comparisons for each element.
fn select_median(v: &mut [usize], mut is_less: impl FnMut(usize, usize) -> bool) -> usize {
    let mut calls = 0;
    Exact.sample(v, 0, &mut Rng::new(1), &mut |&a, &b| {
        calls += 1;
        is_less(a, b)
    });
    calls / v.len()
}

#[test]
fn selection_is_right_and_linear_on_hard_inputs() {
    for n in [200, 5000, 200_000] {
        let mut adversary = Adversary::new(n);
        let cost = select_median(&mut Vec::from_iter(0..n), |a, b| adversary.compare(a, b).is_lt());
        assert!(cost < 25, "{cost}n against the adversary at n = {n}");

        let killer = adversary.into_keys().into_iter().map(|key| key as usize).collect();
        for mut v in [killer, vec![7; n], (0..n).map(|i| i % 3).collect()] {
            assert!(select_median(&mut v, |a, b| a < b) < 25);
            let (lower, upper) = v.split_at(n / 2);
            assert!(lower.iter().all(|x| *x <= upper[0]) && upper.iter().all(|x| *x >= upper[0]));
        }
    }
}

#[test]
fn zero_sized_elements_are_counted_and_not_moved() {
    for len in 0..20 {
        assert_eq!(partition(&mut vec![(); len], &(), &mut |_, _| true), len);
        assert_eq!(partition(&mut vec![(); len], &(), &mut |_, _| false), 0);
    }
    let v = &mut [(); usize::MAX];
    moves::rotate(v, 1);
    moves::shift_left(v, usize::MAX - 1);
    moves::shift_right(v, usize::MAX - 1);
}

#[test]
fn a_place_past_the_end_panics_for_elements_of_any_size() {
    fn check<const WORDS: usize>() {
        let calls: [fn(&mut [[u16; WORDS]]); 7] = [
            |v| moves::rotate(v, 4),
            |v| moves::shift_left(v, 4),
            |v| moves::shift_right(v, 4),
            |v| moves::swap(v, 3, 3),
            |v| moves::swap(v, 0, 3),
            |v| gather(v, 4, &mut Rng::new(1)),
            |v| indices::permute(v, &mut [1, 0]),
        ];
        for (i, call) in calls.into_iter().enumerate() {
            let mut v = widen::<WORDS>(&[1, 2, 3]);
            assert!(catch_unwind(AssertUnwindSafe(|| call(&mut v))).is_err(), "call {i}");
            assert_eq!(v, widen::<WORDS>(&[1, 2, 3]), "call {i}");
        }
    }
    check::<0>();
    check::<1>();
    check::<40>();
    check::<1100>();
}

#[test]
fn a_sample_is_topped_up_in_a_slice_of_any_length() {
    for (len, sorted) in (0..40).flat_map(|len| (0..=len).map(move |sorted| (len, sorted))) {
        assert!((sorted..=len).contains(&Inherited.top_up(
            &mut vec![0; len],
            sorted,
            &mut Rng::new(1)
        )));
    }
}

#[test]
fn loading_keys_ahead_does_not_change_a_partition() {
    use quickxsort_core::prefetch::Pointer;

    fn check<const PAD: usize>() {
        let mut rng = quickxsort_core::Rng::new(1);
        let keys = Vec::from_iter((0..2200).map(|_| rng.below(100)));
        let input = Vec::from_iter(keys.iter().map(|key| (key, 0u8, [0u64; PAD])));
        for len in (2040..2120).chain([0, 1, 2200]) {
            let mut expected = input[..len].to_vec();
            let below = quickxsort_core::partition(&mut expected, &input[0], &mut |a, b| a < b);
            // Each word, the one with padding too, and one that is not there.
            for pointer in (0..=PAD + 2).map(Pointer::in_word) {
                let mut v = input[..len].to_vec();
                let found =
                    quickxsort_core::partition_ahead(&mut v, &input[0], pointer, &mut |a, b| a < b);
                assert!(found == below && v == expected, "{pointer:?}, n = {len}");
            }
        }
    }
    check::<0>();
    check::<4>();
}

#[test]
fn the_word_that_lends_bytes_is_found_beside_padding_and_other_pointers() {
    use quickxsort_core::prefetch::{self, Pointer};
    #[repr(C)]
    struct Record<'a>(u8, &'a u8, &'a u8, [u8; 8]);
    let (heap, elsewhere) = (vec![0u8; 20_000], [0]);
    let record = Record(1, &heap[5000], &heap[5100], [0; 8]);
    let word = |word| if prefetch::WORKS { Pointer::in_word(word) } else { Pointer::NONE };
    assert_eq!(Pointer::towards(&record, &heap[5016..]), word(1));
    assert_eq!(Pointer::towards(&record, &heap[5100..]), word(2));
    for bytes in [&heap[4999..], &heap[15_000..], &record.3, &elsewhere] {
        assert_eq!(Pointer::towards(&record, bytes), Pointer::NONE);
    }
}
