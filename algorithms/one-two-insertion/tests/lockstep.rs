//! Each base case that sorts leaves in lockstep, against itself on one leaf at a time.

use quickxsort_core::registry::Pattern;
use quickxsort_core::{BaseCase, Rng};
use quickxsort_insertion::BinaryInsertion;
use quickxsort_merge_insertion::MergeInsertion;
use quickxsort_one_two_insertion::{Combination, OneTwoInsertion};

/// Sorts leaves of these lengths both ways, and returns how often the comparisons changed from one leaf to another.
fn check(base: &impl BaseCase, lens: &[usize], pattern: Pattern) -> usize {
    // An element is its key, its leaf and its place. The first and the last belong to no leaf.
    let (mut input, mut cuts, mut rng) = (vec![(9, 0, 0)], vec![1], Rng::new(lens[0] as u64));
    for (leaf, &len) in lens.iter().enumerate() {
        input.extend(
            pattern
                .keys(len, |bound| rng.below(bound))
                .into_iter()
                .zip(0..)
                .map(|(key, i)| (key, leaf, i)),
        );
        cuts.push(input.len());
    }
    input.push((0, 0, 0));
    let [(plain, expected), (ours, mut asked)] = [false, true].map(|in_lockstep| {
        let (mut v, mut asked) = (input.clone(), Vec::new());
        let is_less = &mut |a: &(u32, usize, u16), b: &(u32, usize, u16)| {
            asked.push((*a, *b));
            a.0 < b.0
        };
        match in_lockstep {
            false => {
                cuts.windows(2).for_each(|leaf| base.sort(&mut v[leaf[0]..leaf[1]], 0, is_less))
            }
            true => base.sort_leaves(&mut v, &cuts, is_less),
        }
        (v, asked)
    });
    let changes = asked.windows(2).filter(|calls| calls[0].0.1 != calls[1].0.1).count();
    asked.sort_by_key(|(a, _)| a.1);
    assert!(ours == plain && asked == expected, "{pattern}, {lens:?}");
    changes
}

fn each_leaf_gets_its_own_comparisons(base: impl BaseCase) {
    let mut rng = Rng::new(1);
    for pattern in [Pattern::Random, Pattern::Few(3), Pattern::Sorted, Pattern::Reversed] {
        for len in (0..90).chain([127, 255, 256, 341, 351, 682, 703]) {
            let count = 2 + rng.below(if len < 40 { 70 } else { 12 });
            // The leaves of a top-down Mergesort, and any others.
            check(&base, &Vec::from_iter((0..count).map(|_| len + rng.below(2))), pattern);
            check(&base, &Vec::from_iter((0..count).map(|_| rng.below(len + 1))), pattern);
        }
        check(&base, &[2000, 0, 1, 4000, base.max_len(), 3, 1365], pattern);
    }
    assert!(check(&base, &[100; 8], Pattern::Random) > 2000);
}

#[test]
fn binary_insertion() {
    each_leaf_gets_its_own_comparisons(BinaryInsertion);
    each_leaf_gets_its_own_comparisons(BinaryInsertion.up_to(32));
}

#[test]
fn merge_insertion() {
    [MergeInsertion::ORIGINAL, MergeInsertion::SIMPLIFIED, MergeInsertion::STRETCHED]
        .into_iter()
        .for_each(each_leaf_gets_its_own_comparisons);
}

#[test]
fn one_two_insertion() {
    each_leaf_gets_its_own_comparisons(OneTwoInsertion);
}

#[test]
fn combination() {
    each_leaf_gets_its_own_comparisons(Combination::ORIGINAL);
    each_leaf_gets_its_own_comparisons(Combination::STRETCHED);
}

/// The comparisons for each element that a lone leaf wastes by searching for several elements at once.
fn waste(pattern: Pattern, n: usize, sorted: usize, runs: usize) -> f64 {
    let (mut rng, mut calls) = (Rng::new(1), [0, 0]);
    for _ in 0..runs {
        let mut plain = pattern.keys(n, |bound| rng.below(bound));
        plain[..sorted].sort();
        let mut ours = plain.clone();
        let [of_plain, of_ours] = &mut calls.each_mut().map(|calls| {
            move |a: &u32, b: &u32| {
                *calls += 1;
                a < b
            }
        });
        Combination::STRETCHED.sort(&mut plain, sorted, of_plain);
        Combination::STRETCHED.sort_alone(&mut ours, sorted, &[], of_ours);
        assert_eq!(ours, plain);
    }
    f64::from(calls[1] - calls[0]) / (n * runs) as f64
}

#[test]
fn a_lone_leaf_wastes_little() {
    for n in [2, 151, 341, 767] {
        assert_eq!(waste(Pattern::Random, n, 0, 20), 0.0);
    }
    for (n, sorted) in [(768, 0), (1000, 0), (1000, 60), (1365, 0), (2812, 0)] {
        let random = waste(Pattern::Random, n, sorted, 3_000_000 / n);
        assert!(random <= 0.003, "n = {n}: {random}");
        // Here the elements meet in one gap again and again.
        for pattern in [
            Pattern::Sorted,
            Pattern::Reversed,
            Pattern::Equal,
            Pattern::Few(2),
            Pattern::Jitter(8),
        ] {
            let meeting = waste(pattern, n, sorted, 10);
            assert!(meeting <= 0.05, "{pattern}, n = {n}: {meeting}");
        }
    }
}
