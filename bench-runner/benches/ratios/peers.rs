//! Integers of each span, beside three radix sorts, which allocate.

use voracious_radix_sort::{RadixSort, Radixable};

use crate::pairs::{Sort, header, random, ratios};

const LENGTHS: [usize; 5] = [1000, 10_000, 100_000, 1_000_000, 10_000_000];
const RADIX_SORTS: [&str; 3] = ["t", "b", "v"];

/// A further peer for each width.
pub(crate) type Others<'a> = (Sort<'a, u16>, Sort<'a, u32>, Sort<'a, u64>);

/// Each cell has our time, that of the `other` peer, and that of the fastest radix sort with its initial. Ours is
/// bold where it is not the least.
fn row<T>(name: &str, new: impl Fn(u64) -> T, other: Option<Sort<T>>)
where
    T: Ord
        + Copy
        + turbosort::SortableKey
        + brainsort::Key
        + Radixable<T>
        + voracious_radix_sort::RadixKey,
{
    let mut sorts: Vec<Sort<T>> =
        vec![&|v| v.sort_unstable(), &quickxsort::sort, &turbosort::sort, &brainsort::sort, &|v| {
            v.voracious_sort()
        }];
    sorts.extend(other);
    let cells = LENGTHS.map(|n| {
        let times = ratios(n, &random(&new), &sorts).0;
        let (ours, (radix, other)) = (times[1], times[2..].split_at(RADIX_SORTS.len()));
        let (best, initial) =
            radix.iter().zip(RADIX_SORTS).min_by(|a, b| a.0.total_cmp(b.0)).unwrap();
        let mark = if times[2..].iter().any(|&time| time < ours) { "**" } else { "" };
        let other = String::from_iter(other.iter().map(|time| format!("{time:.2}, ")));
        format!("{mark}{ours:.2}{mark}, {other}{best:.2} {initial}")
    });
    println!("| {name} | {} |", cells.join(" | "));
}

pub(crate) fn table(others: Option<Others>) {
    header("keys", &LENGTHS.map(|n| format!("n = {n}")));
    let name = |integer: &str, bits: u32| format!("`{integer}`, {bits} bits");
    for bits in [8, 16] {
        row(&name("u16", bits), |x| (x >> (64 - bits)) as u16, others.map(|sorts| sorts.0));
    }
    for bits in [8, 16, 24, 32] {
        row(&name("u32", bits), |x| (x >> (64 - bits)) as u32, others.map(|sorts| sorts.1));
    }
    let longs = others.map(|sorts| sorts.2);
    for bits in [8, 16, 22, 32, 48, 64] {
        row(&name("u64", bits), |x| x >> (64 - bits), longs);
    }
    let with_sentinels =
        |x: u64| if x.is_multiple_of(100) { u64::MAX } else { (1 << 50) + (x >> 34) };
    row("`u64`, 30 bits, 1% `MAX`", with_sentinels, longs);
}
