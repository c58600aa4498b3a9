//! Up to 20 elements: ties and counts.

use std::cmp::Reverse;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use quickxsort::{pack, stable};
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

/// Every sequence of up to 6 keys with every pattern of ties, every one of up to 13 bits, and samples of
/// each pattern up to 20.
fn inputs() -> impl Iterator<Item = Vec<u32>> {
    let all = |values: u32, n: u32| {
        let digits = move |code: u32| (0..n).map(|i| code / values.pow(i) % values).collect();
        (0..values.pow(n)).map(digits)
    };
    let patterns = Pattern::ALL.iter().chain(&[Pattern::Few(4), Pattern::Jitter(3)]);
    let samples = patterns.flat_map(|pattern| {
        let mut rng = Rng::new(1);
        (0..21 * 30).map(move |i| pattern.keys(i % 21, |bound| rng.below(bound)))
    });
    (0..=6).flat_map(move |n| all(n, n)).chain((7..=13).flat_map(move |n| all(2, n))).chain(samples)
}

/// It is ordered by its key alone.
#[derive(Clone, Copy, Debug)]
struct Tagged<const PADDING: usize = 0> {
    key: u32,
    bytes: [u8; 4],
    tag: usize,
    _padding: [u8; PADDING],
}

impl<const P: usize> Ord for Tagged<P> {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.key.cmp(&other.key)
    }
}

