//! The entry points and elements, each beside its counterpart in the standard library.

use std::cmp::Ordering;
use std::hint::black_box;

use crate::shapes::Batch;
use crate::timing::{Cell, each, time};

type Timer = Box<dyn Fn(&Batch) -> Cell>;

pub(crate) struct Call {
    pub(crate) name: String,
    /// Whether it is timed on the shape of this name, if the shortest slice has this length.
    pub(crate) suits: fn(&str, usize) -> bool,
    /// `None` if it is not [built](is_built).
    pub(crate) time: Option<Timer>,
}

impl Call {
    /// The same call, on slices that have the ranks which it wants.
    fn at_least<const LEN: usize>(self) -> Self {
        Self { suits: |_, shortest| shortest >= LEN, ..self }
    }
}

/// Whether the call of this name is compiled. `against.sh` keeps its build short by giving the start of a name.
const fn is_built(name: &str) -> bool {
    let Some(start) = option_env!("SWEEP_CALL") else { return true };
    let (name, start, mut i) = (name.as_bytes(), start.as_bytes(), 0);
    while i < start.len() && i < name.len() && name[i] == start[i] {
        i += 1;
    }
    i == start.len()
}

/// What our call is held against: the standard library's; or, for `against.sh`, the same call in another revision.
macro_rules! rival {
    ($theirs:expr, $ours:expr) => {{
        #[cfg(not(against))]
        let _ = $theirs;
        #[cfg(against)]
        let _ = {
            use released as quickxsort;
            $ours
        };
    }};
}

/// A call on the elements that `$new` makes of each key; or, after `&`, on references to those.
macro_rules! call {
    ($call:literal, $element:literal, &$new:expr, $($sorts:tt)+) => {
        call!(@ $call, $element, |keys| {
            let owned = Vec::from_iter(keys.iter().copied().map($new));
            let input = Vec::from_iter(owned.iter().map(|x| &**x));
        } input, $($sorts)+)
    };
    ($call:literal, $element:literal, $new:expr, $($sorts:tt)+) => {
        call!(@ $call, $element, |keys| {
            let input = Vec::from_iter(keys.iter().copied().map($new));
        } input, $($sorts)+)
    };
    (@ $call:literal, $element:literal, |$keys:ident| { $($make:tt)+ } $input:ident,
     |$v:ident| $theirs:expr, $ours:expr) => {
        Call {
            name: format!("{} | {}", $call, $element),
            suits: |_, _| true,
            time: match const { is_built(concat!($call, " | ", $element)) } {
                false => None,
                true => Some(Box::new(|Batch { keys: $keys, lengths }| {
                    $($make)+
                    time(&$input, lengths, [
                        &|v, lengths| each(v, lengths, |$v| rival!($theirs, $ours)),
                        &|v, lengths| each(v, lengths, |$v| _ = $ours),
                    ])
                })),
            },
        }
    };
}

macro_rules! sort {
    ($($element:tt)+) => {
        call!("sort", $($element)+, |v| v.sort_unstable(), quickxsort::sort(v))
    };
}

macro_rules! sort_by {
    ($by:expr; $($element:tt)+) => {
        call!("sort_by", $($element)+, |v| v.sort_unstable_by($by), quickxsort::sort_by(v, $by))
    };
}

macro_rules! sort_by_key {
    ($key:expr; $($element:tt)+) => {
        call!("sort_by_key", $($element)+, |v| v.sort_unstable_by_key($key), quickxsort::sort_by_key(v, $key))
    };
}

macro_rules! by_ref {
    ($theirs:ident, $($ours:ident)::+, |$x:ident| $key:expr; $call:literal, $($element:tt)+) => {
        call!($call, $($element)+, |v| v.$theirs(|a, b| Ord::cmp({ let $x = a; $key }, { let $x = b; $key })), quickxsort::$($ours)::+(v, |$x| $key))
    };
}

macro_rules! stable_sort {
    ($($element:tt)+) => {
        call!("stable::sort", $($element)+, |v| v.sort(), quickxsort::stable::sort(v))
    };
}

/// `stable::sort_by_key` on pairs, against either call that it replaces.
macro_rules! stable_pairs {
    ($theirs:ident, $call:literal, $element:literal, $key:expr) => {
        call!($call, $element, pair, |v| v.$theirs($key), quickxsort::stable::sort_by_key(v, $key))
    };
}

macro_rules! select_nth {
    ($($element:tt)+) => {
        call!("select_nth", $($element)+, |v| v.select_nth_unstable(v.len() / 2), quickxsort::select_nth(v, v.len() / 2))
            .at_least::<1>()
    };
}

