//! Element types at the extremes, and the stack that they take.

use crate::common::{BOTH, keys, on_stack};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort_core::registry::Pattern;

#[test]
fn elements_of_a_mebibyte_never_reach_the_stack() {
    const WORDS: usize = 1 << 18;
    let mut words = vec![0u32; 100 * WORDS];
    let v = words.as_chunks_mut::<WORDS>().0;
    for (sort, pattern) in BOTH.into_iter().zip([Pattern::SortedPrefix(50), Pattern::Random]) {
        for (element, key) in v.iter_mut().zip(keys(pattern, 100, 1)) {
            (element[0], element[WORDS - 1]) = (key, key);
        }
        on_stack(512, || _ = sort.run(v, &mut |a, b| a[0].cmp(&b[0])));
        assert!(
            v.iter().zip(0..).all(|(element, key)| (element[0], element[WORDS - 1]) == (key, key))
        );
    }
}

#[test]
fn zero_sized_elements_are_not_visited() {
    for sort in BOTH {
        assert_eq!(sort.run(&mut [(); usize::MAX], &mut Ord::cmp), 0);
    }
}

#[test]
fn over_aligned_elements_are_compared_at_aligned_addresses() {
    fn check<T: Ord>(new: fn(u32) -> T) {
        for (sort, pattern) in
            BOTH.into_iter().flat_map(|s| [(s, Pattern::Random), (s, Pattern::TwoRuns)])
        {
            let mut v: Vec<T> = keys(pattern, 3000, 1).into_iter().map(new).collect();
            sort.run(&mut v, &mut |a, b| {
                assert!([a, b].iter().all(|&x| std::hint::black_box(&raw const *x).is_aligned()));
                a.cmp(b)
            });
            assert!(v.into_iter().eq((0..3000).map(new)));
        }
    }
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    #[repr(align(32))]
    struct Vector(u32);
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    #[repr(align(4096))]
    struct Page(u32);
    check(Vector);
    check(Page);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_mix_of_runs_and_ties_sorts_as_std_does(
        pieces in prop::collection::vec((0..Pattern::ALL.len(), 0..4000usize, 0..3000u32), 0..5),
    ) {
        let piece = |&(pattern, n, offset): &(usize, usize, u32)| {
            keys(Pattern::ALL[pattern], n, offset.into()).into_iter().map(move |key| key + offset)
        };
        let input: Vec<u32> = pieces.iter().flat_map(piece).collect();
        let mut expected = input.clone();
        expected.sort();
        for sort in BOTH {
            let mut v = input.clone();
            sort.run(&mut v, &mut Ord::cmp);
            prop_assert!(v == expected, "{:?}", sort);
        }
    }
}
