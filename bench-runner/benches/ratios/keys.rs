//! Records by a key, and strings.

use std::cmp::Reverse;

use crate::files;
use crate::pairs::{Table, random};

const LENGTHS: &[usize] = &[20, 100, 10_000, 1_000_000];

fn by_key<T, K: Ord>(
    table: &Table,
    name: &str,
    new: impl Fn(u64) -> T,
    key: impl Fn(&T) -> K + Copy,
) {
    table.row(name, &random(new), &|v| v.sort_unstable_by_key(key), &|v| {
        quickxsort::sort_by_key(v, key)
    });
}

fn pick(strings: &[String], bits: u64) -> &String {
    &strings[bits as usize % strings.len()]
}

pub(crate) fn keys() {
    let (words, table) = (files::words(), &Table::new("key", LENGTHS));
    by_key(
        table,
        "`to_lowercase()` of a word",
        |bits| pick(&words, bits).clone(),
        |word| word.to_lowercase(),
    );
    by_key(
        table,
        "a logarithm, as an integer",
        |bits| bits as u32,
        |&x| f64::from(x).ln().to_bits(),
    );
    by_key(table, "`u32` in 8 bytes", |bits| [bits as u32; 2], |x| x[0]);
    by_key(table, "`u32` in 16 bytes", |bits| [bits as u32; 4], |x| x[0]);
    by_key(table, "`u32` in 48 bytes", |bits| [bits as u32; 12], |x| x[0]);
    by_key(table, "`u32` behind a `Box`", |bits| Box::new([bits as u32; 10]), |x| x[0]);
    by_key(table, "`u32` of 20 values, in 8 bytes", |bits| [bits as u32 % 20; 2], |x| x[0]);
    by_key(table, "`u64` of 100 values, in 16 bytes", |bits| [bits % 100; 2], |x| x[0]);
    by_key(table, "`Reverse<u64>` in 16 bytes", |bits| [bits; 2], |x| Reverse(x[0]));
    by_key(
        table,
        "`(u32, u32)` in 16 bytes",
        |bits| [bits as u32 % 1000, (bits >> 32) as u32, 0, 0],
        |x| (x[0], x[1]),
    );
    by_key(table, "`u128`", |bits| u128::from(bits) << 40, |&x| x);
}

pub(crate) fn strings() {
    let (words, paths, table) = (files::words(), files::paths(), Table::new("string", LENGTHS));
    let url = |bits: u64| {
        format!(
            "https://www.example.org/wiki/articles/{}/{}",
            pick(&words, bits % 50 * 1000),
            pick(&words, bits >> 32)
        )
    };
    let kinds: [(&str, &dyn Fn(u64) -> String); 4] = [
        ("ten digits", &|bits| format!("{:010}", bits as u32)),
        ("words", &|bits| pick(&words, bits).clone()),
        ("URLs", &url),
        ("file paths", &|bits| pick(&paths, bits).clone()),
    ];
    for (name, new) in kinds {
        table.row(name, &random(new), &|v| v.sort_unstable(), &quickxsort::sort);
    }
}
