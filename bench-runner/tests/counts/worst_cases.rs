//! The sorts whose b is bounded on every input.

use quickxsort::QuickXsort;
use quickxsort::guard::{Guard, InPlaceMergesort, MedianOfMedians};
use quickxsort::sampling::{MedianOfPseudomedians, Rng, Sample, Sampling, Sqrt};
use quickxsort::x::{BufferedSorter, ImbalancedMergesort, Mergesort};
use quickxsort_core::registry::{Adversary, Pattern};
use quickxsort_harness::costly::{self, Layout};

use crate::paper::b;
use crate::{count, keys, killer, sort};

const LENGTHS: [usize; 3] = [1 << 16, 77_000, 98_000];

#[test]
fn every_pattern_and_the_adversary() {
    for (label, most) in [
        ("relaxed-weak-heapsort", -0.91),
        ("mergesort-imbalanced/none/median-of-medians", 2.0),
        ("in-place-mergesort", -1.32),
    ] {
        let sort = sort(label);
        for n in LENGTHS {
            let patterns = Pattern::ALL
                .iter()
                .chain(&[Pattern::Few(2), Pattern::Runs(256)])
                .map(|&pattern| keys(pattern, n, 1));
            for (i, v) in patterns.chain([killer(&sort, n)]).enumerate() {
                let b = b(count(&sort, v), n);
                assert!(b <= most, "{label}, input {i}, n = {n}: {b}");
            }
        }
    }
}

/// Deals `keys` out so that, in top-down Mergesort, every merge takes from its runs in turn.
fn unmerged(keys: Vec<u32>) -> Vec<u32> {
    costly::dealt_out(keys, 1, &mut |keys| keys)
}

#[test]
fn a_weak_heap_whose_every_match_is_replayed() {
    // Its subtrees hold every second index, so ascending keys are already dealt out in turn.
    for n in LENGTHS.into_iter().chain([11_357, 1 << 14]) {
        let worst = (1..=n).map(|i| i.next_power_of_two().ilog2()).sum::<u32>();
        assert_eq!(
            count(&sort("relaxed-weak-heapsort"), keys(Pattern::Sorted, n, 1)),
            f64::from(worst)
        );
        // Past 2^14 elements, each of its three longest merges is cut by a binary search.
        let cuts = if n > 1 << 14 { 3 * n.ilog2() } else { 0 };
        let merged = count(&sort("external-mergesort"), unmerged(keys(Pattern::Sorted, n, 1)));
        assert!((worst..=worst + cuts).contains(&(merged as u32)), "n = {n}: {merged}");
    }
}

#[test]
fn the_longest_searches_are_merge_insertions_worst_case() {
    let sort = sort("merge-insertion");
    for n in (1..100).chain([683, 946, 1365]) {
        let worst: f64 = (1..=n).map(|k| (0.75 * k as f64).log2().ceil()).sum();
        assert_eq!(count(&sort, costly::longest_searches(&sort, n)), worst, "n = {n}");
    }
}

#[test]
fn in_place_mergesort_with_every_merge_and_leaf_at_its_costliest() {
    let layout = Layout { leaves: &sort("merge-insertion"), leaf_len: 1365, one_in: 257 };
    let at = |step: u32| {
        let n = (15.0 + f64::from(step) / 16.0).exp2() as usize;
        b(count(&sort("in-place-mergesort"), costly::against(&layout, n)), n)
    };
    // Below MergeInsertion's own worst b, the input would not fit the sort.
    let worst = (0..16).map(at).fold(f64::MIN, f64::max);
    assert!((-1.329..=-1.32).contains(&worst), "{worst}");
}

#[test]
fn splits_that_just_pass_a_guard_cost_what_the_theory_says() {
    const N: usize = 1 << 17;
    for (percent, share) in [("", 0.125), (":20", 0.2), (":30", 0.3)] {
        let guarded = sort(&format!("mergesort/sqrt/in-place-mergesort{percent}"));
        let measured = b(count(&guarded, costly::lopsided(&guarded, N, share)), N);
        let entropy = -share * f64::log2(share) - (1.0 - share) * f64::log2(1.0 - share);
        // X meets random keys, and the input keeps a margin.
        let expected = -1.25 + (1.0 - entropy) / share;
        assert!(
            (measured - expected).abs() < 0.1 + 0.1 * expected.abs(),
            "{guarded}: {measured}, not {expected}"
        );
    }
}