macro_rules! select_nth_by {
    ($by:expr; $($element:tt)+) => {
        call!("select_nth_by", $($element)+, |v| v.select_nth_unstable_by(v.len() / 2, $by), quickxsort::select_nth_by(v, v.len() / 2, $by))
            .at_least::<1>()
    };
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Id(u32);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Token {
    Start,
    Number(u32),
    Name(u32),
}

fn token(key: u32) -> Token {
    match key >> 28 {
        0 => Token::Start,
        1..8 => Token::Number(key),
        _ => Token::Name(key),
    }
}

fn record<const WORDS: usize>(key: u32) -> [u64; WORDS] {
    [wide(key); WORDS]
}

fn wide(key: u32) -> u64 {
    u64::from(key) << 32 | u64::from(key.wrapping_mul(0x9e37_79b9))
}

fn pair(key: u32) -> (u64, u64) {
    (key.into(), wide(key))
}

fn float(key: u32) -> f32 {
    key as f32 - 2e9
}

fn digits(key: u32) -> String {
    format!("{key:010}")
}

fn url(key: u32) -> String {
    format!("https://example.org/wiki/{:02}/articles/{key:010}", key >> 27)
}

fn path(key: u32) -> std::path::PathBuf {
    format!("/usr/share/{:02}/lib-{:04}/{key:010}.rs", key >> 27, key >> 20).into()
}

/// A record of 64 bytes, whose key has 32.
fn hashed(key: u32) -> ([u8; 32], [u64; 4]) {
    (std::array::from_fn(|i| wide(key).to_be_bytes()[i % 8]), record(key))
}

fn by_hash<R>(a: &([u8; 32], R), b: &([u8; 32], R)) -> Ordering {
    a.0.cmp(&b.0)
}

fn by_value(a: &f32, b: &f32) -> Ordering {
    a.partial_cmp(b).unwrap()
}

fn by_first<const N: usize>(a: &[u64; N], b: &[u64; N]) -> Ordering {
    a[0].cmp(&b[0])
}

fn quartiles(v: &mut [u32]) {
    let half = v.len() / 2;
    let (before, _, after) = v.select_nth_unstable(half);
    before.select_nth_unstable(half / 2);
    after.select_nth_unstable(half / 2);
}

/// A stable argsort with the standard library alone.
fn by_pairs(v: &[u64]) -> Vec<usize> {
    let mut pairs = Vec::from_iter(v.iter().copied().zip(0..));
    pairs.sort_by_key(|pair| pair.0);
    pairs.into_iter().map(|pair| pair.1).collect()
}

/// The other way to write one, which is the faster on short slices.
fn by_indices(v: &[[u64; 3]]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..v.len());
    order.sort_by_key(|&i| v[i][0]);
    order
}

pub(crate) fn all() -> Vec<Call> {
    let calls = in_5165738().into_iter();
    #[cfg(not(lacks_lent_keys))]
    let calls = calls.chain(with_lent_keys());
    calls.collect()
}

/// The calls that came after the release 5165738.
#[cfg(not(lacks_lent_keys))]
fn with_lent_keys() -> Vec<Call> {
    vec![
        by_ref!(sort_unstable_by, sort_by_ref, |x| *x; "sort_by_ref", "digits", &digits),
        by_ref!(sort_unstable_by, sort_by_ref, |x| &x[0]; "sort_by_ref", "24 bytes", record::<3>),
        by_ref!(sort_by, stable::sort_by_ref, |x| &x[0]; "stable::sort_by_ref", "24 bytes", record::<3>),
        by_ref!(sort_by, stable::sort_by_ref, |x| *x; "stable::sort_by_ref", "paths", &path),
        stable_sort!("u32", |key| key),
        stable_sort!("digits", &digits),
        stable_sort!("an enum", token),
    ]
}

