//! Elements that point to their keys, in numbers that outgrow the cache.

use std::cmp::Ordering;
use std::time::Instant;

use quickxsort_core::registry::Pattern;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::files;
use crate::pairs::{Sort, header, median};

const LENGTHS: [usize; 3] = [100_000, 1_000_000, 10_000_000];

/// Our time over theirs. After each sort, `unsort` puts the same allocations back in the same order, or
/// the state of the heap would decide the race.
fn ratio<T>(v: &mut Vec<T>, unsort: &dyn Fn(&mut Vec<T>), sorts: [Sort<T>; 2]) -> String {
    let rounds = if v.len() > 1_000_000 { 1 } else { 5 };
    let mut time = |sort: Sort<T>| {
        unsort(v);
        let start = Instant::now();
        sort(v);
        start.elapsed().as_secs_f64()
    };
    format!("{:.2}", median((0..rounds).map(|_| time(sorts[1]) / time(sorts[0])).collect()))
}

fn row<T>(name: &str, new: impl Fn(u64) -> T, theirs: Sort<T>, ours: Sort<T>) {
    let cells = LENGTHS.map(|n| {
        let mut rng = Pcg64::seed_from_u64(1);
        let mut v = Vec::from_iter((0..n).map(|_| new(rng.random())));
        ratio(&mut v, &|v| v.shuffle(&mut Pcg64::seed_from_u64(2)), [theirs, ours])
    });
    println!("| {name} | {} |", cells.join(" | "));
}

fn by<T>(name: &str, new: impl Fn(u64) -> T, compare: impl Fn(&T, &T) -> Ordering + Copy) {
    let ours = &|v: &mut [T]| quickxsort::sort_by(v, compare);
    row(&format!("`sort_by` | {name}"), new, &|v| v.sort_unstable_by(compare), ours);
}

struct Person {
    name: String,
    place: [i32; 2],
}

pub(crate) fn shuffled() {
    header("call | elements", &LENGTHS.map(|n| format!("n = {n}")));
    let (words, paths) = (files::words(), files::paths());
    let pick = |strings: &[String], bits: u64| strings[bits as usize % strings.len()].clone();
    let two_words = |bits: u64| format!("{} {}", pick(&words, bits), pick(&words, bits >> 32));
    let url = |bits: u64| {
        let (section, page) = (pick(&words, bits % 50 * 1000), pick(&words, bits >> 32));
        format!("https://www.example.org/wiki/articles/{section}/{page}")
    };
    let person =
        |bits: u64| Person { name: two_words(bits), place: [bits as i32, (bits >> 32) as i32] };
    let strings: [(&str, &dyn Fn(u64) -> String); 4] = [
        ("words", &|bits| pick(&words, bits)),
        ("pairs of words", &two_words),
        ("file paths", &|bits| pick(&paths, bits)),
        ("URLs", &url),
    ];
    for (name, new) in strings {
        row(&format!("`sort` | {name}"), new, &|v| v.sort_unstable(), &quickxsort::sort);
    }
    row(
        "`sort_by_bytes` | records by a name",
        person,
        &|v| v.sort_unstable_by(|a, b| a.name.cmp(&b.name)),
        &|v| quickxsort::sort_by_bytes(v, |x| x.name.as_bytes()),
    );
    by("`String`", two_words, |a, b| a.cmp(b));
    by("`Box`", |bits| Box::new([bits; 8]), |a, b| a[0].cmp(&b[0]));
    let records =
        Vec::from_iter((0..10_000_000u64).map(|i| [i.wrapping_mul(0x9e37_79b9_7f4a_7c15); 4]));
    by("`&T`", |bits| &records[bits as usize % records.len()], |a, b| a[0].cmp(&b[0]));
    by("`Vec<u32>`", |bits| vec![bits as u32 % 1000, (bits >> 32) as u32, 0], |a, b| a.cmp(b));
    by("records by a `String`", person, |a, b| a.name.cmp(&b.name));
    row(
        "`sort_by_key` | `Box`",
        |bits| Box::new([bits; 8]),
        &|v: &mut [Box<[u64; 8]>]| v.sort_unstable_by_key(|x| x[0]),
        &|v| quickxsort::sort_by_key(v, |x| x[0]),
    );
    row(
        "`select_nth_by` | `String`",
        two_words,
        &|v| _ = v.select_nth_unstable_by(v.len() / 2, |a, b| a.cmp(b)),
        &|v| _ = quickxsort::select_nth_by(v, v.len() / 2, |a, b| a.cmp(b)),
    );
    by("records by a field, with an ignored `String`", person, |a, b| a.place[0].cmp(&b.place[0]));
    let distance = |x: &Person| x.place[0].abs_diff(x.place[1]);
    by("the same, by a computed key", person, |a, b| distance(a).cmp(&distance(b)));
}

/// Strings that lie in memory in the order of the input, as if just read.
pub(crate) fn nearly_sorted() {
    header("strings", &["`sort_by`", "`sort`"]);
    const N: usize = 1_000_000;
    let mut rng = Pcg64::seed_from_u64(1);
    let mut outliers = Pattern::Jitter(8).keys(N, |bound| rng.random_range(0..bound));
    (0..N / 50).for_each(|_| outliers[rng.random_range(0..N)] = rng.random_range(0..N as u32));
    let runs = Pattern::Runs(100).keys(N, |bound| rng.random_range(0..bound));
    let digits = |keys: Vec<u32>| Vec::from_iter(keys.iter().map(|key| format!("{key:010}")));
    let inputs = [
        ("jitter with outliers", digits(outliers)),
        ("100 runs", digits(runs)),
        ("file paths", files::paths()),
    ];
    for (name, mut v) in inputs {
        let mut places = Vec::from_iter(0..v.len());
        places.sort_by_key(|&place| &v[place]);
        v.sort();
        let unsort = |v: &mut Vec<String>| {
            let mut input = vec![String::new(); v.len()];
            v.drain(..).zip(&places).for_each(|(string, &place)| input[place] = string);
            *v = input;
        };
        let theirs = &|v: &mut [String]| v.sort_unstable();
        let by = ratio(&mut v, &unsort, [theirs, &|v| quickxsort::sort_by(v, |a, b| a.cmp(b))]);
        println!("| {name} | {by} | {} |", ratio(&mut v, &unsort, [theirs, &quickxsort::sort]));
    }
}