#[test]
fn a_guard_at_30_percent_wastes_one_partition_at_most() {
    let layout = Layout { leaves: &sort("merge-insertion"), leaf_len: 2730, one_in: 257 };
    let guarded = sort("mergesort/sqrt/in-place-mergesort:30");
    // At this length the guard is at its costliest.
    let tripped = b(count(&guarded, costly::tripping(&guarded, 961_548, &layout)), 961_548);
    assert!((-0.329..=-0.32).contains(&tripped), "{tripped}");
    for n in [92_681, 120_193] {
        let shares =
            [0.13, 0.25, 0.29, 0.3, 0.333].map(|share| costly::lopsided(&guarded, n, share));
        for v in shares.into_iter().chain([killer(&guarded, n)]) {
            assert!(b(count(&guarded, v), n) <= -0.32);
        }
    }
}

#[test]
fn a_threshold_from_rust_is_the_one_from_a_label() {
    fn check(guard: impl Guard + Copy, name: &str) {
        assert!(guard.with_percent(0).is_none() && guard.with_percent(50).is_none());
        let named = sort(&format!("mergesort/none/sqrt/{name}:30"));
        let (input, mut calls) = (costly::lopsided(&named, 5000, 0.2), 0.0);
        let composed =
            QuickXsort::new(Mergesort).sampling(Sqrt).guard(guard.with_percent(30).unwrap());
        composed.sort_by(&mut input.clone(), |a, b| {
            calls += 1.0;
            a.cmp(b)
        });
        assert_eq!(calls, count(&named, input.clone()));
        assert_ne!(calls, count(&sort(&format!("mergesort/none/sqrt/{name}")), input));
    }
    check(InPlaceMergesort::default(), "in-place-mergesort");
    check(MedianOfMedians, "median-of-medians");
}

#[test]
fn the_median_of_pseudomedians_leaves_an_eleventh_under_the_adversary() {
    for n in (45..400).chain(LENGTHS) {
        let (mut v, mut adversary) = (Vec::from_iter(0..n), Adversary::new(n));
        MedianOfPseudomedians
            .sample(&mut v, 0, &mut Rng::new(1), &mut |&a, &b| adversary.compare(a, b).is_lt());
        let groups = n.div_ceil(33) | 1;
        let rank = adversary.into_keys()[v[groups / 2]] as usize;
        assert!(
            ImbalancedMergesort.buffer_len(rank.max(n - 1 - rank)) <= rank.min(n - 1 - rank),
            "{rank} of {n}"
        );
    }
}

#[test]
fn imbalanced_merges_that_all_run_to_their_ends() {
    // Pieces whose keys are spread evenly, each dealt out in turn, behind a pivot at each share.
    for (n, share) in LENGTHS.into_iter().flat_map(|n| [2, 5, 6, 8, 11].map(|share| (n, share))) {
        let small = (n / share + 1).min(n / 2 - 2);
        let len = n - 1 - small;
        let pieces = len.div_ceil(2 * small.min(len.div_ceil(4))).max(2);
        let piece = |first: usize| {
            unmerged((small + 1 + first..n).step_by(pieces).map(|key| key as u32).collect())
        };
        let mut v =
            Vec::from_iter((0..=small as u32).rev().chain((0..pieces).rev().flat_map(piece)));
        let mut calls = 0;
        QuickXsort::new(ImbalancedMergesort).sampling(Given(small)).sort_by(&mut v, |a, b| {
            calls += usize::from(*a.min(b) as usize > small);
            a.cmp(b)
        });
        assert!(v.is_sorted());
        // A round costs at most 2.3 for each element, and gains the entropy of its split.
        let (x, part) = (b(calls as f64, len), len as f64 / n as f64);
        let entropy = -part * part.log2() - (1.0 - part) * (1.0 - part).log2();
        assert!(x >= -1.01 && x + (2.3 - entropy) / part <= 2.0, "1/{share} of {n}: X has b = {x}");
    }
}

/// Takes the input as partitioned around the key of this rank, which stands first.
struct Given(usize);

impl Sampling for Given {
    fn sample<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        _: usize,
        rng: &mut Rng,
        is_less: &mut F,
    ) -> Sample {
        if v.len() <= self.0 {
            return MedianOfPseudomedians.sample(v, 0, rng, is_less);
        }
        v.swap(0, self.0);
        Sample::around(v.len(), self.0)
    }
}