fn in_5165738() -> Vec<Call> {
    vec![
        sort!("u8", |key| (key >> 24) as u8),
        sort!("u32", |key| key),
        sort!("u64", wide),
        sort!("(u32, u64)", |key| (key >> 24, wide(key))),
        sort!("digits", &digits),
        sort!("URLs", &url),
        call!(
            "sort_floats",
            "f32",
            float,
            |v| v.sort_unstable_by(f32::total_cmp),
            quickxsort::sort_floats(v)
        ),
        sort_by!(u32::cmp; "u32", |key| key),
        sort_by!(by_value; "f32", float),
        sort_by!(|a, b| a[0].cmp(&b[0]); "12 bytes", |key| [key; 3]),
        sort_by!(by_first; "24 bytes", record::<3>),
        sort_by!(by_first; "160 bytes", record::<20>),
        sort_by!(by_hash; "64 bytes by 32", hashed),
        sort_by!(|a, b| by_first(a, b); "references", &|key| Box::new(record::<5>(key))),
        sort_by!(|a, b| a.cmp(b); "digits", &digits),
        sort_by_key!(|x| x[0]; "8 bytes", |key| [key; 2]),
        sort_by_key!(|x| x[0]; "24 bytes", record::<3>),
        sort_by_key!(|x| (x[0], x[1]); "16 bytes by a pair", |key| [key >> 24, key, 0, 0]),
        sort_by_key!(|x| x.0; "64 bytes by 32", hashed),
        select_nth!("u8", |key| (key >> 24) as u8),
        select_nth!("u64", wide),
        select_nth!("digits", &digits),
        select_nth_by!(by_value; "f32", float),
        select_nth_by!(by_first; "24 bytes", record::<3>),
        call!(
            "select_nth_by_key",
            "24 bytes",
            record::<3>,
            |v| v.select_nth_unstable_by_key(v.len() / 4, |x| x[0]),
            quickxsort::select_nth_by_key(v, v.len() / 4, |x| x[0])
        )
        .at_least::<1>(),
        call!(
            "partial_sort_by",
            "24 bytes, first 10",
            record::<3>,
            |v| v.select_nth_unstable_by(9, by_first).0.sort_unstable_by(by_first),
            quickxsort::partial_sort_by(v, ..10, by_first)
        )
        .at_least::<10>(),
        sort!("Reverse<u32>", std::cmp::Reverse),
        sort!("(u64, u64)", |key| (u64::from(key >> 24), wide(key))),
        sort!("[u8; 32]", |key| hashed(key).0),
        call!(
            "sort_by_key",
            "16 bytes by a packed float",
            |key| (float(key), 0u64),
            |v| v.sort_unstable_by(|a, b| a.0.total_cmp(&b.0)),
            quickxsort::sort_by_key(v, |x| quickxsort::pack(x.0))
        ),
        call!(
            "select_nth_floats",
            "f32",
            float,
            |v| v.select_nth_unstable_by(v.len() / 2, f32::total_cmp),
            quickxsort::select_nth_floats(v, v.len() / 2)
        )
        .at_least::<1>(),
        call!("select_ranks", "u32, quartiles", |key| key, |v| quartiles(v), {
            let half = v.len() / 2;
            quickxsort::select_ranks(v, &[half / 2, half, half + 1 + half / 2]);
        })
        .at_least::<11>(),
        call!(
            "argsort",
            "u64",
            wide,
            |v| black_box(by_pairs(v)),
            black_box(quickxsort::argsort(v))
        ),
        call!(
            "stable::sort_by_key",
            "24 bytes",
            record::<3>,
            |v| v.sort_by_key(|x| x[0]),
            quickxsort::stable::sort_by_key(v, |x| x[0])
        ),
        sort!("a newtype of u32", Id),
        sort!("an enum", token),
        sort_by_key!(|x| x[0]; "56 bytes", record::<7>),
        sort_by_key!(|&x| f64::from(x).ln().to_bits(); "u32 by its logarithm", |key| key),
        call!(
            "sort_by_bytes",
            "24 bytes by digits",
            |key| (<[u8; 10]>::try_from(digits(key).as_bytes()).unwrap(), 0u64),
            |v| v.sort_unstable_by(|a, b| a.0[..].cmp(&b.0)),
            quickxsort::sort_by_bytes(v, |x| &x.0)
        ),
        call!(
            "try_sort_by",
            "f32",
            float,
            |v| v.sort_unstable_by(by_value),
            quickxsort::try_sort_by(v, |a, b| a.partial_cmp(b).ok_or(())).unwrap()
        ),
        call!(
            "stable::sort_by_key",
            "8 bytes",
            |key| [key; 2],
            |v| v.sort_by_key(|x| x[0]),
            quickxsort::stable::sort_by_key(v, |x| x[0])
        ),
        stable_pairs!(sort_by_key, "stable::sort_by_key", "pairs by one field", |x| x.0),
        stable_pairs!(sort_by_key, "stable::sort_by_key", "pairs by both", |&x| x),
        stable_pairs!(
            sort_by_cached_key,
            "stable::sort_by_key, cached",
            "pairs by one field",
            |x| x.0
        ),
        stable_pairs!(sort_by_cached_key, "stable::sort_by_key, cached", "pairs by both", |&x| x),
        call!(
            "stable::sort_by_bytes",
            "digits",
            &digits,
            |v| v.sort(),
            quickxsort::stable::sort_by_bytes(v, |x| x.as_bytes())
        ),
        call!(
            "argsort_by_key",
            "24 bytes",
            record::<3>,
            |v| black_box(by_indices(v)),
            black_box(quickxsort::argsort_by_key(v, |x| x[0]))
        ),
        sort!("paths", &path),
        sort_by_key!(|x| *x; "digits", &digits),
        // On longer slices this would time the threads.
        Call {
            suits: |_, shortest| shortest <= 50,
            ..call!(
                "par::sort_by",
                "24 bytes",
                record::<3>,
                |v| v.sort_unstable_by(by_first),
                quickxsort::par::sort_by(v, by_first)
            )
        },
        // Those who join two sorted lists are told to use the stable sort.
        Call {
            suits: |shape, _| shape == "runs:2",
            ..call!(
                "sort_by, over the stable sort",
                "64 bytes by 32",
                hashed,
                |v| v.sort_by(by_hash),
                quickxsort::sort_by(v, by_hash)
            )
        },
    ]
}
