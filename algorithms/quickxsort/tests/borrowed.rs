//! Keys that are lent, paths, and the stable sorts give what the standard library gives.

use std::borrow::Cow;
use std::cell::Cell;
use std::cmp::Reverse;
use std::ffi::{OsStr, OsString};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort::{pack, sort_by_ref, stable};
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

fn keys(pattern: Pattern, n: usize) -> Vec<u32> {
    let mut rng = Rng::new(1);
    pattern.keys(n, |bound| rng.below(bound))
}

/// Sorts records that lend `keys`, in both ways.
fn check_lent<'a, K: Ord + ?Sized + 'a>(keys: impl IntoIterator<Item = &'a K>) {
    let input = Vec::from_iter(keys.into_iter().zip(0..));
    let [mut expected, mut stably, mut unstably] = [(); 3].map(|()| input.clone());
    expected.sort();
    stable::sort_by_ref(&mut stably, |x| x.0);
    assert!(stably == expected, "n = {}", input.len());
    sort_by_ref(&mut unstably, |x| x.0);
    unstably.chunk_by_mut(|a, b| a.0 == b.0).for_each(<[_]>::sort);
    assert!(unstably == expected, "n = {}", input.len());
}

/// Sorts `keys` as elements, as lent keys, and as keys that a function returns.
fn check<K: Ord + Clone>(keys: impl IntoIterator<Item = K>) {
    let keys = Vec::from_iter(keys);
    check_lent(&keys);
    let mut expected = Vec::from_iter(0..keys.len());
    let [mut stably, mut unstably] = [(); 2].map(|()| expected.clone());
    expected.sort_by_key(|&i| &keys[i]);
    stable::sort_by_key(&mut stably, |&i| keys[i].clone());
    assert!(stably == expected && quickxsort::argsort(&keys) == expected);
    quickxsort::sort_by_key(&mut unstably, |&i| keys[i].clone());
    unstably.chunk_by_mut(|&a, &b| keys[a] == keys[b]).for_each(<[_]>::sort);
    assert!(unstably == expected);
    for sort in [quickxsort::sort, stable::sort] {
        let mut v = keys.clone();
        sort(&mut v);
        assert!(v.iter().eq(expected.iter().map(|&i| &keys[i])));
    }
}

/// Lengths on either side of the short sort, the tally, a leaf, and prefetching.
const LENGTHS: [usize; 8] = [0, 2, 20, 21, 70, 511, 512, 2500];

#[test]
fn every_kind_of_key_on_every_pattern() {
    let more = [Pattern::Few(3), Pattern::Few(100), Pattern::Runs(4)];
    for n in LENGTHS {
        for &pattern in Pattern::ALL.iter().chain(&more) {
            let input = keys(pattern, n);
            let each = || input.iter().map(|key| key / 2);
            let names = Vec::from_iter(each().map(|key| format!("items/{}-é/{key}", key % 7)));
            check(each().map(|key| 300 - i64::from(key)));
            check(names.iter().cloned());
            check(names.iter().map(PathBuf::from));
            check_lent(names.iter().map(String::as_str));
            check_lent(names.iter().map(Path::new));
            check_lent(&Vec::from_iter(
                each().map(|key| pack((key % 3, Reverse(u64::from(key)), key))),
            ));
            check_lent(&Vec::from_iter(each().map(|key| vec![key % 3, key])));
        }
    }
}

#[test]
fn every_holder_of_a_string_or_a_path() {
    macro_rules! holders {
        ($($unsized:ty: $of:expr),+) => {$(
            let names = Vec::from_iter(keys(Pattern::Zipf, 2500).into_iter().map(|key| match key % 3 {
                0 => format!("a/{key}"),
                1 => format!("a-{key}"),
                _ => format!("a//{}/", key - 2),
            }));
            let each = || names.iter().map(String::as_str).map($of);
            check_lent::<$unsized>(each());
            check_lent(&Vec::from_iter(each()));
            check_lent(&Vec::from_iter(each().map(<$unsized>::to_owned)));
            check_lent(&Vec::from_iter(each().map(Box::<$unsized>::from)));
            check_lent(&Vec::from_iter(each().map(Rc::<$unsized>::from)));
            check_lent(&Vec::from_iter(each().map(Arc::<$unsized>::from)));
            check_lent(&Vec::from_iter(each().map(Cow::Borrowed)));
        )+};
    }
    holders!(str: |x| x, Path: Path::new);
    let names = Vec::from_iter(keys(Pattern::Zipf, 2500).into_iter().map(|key| key.to_string()));
    check(names.iter().map(String::as_str));
    check(names.iter().map(OsString::from));
    check(names.iter().map(|name| Arc::<str>::from(&**name)));
    check_lent(names.iter().map(OsStr::new));
    check_lent(names.iter().map(String::as_bytes));
}

#[test]
fn equal_strings_keep_their_order() {
    for n in LENGTHS {
        let mut v =
            Vec::from_iter(keys(Pattern::Few(40), n).into_iter().map(|key| key.to_string()));
        let mut expected = Vec::from_iter(v.iter().map(|name| (name.clone(), name.as_ptr())));
        expected.sort_by(|a, b| a.0.cmp(&b.0));
        stable::sort(&mut v);
        assert!(v.iter().map(|name| name.as_ptr()).eq(expected.iter().map(|x| x.1)));
    }
}

