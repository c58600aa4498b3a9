//! Keys that are not bare integers, several ranks, and argsort: each over the best way with
//! the standard library alone.

use std::cmp::{Ordering, Reverse};
use std::hint::black_box;

use quickxsort::{Pack, pack};

use crate::pairs::{Table, random};

const TABLE: Table = Table(&[100, 10_000, 1_000_000]);

fn natural<T: Ord>(name: &str, new: impl Fn(u64) -> T) {
    TABLE.row(&format!("`sort`: {name}"), &random(new), &|v| v.sort_unstable(), &quickxsort::sort);
}

fn packed<T, K: Pack>(
    name: &str,
    new: impl Fn(u64) -> T,
    key: impl Fn(&T) -> K,
    by: impl Fn(&T, &T) -> Ordering,
) {
    let ours = &|v: &mut [T]| quickxsort::sort_by_key(v, |x| pack(key(x)));
    TABLE.row(&format!("`pack`: {name}"), &random(new), &|v| v.sort_unstable_by(&by), ours);
}

fn mix(bits: u64) -> u64 {
    bits.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(31)
}

/// Uniform between −1000 and 1000.
fn float(bits: u64) -> f64 {
    bits as i64 as f64 / i64::MAX as f64 * 1000.0
}

/// Selects the middle one of `ranks`, and goes on with either side.
fn by_halving(v: &mut [u32], start: usize, ranks: &[usize]) {
    let (lower, [rank, upper @ ..]) = ranks.split_at(ranks.len() / 2) else { return };
    let (before, _, after) = v.select_nth_unstable(rank - start);
    by_halving(before, start, lower);
    by_halving(after, rank + 1, upper);
}

fn argsort<T: Copy, K: Ord, P: Ord>(
    name: &str,
    new: fn(u64) -> T,
    theirs: impl Fn(T) -> K,
    ours: impl Fn(T) -> P,
) {
    let by_pairs = &|v: &mut [T]| {
        let mut pairs = Vec::from_iter(v.iter().map(|&x| theirs(x)).zip(0usize..));
        pairs.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        black_box(Vec::from_iter(pairs.into_iter().map(|pair| pair.1)));
    };
    let ours = &|v: &mut [T]| _ = black_box(quickxsort::argsort_by_key(v, |&x| ours(x)));
    TABLE.row(&format!("`argsort`: {name}"), &random(new), by_pairs, ours);
}

pub(crate) fn table() {
    Table::new("call", TABLE.0);
    natural("`Reverse<u32>`", |bits| Reverse(bits as u32));
    natural("`char`", |bits| char::from_u32(0xe000 + bits as u32 % 0x10_0000).unwrap());
    natural("`(u32, u32)`", |bits| (bits as u32, (bits >> 32) as u32));
    natural("`[u8; 16]`", |bits| (u128::from(bits) << 64 | u128::from(mix(bits))).to_be_bytes());
    natural("`[u8; 32]`", |bits| std::array::from_fn::<_, 32, _>(|i| (bits >> (i % 8 * 8)) as u8));
    natural("`u128`", |bits| u128::from(bits) << 64 | u128::from(mix(bits)));
    natural("`(u64, u64)`", |bits| (bits, mix(bits)));
    packed(
        "8 bytes by an `f32`",
        |bits| (float(bits) as f32, 0u32),
        |x| x.0,
        |a, b| a.0.total_cmp(&b.0),
    );
    packed("32 bytes by an `f64`", |bits| [float(bits); 4], |x| x[0], |a, b| a[0].total_cmp(&b[0]));
    packed(
        "16 bytes by `(u32, Reverse<f32>)`",
        |bits| (bits as u32 % 1000, float(bits) as f32, bits),
        |x| (x.0, Reverse(x.1)),
        |a, b| a.0.cmp(&b.0).then(b.1.total_cmp(&a.1)),
    );
    packed(
        "24 bytes by `(u16, u32, u64)`",
        |bits| (bits as u16 % 50, (bits >> 32) as u32 % 1000, mix(bits), bits),
        |x| (x.0, x.1, x.2),
        |a, b| (a.0, a.1, a.2).cmp(&(b.0, b.1, b.2)),
    );
    TABLE.row(
        "`select_nth_floats`: the median of `f32`",
        &random(|bits| float(bits) as f32),
        &|v| _ = v.select_nth_unstable_by(v.len() / 2, f32::total_cmp),
        &|v| _ = quickxsort::select_nth_floats(v, v.len() / 2),
    );
    TABLE.row(
        "`select_nth_floats`: the median of `f64`",
        &random(float),
        &|v| _ = v.select_nth_unstable_by(v.len() / 2, f64::total_cmp),
        &|v| _ = quickxsort::select_nth_floats(v, v.len() / 2),
    );
    let percentiles = |len: usize| -> [usize; 99] { std::array::from_fn(|i| (i + 1) * len / 100) };
    TABLE.row(
        "`select_ranks`: 99 of `u32`",
        &random(|bits| bits as u32),
        &|v| {
            if v.len() < 1000 { v.sort_unstable() } else { by_halving(v, 0, &percentiles(v.len())) }
        },
        &|v| quickxsort::select_ranks(v, &percentiles(v.len())),
    );
    argsort("`u64`", |bits| bits, |x| x, |x| x);
    let total = |x: f64| x.to_bits() as i64 ^ (x.to_bits() as i64 >> 63 & i64::MAX);
    argsort("packed `f64`", float, total, pack);
    TABLE.row(
        "`argsort`: ten keys, over `sort_by_key` on the indices",
        &random(|bits| mix(bits % 10)),
        &|v| black_box(Vec::from_iter(0..v.len())).sort_by_key(|&place| v[place]),
        &|v| _ = black_box(quickxsort::argsort(v)),
    );
}
