//! Criterion benchmarks of whole sorts, called as a user's crate calls them.

mod common;

use criterion::{BatchSize, Criterion, Throughput};
use quickxsort_core::registry::Pattern;
use quickxsort_core::registry::kinds::{Kind, Log, Pair, Pointer, Text, U32, U64};
use rayon::slice::ParallelSliceMut;

type Sort<K> = fn(&mut [<K as Kind>::Element]);

fn by_kind<K: Kind>(c: &mut Criterion) {
    let sorts: [(&str, Sort<K>); 6] = [
        ("quickxsort", |v| quickxsort::sort_by(v, K::compare)),
        ("sort_unstable", |v| v.sort_unstable_by(K::compare)),
        ("sort", |v| v.sort_by(K::compare)),
        ("glidesort", |v| glidesort::sort_by(v, K::compare)),
        ("quickxsort::par", |v| quickxsort::par::sort_by(v, K::compare)),
        ("par_sort_unstable", |v| v.par_sort_unstable_by(K::compare)),
    ];
    for n in [10_000, 1_000_000] {
        let mut group = c.benchmark_group(format!("{}, n = {n}", K::NAME));
        group.throughput(Throughput::Elements(n as u64)).sample_size(10);
        for (name, sort) in sorts {
            let mut keys = common::source(Pattern::Random, n);
            group.bench_function(name, |b| {
                b.iter_batched_ref(|| K::from_keys(&keys()), |v| sort(v), BatchSize::PerIteration);
            });
        }
    }
}

fn main() {
    let c = &mut Criterion::default().configure_from_args();
    by_kind::<U32>(c);
    by_kind::<U64>(c);
    by_kind::<Log>(c);
    by_kind::<Pointer>(c);
    by_kind::<Text>(c);
    by_kind::<Pair>(c);
    c.final_summary();
}
