//! What programs sort: records by a field that is borrowed, paths, and stably. The keys are real.

use std::borrow::Cow;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use quickxsort::stable;
use quickxsort_core::registry::Pattern;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::files;
use crate::pairs::{Sort, Source, Table, header, random, ratios, shaped};

const LENGTHS: &[usize] = &[100, 1000, 10_000, 100_000, 1_000_000];

/// A key, and two more words.
type Record<K> = (K, [u64; 2]);

fn record<K>(key: K) -> Record<K> {
    (key, [0; 2])
}

/// Different keys of `pool`, which are shuffled after they are allocated. If the pool has too few, `again` makes
/// its further copies differ.
fn shuffled<T>(
    (pool, again): &Pool,
    new: impl Fn(String) -> T,
) -> impl Fn(&mut Pcg64, usize) -> Vec<T> {
    move |rng, n| {
        let start = rng.random_range(0..pool.len());
        let key = |i: usize| match (&pool[(start + i) % pool.len()], i / pool.len()) {
            (key, 0) => key.clone(),
            (key, copy) => again(key, copy),
        };
        let mut v = Vec::from_iter((0..n).map(key).map(&new));
        v.shuffle(rng);
        v
    }
}

type Pool = (Vec<String>, fn(&str, usize) -> String);

fn pools() -> [Pool; 2] {
    let mut pools: [Pool; 2] = [
        (files::words(), |word, copy| format!("{word} {copy}")),
        (files::paths(), |path, copy| format!("/mnt/{copy}{path}")),
    ];
    let rng = &mut Pcg64::seed_from_u64(1);
    pools.iter_mut().for_each(|pool| pool.0.shuffle(rng));
    pools
}

pub(crate) fn real_keys() {
    let ([words, paths], table) = (&pools(), Table::new("call | keys", LENGTHS));
    let owned = &shuffled(paths, PathBuf::from);
    table.row("`sort` | `PathBuf`", owned, &|v| v.sort_unstable(), &quickxsort::sort);
    table.row(
        "`stable::sort_by_ref` | records by a `PathBuf`",
        &shuffled(paths, |path| record(PathBuf::from(path))),
        &|v| v.sort_by(|a, b| a.0.cmp(&b.0)),
        &|v| stable::sort_by_ref(v, |x| &x.0),
    );
    for (name, pool) in [("words", words), ("paths", paths)] {
        let row = |call: &str, keys: &str| format!("`{call}` | {name}: {keys}");
        table.row(
            &row("sort_by_ref", "records by a `String`"),
            &shuffled(pool, record),
            &|v| v.sort_unstable_by(|a, b| a.0.cmp(&b.0)),
            &|v| quickxsort::sort_by_ref(v, |x| &x.0),
        );
        let lent =
            shuffled(pool, |key| key)(&mut Pcg64::seed_from_u64(1), LENGTHS[LENGTHS.len() - 1]);
        table.row(
            &row("sort_by_key", "records by a `&str`"),
            &|rng, n| {
                lent[rng.random_range(0..=lent.len() - n)..][..n]
                    .iter()
                    .map(|key| record(&**key))
                    .collect()
            },
            &|v| v.sort_unstable_by_key(|x| x.0),
            &|v| quickxsort::sort_by_key(v, |x| x.0),
        );
        let (shared, cows) = (shuffled(pool, Arc::<str>::from), shuffled(pool, Cow::<str>::Owned));
        table.row(&row("sort", "`Arc<str>`"), &shared, &|v| v.sort_unstable(), &quickxsort::sort);
        table.row(&row("sort", "`Cow<str>`"), &cows, &|v| v.sort_unstable(), &quickxsort::sort);
        let (text, native) = (shuffled(pool, |key| key), shuffled(pool, OsString::from));
        table.row(&row("stable::sort", "`String`"), &text, &|v| v.sort(), &stable::sort);
        table.row(&row("stable::sort", "`OsString`"), &native, &|v| v.sort(), &stable::sort);
    }
    table.row(
        "`sort_by_ref` | records by a `Vec<u32>`",
        &random(|bits| record(vec![bits as u32 % 100, (bits >> 32) as u32])),
        &|v| v.sort_unstable_by(|a, b| a.0.cmp(&b.0)),
        &|v| quickxsort::sort_by_ref(v, |x| &x.0),
    );
    table.row(
        "`sort_by_ref` | records by a `u64`",
        &random(record),
        &|v| v.sort_unstable_by_key(|x| x.0),
        &|v| quickxsort::sort_by_ref(v, |x| &x.0),
    );
    let unknown = random(|bits| (bits as u16, bits >> 16));
    table.row("`stable::sort` | `(u16, u64)`", &unknown, &|v| v.sort(), &stable::sort);
}

/// The least and the greatest ratio from n = 1000 on, and the most that ours takes longer, in ns an element.
fn range<T>(source: Source<T>, theirs: Sort<T>, ours: Sort<T>) -> String {
    let (mut least, mut greatest, mut extra) = (f64::MAX, 0.0, 0.0);
    for &n in &LENGTHS[1..] {
        let (times, theirs) = ratios(n, source, &[theirs, ours]);
        (least, greatest) = (times[1].min(least), times[1].max(greatest));
        extra = ((times[1] - 1.0) * theirs).max(extra);
    }
    let extra = if greatest > 1.15 { format!(" (+{extra:.1} ns)") } else { String::new() };
    format!("{least:.2} to {greatest:.2}{extra}")
}

pub(crate) fn stable_shapes() {
    use Pattern::*;
    header(
        "input",
        &[
            "`sort_by_key`, 8 bytes",
            "16 bytes",
            "48 bytes",
            "pairs by both fields",
            "those, over `sort_by_cached_key`",
            "`sort_by_ref`, 16 bytes",
            "`sort`, `String`",
        ],
    );
    let mut words = files::words();
    words.sort();
    let spread = |key: u32| u64::from(key) * 1_000_003;
    let name = |key: u32| format!("{} {}", words[key as usize / 10 % words.len()], key % 10);
    fn by_key<K: Ord + Copy, const N: usize>(source: Source<[K; N]>) -> String {
        range(source, &|v| v.sort_by_key(|x| x[0]), &|v| stable::sort_by_key(v, |x| x[0]))
    }
    for shape in [Random, Sorted, Runs(2), Runs(8), Few(2), Few(10), Few(100), Dominant(88)] {
        let pairs = shaped(shape, |key| [spread(key); 2]);
        let fields = shaped(shape, |key| (u64::from(key), spread(key)));
        let by_both = &|v: &mut [(u64, u64)]| stable::sort_by_key(v, |&x| x);
        let cells = [
            by_key(&shaped(shape, |key| [key.wrapping_mul(4093); 2])),
            by_key(&pairs),
            by_key(&shaped(shape, |key| [spread(key); 6])),
            range(&fields, &|v| v.sort_by_key(|&x| x), by_both),
            range(&fields, &|v| v.sort_by_cached_key(|&x| x), by_both),
            range(&pairs, &|v| v.sort_by_key(|x| x[0]), &|v| stable::sort_by_ref(v, |x| &x[0])),
            range(&shaped(shape, name), &|v| v.sort(), &stable::sort),
        ];
        println!("| `{shape}` | {} |", cells.join(" | "));
    }
}
