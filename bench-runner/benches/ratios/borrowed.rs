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
use crate::pairs::{Table, random, shaped};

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
        table.row(
            &row("sort_by_key", "records by a `&str`"),
            &shuffled(pool, |key| record(&*key.leak())),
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

pub(crate) fn stable_shapes() {
    use Pattern::*;
    let table = Table::new("stable call | input", LENGTHS);
    let mut words = files::words();
    words.sort();
    let spread = |key: u32| u64::from(key) * 1_000_003;
    for shape in [
        Random,
        Sorted,
        Runs(2),
        Runs(8),
        Replaced(10_000),
        Few(2),
        Few(10),
        Few(100),
        Dominant(88),
    ] {
        let row = |call: &str| format!("{call} | `{shape}`");
        let numbered = shaped(shape, |key| [spread(key); 2]);
        table.row(&row("`sort_by_key`, `u64`"), &numbered, &|v| v.sort_by_key(|x| x[0]), &|v| {
            stable::sort_by_key(v, |x| x[0])
        });
        table.row(&row("`sort_by_ref`, `u64`"), &numbered, &|v| v.sort_by_key(|x| x[0]), &|v| {
            stable::sort_by_ref(v, |x| &x[0])
        });
        let named =
            shaped(shape, |key| format!("{} {}", words[key as usize / 10 % words.len()], key % 10));
        table.row(&row("`sort`, `String`"), &named, &|v| v.sort(), &stable::sort);
    }
}
