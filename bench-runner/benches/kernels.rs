//! Criterion benchmarks of the kernels: partitioning, merging, and the leaves.

mod common;

use std::hint::black_box;

use criterion::{BatchSize, Criterion, Throughput};
use quickxsort::base::{
    BinaryInsertion, Combination, MergeInsertion, SmallMergeInsertion, StraightInsertion,
};
use quickxsort::x::{Context, InterleavedMergesort, Mergesort};
use quickxsort::{BaseCase, QuickXsort};
use quickxsort_core::partition;
use quickxsort_core::registry::Pattern;
use quickxsort_core::registry::kinds::{Kind, Large, Text, U32};

const N: usize = 4096;

fn bench<T, R>(
    c: &mut Criterion,
    name: &str,
    mut input: impl FnMut() -> Vec<T>,
    mut kernel: impl FnMut(&mut [T]) -> R,
) {
    let (group, function) = name.split_once('/').unwrap_or((name, ""));
    c.benchmark_group(group).throughput(Throughput::Elements(input().len() as u64)).bench_function(
        function,
        |b| {
            b.iter_batched_ref(&mut input, |v| kernel(v), BatchSize::LargeInput);
        },
    );
}

fn by_kind<K: Kind>(c: &mut Criterion) {
    let (mut keys, pivot) = (common::source(Pattern::Random, N), K::from_key(N as u32 / 2));
    bench(
        c,
        &format!("partition/{}", K::NAME),
        || K::from_keys(&keys()),
        |v| partition(v, black_box(&pivot), &mut |a, b| K::compare(a, b).is_lt()),
    );
    bench(
        c,
        &format!("leaves/interleaved-mergesort:128, {}", K::NAME),
        || K::from_keys(&keys()),
        |v| {
            v.chunks_mut(128)
                .for_each(|leaf| QuickXsort::new(InterleavedMergesort).sort_by(leaf, K::compare));
        },
    );
}

/// Tells Mergesort that the halves are sorted leaves, so that only one merge remains.
struct SortedHalves;

impl Context<u32> for SortedHalves {
    fn is_less(&mut self, a: &u32, b: &u32) -> bool {
        a < b
    }

    fn leaf_len(&self) -> usize {
        N / 2
    }

    fn sort_leaf(&mut self, _: &mut [u32], _: usize) {}
}

fn merges(c: &mut Criterion) {
    let mut keys = common::source(Pattern::Random, N);
    let mut halves = || {
        let mut v = keys();
        v.chunks_mut(N / 2).for_each(<[_]>::sort_unstable);
        v
    };
    let mut buffer = vec![0; N / 2];
    bench(c, "merge/by swaps", &mut halves, |v| {
        Mergesort::sort_with(v, 0, &mut buffer, &mut SortedHalves)
    });
    bench(c, "merge/in place, after the scan", &mut halves, quickxsort::sort);
}

fn leaves(c: &mut Criterion, name: &str, base: impl BaseCase) {
    let size = base.size(1 << 20);
    bench(c, &format!("leaves/{name}:{size}"), common::source(Pattern::Random, N), |v| {
        v.chunks_mut(size).for_each(|leaf| base.sort(leaf, 0, &mut u32::lt));
    });
}

fn main() {
    let c = &mut Criterion::default().configure_from_args();
    by_kind::<U32>(c);
    by_kind::<Text>(c);
    by_kind::<Large>(c);
    merges(c);
    leaves(c, "straight-insertion", StraightInsertion);
    leaves(c, "binary-insertion", BinaryInsertion);
    leaves(c, "merge-insertion-small", SmallMergeInsertion);
    leaves(c, "merge-insertion", MergeInsertion::ORIGINAL);
    leaves(c, "combination", Combination::ORIGINAL);
    c.final_summary();
}