#[test]
fn known_keys_are_asked_for_once_in_a_leaf() {
    fn calls<K: Ord>(new: fn(u32) -> K) -> usize {
        let (mut v, mut calls) =
            (Vec::from_iter(keys(Pattern::Random, 1000).into_iter().map(new)), 0);
        sort_by_ref(&mut v, |x| {
            calls += 1;
            x
        });
        assert!(v.is_sorted());
        calls
    }
    let known = [
        calls(|key| key),
        calls(|key| Rc::<str>::from(key.to_string())),
        calls(|key| OsString::from(key.to_string())),
    ];
    assert!(calls(Some) > 15_000);
    assert!(known.iter().all(|&calls| calls < 1200), "{known:?}");
}

/// Sorts records by the key that `choose` picks of their two, and checks that each record and write survives.
/// Returns how many keys were asked for.
fn survive<K: Ord>(
    (input, new, stably): (&[u32], fn(u32) -> K, bool),
    choose: &mut dyn FnMut(usize) -> usize,
) -> usize {
    let record =
        |(id, &key): (usize, &u32)| ([new(key), new(key ^ 0x155)], Cell::new(0), Box::new(id));
    let (mut v, mut calls) = (Vec::from_iter(input.iter().enumerate().map(record)), 0);
    fn lending<T, K>(key: impl FnMut(&T) -> &K) -> impl FnMut(&T) -> &K {
        key
    }
    let key = lending(|(keys, tally, _): &([K; 2], Cell<usize>, Box<usize>)| {
        tally.set(tally.get() + 1);
        calls += 1;
        &keys[choose(calls)]
    });
    let outcome = catch_unwind(AssertUnwindSafe(|| match stably {
        true => stable::sort_by_ref(&mut v, key),
        false => sort_by_ref(&mut v, key),
    }));
    let is_std = |text: &&str| stably && text.contains("total order");
    assert!(
        outcome
            .err()
            .is_none_or(|payload| payload.is::<()>() || payload.downcast_ref().is_some_and(is_std)),
        "a panic of our own"
    );
    assert_eq!(v.iter().map(|x| x.1.get()).sum::<usize>(), calls);
    v.sort_by_key(|x| *x.2);
    assert!(v.iter().map(|x| *x.2).eq(0..input.len()));
    calls
}

#[test]
#[cfg_attr(not(panic = "unwind"), ignore = "panics do not unwind here")]
fn a_key_function_that_panics_or_lies_loses_nothing() {
    fn on<K: Ord>(new: fn(u32) -> K) {
        for (pattern, n) in [
            (Pattern::Random, 15),
            (Pattern::Random, 2500),
            (Pattern::Runs(3), 700),
            (Pattern::Few(9), 700),
        ] {
            let input = keys(pattern, n);
            for case in [(&*input, new, false), (&*input, new, true)] {
                let calls = survive(case, &mut |_| 0);
                for fatal in (1..=calls).step_by(1 + calls / 12) {
                    let choose =
                        &mut |call| if call == fatal { resume_unwind(Box::new(())) } else { 0 };
                    assert_eq!(survive(case, choose), fatal);
                }
                let mut rng = Rng::new(1);
                for odds in [2, 50] {
                    let calls = survive(case, &mut |_| usize::from(rng.below(odds) == 0));
                    assert!(calls <= 8 * n * n.ilog2() as usize);
                }
            }
        }
    }
    on(u64::from);
    on(|key| format!("{key:05}"));
    on(|key| PathBuf::from(format!("a/{}/{key:05}", key / 100)));
    on(Some);
}

/// A path of these bytes; or, where paths are not bytes, of the nearest text.
fn path(bytes: &[u8]) -> PathBuf {
    #[cfg(unix)]
    return <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into();
    #[cfg(not(unix))]
    String::from_utf8_lossy(bytes).into_owned().into()
}

#[test]
fn every_pair_of_short_paths_compares_as_in_std() {
    let spell = |(len, code): (u32, usize)| {
        path(&Vec::from_iter((0..len).map(|i| b"/.a-"[code >> (2 * i) & 3])))
    };
    let all = Vec::from_iter(
        (0..=5).flat_map(|len| (0..1 << (2 * len)).map(move |code| (len, code))).map(spell),
    );
    for a in &all {
        for b in &all {
            let mut pair = [(a, 0), (b, 1)];
            stable::sort_by_ref(&mut pair, |x| x.0);
            assert_eq!(pair[0].1 == 1, b < a, "{a:?} and {b:?}");
        }
    }
    check(all);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn odd_paths_sort_as_in_std(spellings in prop::collection::vec(prop::collection::vec(0..14usize, 0..7), 0..150)) {
        let pieces: [&[u8]; 14] = [
            b"/", b"/", b"/", b".", b"..", b"a", b"b", b"-", b"\0", b"\xff", b"\xc3", b"\\", b"C:", b"a/longer/stretch",
        ];
        check(spellings.iter().map(|spelling| path(&Vec::from_iter(spelling.iter().flat_map(|&i| pieces[i]).copied()))));
    }
}

#[test]
fn no_address_decides_the_calls() {
    // An empty vector points nowhere, unless it has a capacity.
    let calls = [0, 1].map(|capacity| {
        let record = |key: u32| {
            let mut lent = Vec::with_capacity(capacity);
            lent.extend((key > 2000).then_some(key));
            (lent, key)
        };
        let (mut v, mut calls) = (Vec::from_iter((0..2500).map(|i| record(i * 7 % 2500))), 0);
        sort_by_ref(&mut v, |x| {
            calls += 1;
            &x.0
        });
        calls
    });
    assert_eq!(calls[0], calls[1]);
}
