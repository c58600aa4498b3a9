//! Integers and floats, over their whole range.

use quickxsort_core::registry::Pattern;
use rayon::slice::ParallelSliceMut;

use crate::pairs::{Source, Table, header, random, ratios, shaped};

fn integers<T: Ord>(table: &Table, name: &str, source: Source<T>) {
    table.row(name, source, &|v| v.sort_unstable(), &quickxsort::sort);
}

fn each_width(table: &Table) {
    integers(table, "`u8`", &random(|bits| bits as u8));
    integers(table, "`i16`", &random(|bits| bits as i16));
    integers(table, "`u32`", &random(|bits| bits as u32));
    integers(table, "`u64`", &random(|bits| bits));
    let (singles, doubles) = (random(|bits| f32::from_bits(bits as u32)), random(f64::from_bits));
    table.row("`f32`", &singles, &|v| v.sort_unstable_by(f32::total_cmp), &quickxsort::sort_floats);
    table.row("`f64`", &doubles, &|v| v.sort_unstable_by(f64::total_cmp), &quickxsort::sort_floats);
}

pub(crate) fn random_keys() {
    each_width(&Table::new("number", &[100, 10_000, 1_000_000]));
}

/// Short slices, and the lengths just past a network's.
pub(crate) fn lengths() {
    let table = Table::new("element", &[2, 3, 5, 9, 15, 21, 33, 65, 129, 257, 513]);
    each_width(&table);
    let (records, by) = (random(|bits| [bits; 3]), |a: &[u64; 3], b: &[u64; 3]| a[0].cmp(&b[0]));
    let theirs = &|v: &mut [[u64; 3]]| v.sort_unstable_by(by);
    table.row("24 bytes, `sort_by`", &records, theirs, &|v| quickxsort::sort_by(v, by));
    table.row("24 bytes, `sort_by_key`", &records, theirs, &|v| {
        quickxsort::sort_by_key(v, |x| x[0])
    });
}

/// Of all lengths from 50 to 300, the one that suits us least.
pub(crate) fn worst_lengths() {
    fn row<T: Ord>(name: &str, source: Source<T>) {
        let ratio = |n| (ratios(n, source, &[&|v| v.sort_unstable(), &quickxsort::sort]).0[1], n);
        let (worst, n) = (50..=300).map(ratio).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        println!("| {name} | {n} | {worst:.2} |");
    }
    header("number", &["worst n", "ratio"]);
    row("`u32`", &random(|bits| bits as u32));
    row("`u64`", &random(|bits| bits));
}

pub(crate) fn patterns() {
    let table = Table::new("pattern", &[10, 100, 1000, 10_000, 1_000_000]);
    for &pattern in Pattern::ALL.iter().chain(&[Pattern::Few(2)]) {
        integers(&table, &format!("`{pattern}`, `u32`"), &shaped(pattern, |key| key));
        integers(&table, &format!("`{pattern}`, `u64`"), &shaped(pattern, u64::from));
    }
}

pub(crate) fn parallel() {
    let table = Table::new("over rayon's", &[10_000, 40_000, 200_000, 10_000_000]);
    let (source, rayon) = (random(|bits| bits as u32), &|v: &mut [u32]| v.par_sort_unstable());
    let by_comparator = &|v: &mut [u32]| quickxsort::par::sort_by(v, |a, b| a.cmp(b));
    table.row("`par::sort`, `u32`", &source, rayon, &quickxsort::par::sort);
    table.row("`par::sort_by`, `u32`", &source, rayon, by_comparator);
    let mostly_equal = random(|bits| (bits as u32).min(u32::MAX / 10));
    table.row("`par::sort_by`, 90% equal keys", &mostly_equal, rayon, by_comparator);
    let floats = random(|bits| f32::from_bits(bits as u32));
    let by_total = &|v: &mut [f32]| v.par_sort_unstable_by(f32::total_cmp);
    table.row("`par::sort_floats`, `f32`", &floats, by_total, &quickxsort::par::sort_floats);
}
