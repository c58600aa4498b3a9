//! `sort_by` and `frugal::sort_by` over `sort_unstable_by`, with comparators that cost more than a move.

use std::cmp::Ordering;
use std::hint::black_box;
use std::time::{Duration, Instant};

use icu_collator::Collator;
use num_bigint::BigUint;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use semver::Version;

use crate::files;
use crate::pairs::{Source, header, random, ratios};

pub(crate) fn table() {
    let columns = ["ns", "`sort_by`, n = 1000", "`frugal`", "`sort_by`, n = 10⁵", "`frugal`"];
    header("comparator", &columns);
    let version = |bits: u64| Version::new(bits % 8, (bits >> 16) % 100, (bits >> 32) % 10_000);
    row("parsed versions", &random(version), Version::cmp);
    columns_behind_dyn();

    let stems = ["IMG_", "scan ", "file"];
    let name = |bits: u64| format!("{}{}.jpg", stems[bits as usize % 3], bits >> 40);
    row("natural order", &random(name), |a, b| alphanumeric_sort::compare_str(a, b));

    let words = files::words();
    let word = |bits: u64| &words[bits as usize % words.len()];
    let collator = Collator::try_new(Default::default(), Default::default()).unwrap();
    let phrase = |bits: u64| format!("{} {}", word(bits >> 32), word(bits & 0xffff_ffff));
    row("a collation", &random(phrase), |a, b| collator.compare(a, b));

    fractions(256);
    fractions(2048);
    for (name, wait) in [("reading a clock", 1), ("waiting a microsecond", 1000)] {
        row(name, &random(|bits| bits as u32), |a, b| {
            let start = Instant::now();
            while start.elapsed() < Duration::from_nanos(wait) {}
            a.cmp(b)
        });
    }
}

/// The rows of a table by three of its columns, which are chosen at run time.
fn columns_behind_dyn() {
    type Column = Box<dyn Fn(usize, usize) -> Ordering>;
    const ROWS: usize = 1 << 17;
    fn column<T: Ord + 'static>(new: impl FnMut(usize) -> T) -> Column {
        let cells = Vec::from_iter((0..ROWS).map(new));
        Box::new(move |a, b| cells[a].cmp(&cells[b]))
    }
    let mut rng = Pcg64::seed_from_u64(1);
    let columns = black_box(vec![
        column(|_| format!("region {}", rng.random_range(0..20))),
        column(|_| rng.random_range(1950..2030u16)),
        column(|_| rng.random::<i64>()),
    ]);
    let rows = |rng: &mut Pcg64, n| rand::seq::index::sample(rng, ROWS, n).into_vec();
    row("three columns behind `dyn`", &rows, |&a, &b| {
        columns.iter().fold(Ordering::Equal, |order, column| order.then_with(|| column(a, b)))
    });
}

/// Fractions whose two parts have so many `bits`, by cross-multiplication.
fn fractions(bits: usize) {
    let number = |rng: &mut Pcg64| BigUint::new((0..bits / 32).map(|_| rng.random()).collect());
    let source = |rng: &mut Pcg64, n| (0..n).map(|_| [number(rng), number(rng)]).collect();
    row(&format!("fractions of {bits} bits"), &source, |[a, b], [c, d]| (a * d).cmp(&(c * b)));
}

/// Prints what a comparison takes in the standard sort of 1000 elements, and then the ratios.
fn row<T>(name: &str, source: Source<T>, compare: impl Fn(&T, &T) -> Ordering + Copy) {
    let [(short, ns), (long, _)] = [1000, 100_000].map(|n| {
        ratios(
            n,
            source,
            &[&|v| v.sort_unstable_by(compare), &|v| quickxsort::sort_by(v, compare), &|v| {
                quickxsort::frugal::sort_by(v, compare)
            }],
        )
    });
    // That sort makes about 10.3 comparisons an element.
    let ns = ns / 10.3;
    println!(
        "| {name} | {ns:.0} | {:.2} | {:.2} | {:.2} | {:.2} |",
        short[1], short[2], long[1], long[2]
    );
}