impl<const P: usize> PartialOrd for Tagged<P> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl<const P: usize> PartialEq for Tagged<P> {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl<const P: usize> Eq for Tagged<P> {}

fn tagged<const P: usize>(keys: &[u32]) -> Vec<Tagged<P>> {
    let new =
        |(&key, tag): (&u32, _)| Tagged { key, bytes: key.to_be_bytes(), tag, _padding: [0; P] };
    keys.iter().zip(0..).map(new).collect()
}

fn ties_stay<const P: usize>(inputs: impl Iterator<Item = Vec<u32>>) {
    let sorts: [fn(&mut [Tagged<P>]); 16] = [
        quickxsort::sort,
        |v| quickxsort::sort_by(v, Ord::cmp),
        |v| quickxsort::try_sort_by(v, |a, b| Ok::<_, ()>(a.cmp(b))).unwrap(),
        |v| quickxsort::sort_by_bytes(v, |x| &x.bytes),
        |v| quickxsort::sort_by_key(v, |x| x.key),
        // The leading bits tie where the keys do not; some keys are wide; the greatest is all ones.
        |v| quickxsort::sort_by_key(v, |x| u64::from(x.key / 4) << 58 | u64::from(x.key)),
        |v| quickxsort::sort_by_key(v, |x| pack((u64::from(x.key / 4), u64::from(x.key)))),
        |v| quickxsort::sort_by_key(v, |x| Reverse(30 - x.key)),
        |v| quickxsort::sort_by_key(v, |x| (x.key, 'a')),
        |v| quickxsort::sort_by_key(v, |x| (x.key, [0u8; 1100])),
        |v| stable::sort_by_key(v, |x| x.key),
        |v| stable::sort_by_bytes(v, |x| &x.bytes),
        |v| quickxsort::permute(v, &quickxsort::argsort(v)),
        |v| quickxsort::permute(v, &quickxsort::argsort_by_key(v, |x| x.key)),
        |v| quickxsort::permute(v, &quickxsort::argsort_by_bytes(v, |x| &x.bytes)),
        |v| quickxsort::par::sort_by_key(v, |x| x.key),
    ];
    for keys in inputs {
        let mut expected = Vec::from_iter(0..keys.len());
        expected.sort_by_key(|&i| keys[i]);
        assert_eq!(quickxsort::argsort(&keys), expected);
        for (i, sort) in sorts.iter().enumerate() {
            let mut v = tagged(&keys);
            sort(&mut v);
            assert!(v.iter().map(|x| x.tag).eq(expected.iter().copied()), "call {i} on {keys:?}");
        }
    }
}

#[test]
fn ties_keep_their_order() {
    ties_stay::<0>(inputs());
    ties_stay::<300>(inputs().step_by(23));
    let mut v = tagged::<0>(&[3, 1, 2]);
    quickxsort::sort_by_key(&mut v, |_| ());
    assert!(v.iter().map(|x| x.tag).eq(0..3));
}

/// Those elements move while their keys are borrowed.
#[test]
fn bytes_from_the_heap_keep_their_ties_too() {
    for keys in inputs().step_by(5) {
        // A key of no bytes has no allocation.
        let names = keys.iter().map(|&key| "a".repeat(key as usize).into_boxed_str());
        let mut v = Vec::from_iter(names.zip(0..keys.len()));
        let mut expected = v.clone();
        stable::sort_by_bytes(&mut v, |x| x.0.as_bytes());
        expected.sort_by(|a, b| a.0.cmp(&b.0));
        assert_eq!(v, expected);
    }
}

/// With integer keys, the stable sorts have a way of their own up to 63 elements.
#[test]
fn stable_sorts_by_integers_agree_with_std_a_little_beyond() {
    fn check<K: Ord, const P: usize>(keys: &[u32], key: fn(u32) -> K) {
        let mut expected = Vec::from_iter(0..keys.len());
        expected.sort_by_key(|&i| key(keys[i]));
        let mut v = tagged::<P>(keys);
        assert_eq!(quickxsort::argsort_by_key(&v, |x| key(x.key)), expected, "{keys:?}");
        stable::sort_by_key(&mut v, |x| key(x.key));
        assert!(v.iter().map(|x| x.tag).eq(expected), "{keys:?}");
    }
    let mut rng = Rng::new(1);
    for pattern in Pattern::ALL.iter().chain(&[Pattern::Few(4), Pattern::Jitter(3)]) {
        for n in (21..=65).cycle().take(180) {
            let mut keys = pattern.keys(n, |bound| rng.below(bound));
            keys[rng.below(n)] = keys[rng.below(n)];
            check::<_, 0>(&keys, |key| key);
            check::<_, 300>(&keys, Reverse);
            check::<_, 0>(&keys, |key| u64::from(key / 4) << 58 | u64::from(key));
            check::<_, 0>(&keys, |key| pack((u64::from(key / 8), u64::from(key))));
        }
    }
}

#[test]
fn integers_and_their_like_sort_as_their_order_says() {
    fn check<T: Ord + Clone>(new: fn(u32) -> T) {
        for keys in inputs() {
            let mut v = Vec::from_iter(keys.iter().copied().map(new));
            let mut expected = v.clone();
            quickxsort::sort(&mut v);
            expected.sort();
            assert!(v == expected, "{}: {keys:?}", std::any::type_name::<T>());
        }
    }
    check(|key| 255 - key as u8);
    check(|key| key as i16 - 2);
    check(|key| u32::MAX - key);
    check(|key| u64::MAX >> key);
    check(|key| Reverse(i64::MIN >> key));
    check(|key| char::from_u32(0x10_ffff - key).unwrap());
    check(|key| (key as i32 % 3 - 1, key as i32));
    check(|key| [key as u8 % 2, 0, 0, 0, 0, key as u8]);
    check(|key| u128::MAX >> (5 * key));
}

#[test]
fn a_comparator_is_called_about_as_often_as_by_std_and_a_key_function_once() {
    for keys in inputs() {
        let (mut ours, mut theirs, mut calls) = (0, 0, 0);
        quickxsort::sort_by(&mut keys.clone(), |a, b| (ours += 1, a.cmp(b)).1);
        keys.clone().sort_unstable_by(|a, b| (theirs += 1, a.cmp(b)).1);
        assert!(ours <= theirs + 1, "{keys:?}");
        quickxsort::sort_by_key(&mut keys.clone(), |&x| (calls += 1, x).1);
        quickxsort::sort_by_key(&mut keys.clone(), |&x| (calls += 1, Some(x)).1);
        stable::sort_by_bytes(&mut tagged::<0>(&keys), |x| (calls += 1, &x.bytes).1);
        assert_eq!(calls, if keys.len() < 2 { 0 } else { 3 * keys.len() });
    }
}

#[test]
#[cfg_attr(not(panic = "unwind"), ignore = "panics do not unwind here")]
fn a_key_function_that_panics_leaves_a_stable_sort_untouched() {
    for (n, fatal) in (2..=20).flat_map(|n| (0..n).map(move |fatal| (n, fatal))) {
        let mut rng = Rng::new(1);
        let mut v = tagged::<0>(&Pattern::Random.keys(n, |bound| rng.below(bound)));
        let check = |x: &Tagged| {
            if x.tag == fatal {
                resume_unwind(Box::new(()))
            }
        };
        let sorts: [&dyn Fn(&mut [_]); 3] = [
            &|v| stable::sort_by_key(v, |x| (check(x), x.key).1),
            &|v| stable::sort_by_key(v, |x| (check(x), x.key.to_string()).1),
            &|v| stable::sort_by_bytes(v, |x| (check(x), &x.bytes).1),
        ];
        for sort in sorts {
            assert!(catch_unwind(AssertUnwindSafe(|| sort(&mut v))).is_err());
            assert!(v.iter().map(|x| x.tag).eq(0..n));
        }
    }
}
