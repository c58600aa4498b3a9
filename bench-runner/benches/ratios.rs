//! Time ratios to `sort_unstable_by`, for types that the runner lacks and for costly comparators.
//! Criterion times one function after another; on a noisy machine, only alternating pairs compare.

mod common;

use std::cmp::Ordering;
use std::hint::black_box;
use std::time::{Duration, Instant};

use quickxsort_core::registry::Pattern;

const LENGTHS: [usize; 8] = [20, 30, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000];

type Sort<'a, T> = &'a dyn Fn(&mut [T]);

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// For each sort, its median time as a ratio to the first one's; and that one's, in ns an element.
fn ratios<T>(n: usize, new: impl Fn(u32) -> T, sorts: &[Sort<T>]) -> (Vec<f64>, f64) {
    let (mut source, begin) = (common::source(Pattern::Random, n), Instant::now());
    let mut rounds: Vec<Vec<f64>> = Vec::new();
    while rounds.len() < 7 || begin.elapsed() < Duration::from_millis(400) {
        // Multiplying by an odd number spreads the keys over all 32 bits, and keeps them distinct.
        let keys: Vec<u32> = (0..30_000usize.div_ceil(n))
            .flat_map(|_| source())
            .map(|key| key.wrapping_mul(0x9e37_79b1))
            .collect();
        let mut times = vec![0.0; sorts.len()];
        for i in (0..sorts.len()).map(|turn| (turn + rounds.len()) % sorts.len()) {
            let mut v: Vec<T> = keys.iter().map(|&key| new(key)).collect();
            let start = Instant::now();
            v.chunks_mut(n).for_each(|array| sorts[i](black_box(array)));
            times[i] = start.elapsed().as_secs_f64() * 1e9 / keys.len() as f64;
        }
        rounds.push(times);
    }
    let ratio = |i: usize| median(rounds.iter().map(|times| times[i] / times[0]).collect());
    ((0..sorts.len()).map(ratio).collect(), median(rounds.iter().map(|times| times[0]).collect()))
}

fn row<T>(name: &str, new: impl Fn(u32) -> T, compare: impl Fn(&T, &T) -> Ordering + Copy) {
    print!("| {name} |");
    for n in LENGTHS {
        if n * size_of::<T>() > 3 << 30 {
            print!(" - |");
        } else {
            let (ratios, _) = ratios(
                n,
                &new,
                &[&|v| v.sort_unstable_by(compare), &|v| quickxsort::sort_by(v, compare)],
            );
            print!(" {:.2} |", ratios[1]);
        }
    }
    println!();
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

fn types() {
    println!(
        "| type | {} |\n|:--|{}",
        LENGTHS.map(|n| n.to_string()).join(" | "),
        "--:|".repeat(LENGTHS.len())
    );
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
    row("`u128`", |key| u128::from(key) << 50, Ord::cmp);
    let records: Vec<[u32; 10]> = (0..1 << 20).map(|key| [key; 10]).collect();
    row("reference to a record", |key| &records[key as usize >> 12], |a, b| a[0].cmp(&b[0]));
    record::<3>();
    record::<8>();
    record::<10>();
    record::<32>();
    record::<256>();
}

/// Where the frugal sort overtakes the others, as the comparator waits for longer.
fn costly() {
    println!("\n| ns a comparison | `quickxsort` | `frugal` |\n|--:|--:|--:|");
    const N: usize = 30_000;
    for wait in [0, 40, 70, 100, 150, 250, 500, 1000].map(Duration::from_nanos) {
        let compare = |a: &u32, b: &u32| {
            let start = Instant::now();
            while !wait.is_zero() && start.elapsed() < wait {}
            a.cmp(b)
        };
        let (ratios, ns) = ratios(
            N,
            |key| key,
            &[&|v| v.sort_unstable_by(compare), &|v| quickxsort::sort_by(v, compare), &|v| {
                quickxsort::frugal::sort_by(v, compare)
            }],
        );
        // `sort_unstable` makes about lg n + 0.6 comparisons an element.
        println!("| {:.0} | {:.2} | {:.2} |", ns / ((N as f64).log2() + 0.6), ratios[1], ratios[2]);
    }
}

fn main() {
    let only = std::env::args().skip(1).find(|arg| !arg.starts_with('-'));
    for (name, table) in [("types", types as fn()), ("costly", costly)] {
        if only.as_deref().is_none_or(|only| only == name) {
            table();
        }
    }
}
