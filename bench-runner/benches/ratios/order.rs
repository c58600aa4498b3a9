//! Input that is partly in order: comparisons beside CPython's, and times.

use std::cmp::Ordering;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use quickxsort_core::registry::{Observed, Pattern, Registry};
use quickxsort_runner as _;
use rand::SeedableRng;
use rand_pcg::Pcg64;

use crate::files;
use crate::pairs::{Source, header, ratios, shaped};

const N: usize = 200_000;

fn counts(v: &[String]) -> String {
    let each = |label| {
        let calls = AtomicUsize::new(0);
        let count = |a: &String, b: &String| {
            calls.fetch_add(1, Relaxed);
            a.cmp(b)
        };
        Registry::load()
            .unwrap()
            .sort(label)
            .unwrap()
            .run::<Observed<String>>(&mut v.to_vec(), &count);
        format!("{:.1}", calls.into_inner() as f64 / v.len() as f64)
    };
    ["powersort", "quickxsort", "quickxsort-frugal"].map(each).join(" | ")
}

fn times<T: Ord>(n: usize, source: Source<T>) -> String {
    let compare = |a: &T, b: &T| -> Ordering { a.cmp(b) };
    let (ratios, _) = ratios(
        n,
        source,
        &[&|v| v.sort_unstable(), &quickxsort::sort, &|v| quickxsort::sort_by(v, compare), &|v| {
            v.sort()
        }],
    );
    Vec::from_iter(ratios[1..].iter().map(|ratio| format!("{ratio:.2}"))).join(" | ")
}

pub(crate) fn table() {
    let columns = [
        "CPython",
        "`sort_by`",
        "`frugal`",
        "strings: `sort`",
        "`sort_by`",
        "std's `sort`",
        "`u32`: `sort`",
        "`sort_by`",
        "std's `sort`",
    ];
    header("input", &columns);
    for (name, lines) in [("word list", files::words()), ("file paths", files::paths())] {
        println!(
            "| {name} | {} | {} | | | |",
            counts(&lines),
            times(lines.len(), &|_, _| lines.clone())
        );
    }
    let replaced = [1000, 10_000, 50_000].map(Pattern::Replaced);
    let others = [
        Pattern::Jitter(8),
        Pattern::Jitter(100),
        Pattern::Runs(10),
        Pattern::Runs(100),
        Pattern::ReversedTies,
        Pattern::Random,
    ];
    for pattern in replaced.into_iter().chain(others) {
        let strings = shaped(pattern, |key| format!("{key:010}"));
        let counts = counts(&strings(&mut Pcg64::seed_from_u64(1), N));
        println!(
            "| `{pattern}` | {counts} | {} | {} |",
            times(N, &strings),
            times(N, &shaped(pattern, |key| key))
        );
    }
}
