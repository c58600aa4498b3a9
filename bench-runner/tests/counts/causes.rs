//! Where we differ from the paper, the cause that docs/theory.md names gives the paper's figure.

use quickxsort::QuickXsort;
use quickxsort::sampling::{Hybrid, Median, Rng, Sample, Sampling, Sqrt};
use quickxsort::x::{BufferedSorter, Context, ExternalHeapsort, Mergesort, Side, Split};
use quickxsort_core::registry::Pattern;

use crate::keys;
use crate::paper::{b, measure, spread};

/// The mean of b on random permutations, and its standard deviation.
fn composed(x: impl BufferedSorter, sampling: impl Sampling, n: usize, runs: u64) -> (f64, f64) {
    let sort = QuickXsort::new(x).sampling(sampling);
    spread(runs, |seed| {
        let (mut v, mut calls) = (keys(Pattern::Random, n, seed), 0.0);
        sort.sort_by(&mut v, |a, b| {
            calls += 1.0;
            a.cmp(b)
        });
        assert!(v.is_sorted());
        b(calls, n)
    })
}

#[test]
fn quickmergesorts_empirical_range_is_that_with_merge_insertion_up_to_nine() {
    for n in [1 << 20, 1_482_910] {
        let (b, _) = measure("mergesort/merge-insertion-small/sqrt", n, 1);
        assert!((-1.295..=-1.265).contains(&b), "{b}");
    }
}

/// `external-heapsort` with ordered pairs of leaves, but still with the classical construction of its heap.
struct PairsAlone;

impl BufferedSorter for PairsAlone {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let is_left = split.side() == Side::Left;
        let mut is_above = |a: &T, b: &T| if is_left { cx.is_less(a, b) } else { cx.is_less(b, a) };
        let (heap, buffer) = split.into_parts();
        let (len, first_leaf) = (heap.len(), heap.len() / 2);
        for mut node in (0..first_leaf).rev() {
            while node < first_leaf {
                let left = 2 * node + 1;
                let child =
                    left + usize::from(left + 1 < len && is_above(&heap[left + 1], &heap[left]));
                if !is_above(&heap[child], &heap[node]) {
                    break;
                }
                heap.swap(node, child);
                node = child;
            }
        }
        for left in (first_leaf | 1..len - 1).step_by(2) {
            if is_above(&heap[left + 1], &heap[left]) {
                heap.swap(left, left + 1);
            }
        }
        for i in 0..len {
            std::mem::swap(&mut buffer[if is_left { i } else { len - 1 - i }], &mut heap[0]);
            let mut node = 0;
            while let left = 2 * node + 1
                && left < len
            {
                let child =
                    left + usize::from(left < first_leaf && is_above(&heap[left + 1], &heap[left]));
                heap.swap(node, child);
                node = child;
            }
            if node % 2 == 1 && node + 1 < len {
                heap.swap(node, node + 1);
            }
        }
        heap.swap_with_slice(&mut buffer[..len]);
    }
}

#[test]
fn quickheapsorts_empirical_figure_is_that_of_the_pairs_alone() {
    let lengths = [1 << 17, 155_872, 185_364, 220_436];
    let mean = lengths.map(|n| composed(PairsAlone, Sqrt, n, 3).0);
    assert!(mean.iter().all(|b| (0.15..0.25).contains(b)), "{mean:?}");
}

/// A sampling whose pivot is compared with all other elements, its sample included.
struct Forgetful<S>(S);

impl<S: Sampling> Sampling for Forgetful<S> {
    fn sample<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        sorted: usize,
        rng: &mut Rng,
        is_less: &mut F,
    ) -> Sample {
        let sample = self.0.sample(v, sorted, rng, is_less);
        v.swap(0, sample.pivot);
        Sample::around(1, 0)
    }
}

/// The true median, by Quickselect with random pivots.
struct Quickselect;

impl Sampling for Quickselect {
    fn sample<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        _: usize,
        rng: &mut Rng,
        is_less: &mut F,
    ) -> Sample {
        let (mut low, mut high, median) = (0, v.len(), v.len() / 2);
        while high - low > 1 {
            v.swap(low, low + rng.below(high - low));
            let mut mid = low;
            for i in low + 1..high {
                if is_less(&v[i], &v[low]) {
                    mid += 1;
                    v.swap(mid, i);
                }
            }
            v.swap(low, mid);
            (low, high) = if median <= mid {
                (if median < mid { low } else { mid }, mid)
            } else {
                (mid + 1, high)
            };
        }
        Sample::around(v.len(), median)
    }
}

#[test]
fn ultimate_heapsorts_figure_is_that_with_plain_quickselect() {
    let (b, _) = composed(ExternalHeapsort, Quickselect, 1 << 14, 100);
    assert!((5.5..6.5).contains(&b), "{b}");
}

#[test]
fn comparing_the_sample_again_adds_two_over_root_n() {
    const N: usize = 1 << 16;
    let more =
        composed(Mergesort, Forgetful(Hybrid), N, 200).0 - composed(Mergesort, Hybrid, N, 200).0;
    // At n = 2^22 that is the 0.001 by which the paper's b is higher.
    assert!((1.0..3.0).contains(&(more * (N as f64).sqrt())), "{more}");
}

/// `hybrid`, with a true median in place of its pseudomedian of 25.
struct TrueMedian(usize);

impl Sampling for TrueMedian {
    fn sample<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        sorted: usize,
        rng: &mut Rng,
        is_less: &mut F,
    ) -> Sample {
        match v.len() {
            800..20_000 => Median::new(self.0).unwrap().sample(v, sorted, rng, is_less),
            _ => Hybrid.sample(v, sorted, rng, is_less),
        }
    }
}

#[test]
fn hybrids_deviation_turns_on_its_pseudomedian() {
    let [fewer, all] = [13, 25].map(|k| composed(Mergesort, TrueMedian(k), 1 << 16, 400).1);
    assert!(all < 0.0172 && 0.0172 < fewer, "{all}, {fewer}");
}

#[test]
fn quickheapsorts_counts_are_within_the_error_of_25_runs() {
    for (n, k, published) in
        [(100, 1, 806.0), (100, 3, 714.0), (10_000, 1, 152_573.0), (10_000, 3, 146_485.0)]
    {
        let (ours, stddev) =
            composed(ExternalHeapsort, Median::new(k).unwrap(), n, 2_000_000 / n as u64);
        assert!((ours - b(published, n)).abs() < 4.0 * stddev / 5.0, "n = {n}, k = {k}: {ours}");
    }
}
