//! `sort_by` over `sort_unstable_by`: on many types.

use std::cmp::Ordering;

use crate::pairs::{Table, random};

const TABLE: Table = Table(&[20, 100, 10_000, 1_000_000]);

fn row<T>(name: &str, new: impl Fn(u32) -> T, compare: impl Fn(&T, &T) -> Ordering + Copy) {
    let source = random(|bits| new(bits as u32));
    TABLE
        .row(name, &source, &|v| v.sort_unstable_by(compare), &|v| quickxsort::sort_by(v, compare));
}

fn record<const WORDS: usize>() {
    row(&format!("record of {} bytes", 4 * WORDS), |key| [key; WORDS], |a, b| a[0].cmp(&b[0]));
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Id(u32);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Date {
    year: u16,
    month: u8,
    second: u32,
}

#[derive(PartialEq, PartialOrd)]
struct Point(f32, f32);

pub(crate) fn types() {
    Table::new("type", TABLE.0);
    row("`u16`", |key| (key >> 16) as u16, Ord::cmp);
    row("`[u8; 3]`", |key| [24, 16, 8].map(|shift| (key >> shift) as u8), Ord::cmp);
    row("`u32`", |key| key, Ord::cmp);
    row("`Id(u32)`, derived", Id, Ord::cmp);
    row(
        "three fields, derived",
        |key| Date { year: key as u16 % 50, month: (key >> 16) as u8 % 12, second: key },
        Ord::cmp,
    );
    row("`[u64; 2]`", |key| [u64::from(key), 1], Ord::cmp);
    row(
        "two `f32`, derived",
        |key| Point((key >> 20) as f32, key as f32),
        |a, b| a.partial_cmp(b).unwrap(),
    );
    row("`f32`, `partial_cmp`", |key| key as f32, |a, b| a.partial_cmp(b).unwrap());
    row("`f64`, `total_cmp`", f64::from, f64::total_cmp);
    row("`(f32, u32)` by its float", |key| (key as f32, key), |a, b| a.0.total_cmp(&b.0));
    row(
        "`u32` by its logarithm",
        |key| key,
        |a, b| f64::from(*a).ln().total_cmp(&f64::from(*b).ln()),
    );
    row("`u128`", |key| u128::from(key) << 50, Ord::cmp);
    let records: Vec<[u32; 10]> = (0..1 << 20).map(|key| [key; 10]).collect();
    row("reference to a record", |key| &records[key as usize >> 12], |a, b| a[0].cmp(&b[0]));
    record::<3>();
    record::<8>();
    record::<10>();
    record::<32>();
    record::<256>();
}
