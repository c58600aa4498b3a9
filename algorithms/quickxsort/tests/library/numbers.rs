//! The paths for integers and floats give what a comparator gives.

use std::fmt::Debug;

use crate::common::{bits, keys};
use quickxsort_core::Rng;
use quickxsort_core::registry::Pattern;

fn lengths() -> impl Iterator<Item = usize> {
    (0..=70).chain([127, 257, 511, 512, 513, 1025, 1100, 4096, 9000, 40_000])
}

/// Every pattern over the type's whole range, and keys at its ends. `from_bits` takes the high bits.
fn check<T: Copy + Ord + Debug + Send>(from_bits: fn(u64) -> T) {
    let more = [Pattern::Few(2), Pattern::Replaced(5000), Pattern::Jitter(30), Pattern::Runs(3)];
    let mut rng = Rng::new(1);
    for n in lengths() {
        let ends = [0, 1 << 63, !0, !0 >> 1];
        let mut inputs = vec![Vec::from_iter((0..n).map(|_| from_bits(ends[rng.below(4)])))];
        let mut ranked = Vec::from_iter((0..=n.max(20)).map(|_| from_bits(bits(&mut rng))));
        ranked.sort();
        for &pattern in Pattern::ALL.iter().chain(&more) {
            inputs.push(keys(pattern, n, 1).into_iter().map(|key| ranked[key as usize]).collect());
        }
        for input in inputs {
            let (mut found, mut expected) = (input.clone(), input);
            quickxsort::sort(&mut found);
            expected.sort();
            assert!(found == expected, "n = {n}");
        }
    }
}

macro_rules! integers {
    ($($test:ident: $integer:ty),+) => {$(
        #[test]
        fn $test() {
            check(|bits| (bits >> (64 - <$integer>::BITS)) as $integer);
        }
    )+};
}

integers!(bytes: u8, signed_bytes: i8, shorts: i16, words: u32, longs: i64, sizes: usize);

macro_rules! floats {
    ($($test:ident: $float:ident),+) => {$(
        #[test]
        fn $test() {
            let mut rng = Rng::new(1);
            let quiet = $float::NAN.to_bits();
            let signalling = $float::INFINITY.to_bits() + 1;
            let special = [0, 1, quiet, quiet + 5, signalling, !0 >> 1, $float::INFINITY.to_bits()];
            for n in lengths().chain([140_000]) {
                let float = |_| {
                    let bits = *special.get(rng.below(20)).unwrap_or(&(bits(&mut rng) as _));
                    let x = $float::from_bits(bits);
                    if rng.below(2) == 0 { x } else { -x }
                };
                let input = Vec::from_iter((0..n).map(float));
                let mut expected = input.clone();
                expected.sort_by($float::total_cmp);
                let reversed = expected.iter().rev().copied().collect();
                for input in [input, expected.clone(), reversed] {
                    for sort in [quickxsort::sort_floats, quickxsort::par::sort_floats] {
                        let mut v = input.clone();
                        sort(&mut v);
                        assert!(v.iter().map(|x| x.to_bits()).eq(expected.iter().map(|x| x.to_bits())));
                    }
                }
            }
        }
    )+};
}

floats!(singles_keep_every_bit: f32, doubles_keep_every_bit: f64);

/// Checks every way to sort `input`, and a selection that sorts a part of it.
fn check_each_way<T: Copy + Ord + Send>(input: Vec<T>, what: impl Debug) {
    let (mut expected, part) = (input.clone(), input.len() / 8..input.len() - 1);
    expected.sort();
    for sort in [quickxsort::sort, quickxsort::par::sort] {
        let mut v = input.clone();
        sort(&mut v);
        assert!(v == expected, "{what:?}, n = {}", v.len());
    }
    let mut v = input;
    quickxsort::partial_sort(&mut v, part.clone());
    assert!(v[part.clone()] == expected[part], "{what:?}, n = {}", v.len());
}

/// Keys from `least` to exactly `least + span`, as bits.
fn spanning(least: u64, span: u64, n: usize, rng: &mut Rng) -> Vec<u64> {
    let mut offsets = Vec::from_iter((0..n).map(|_| bits(rng) % (span + 1)));
    (offsets[rng.below(n / 2)], offsets[n / 2 + rng.below(n / 2)]) = (span, 0);
    offsets.into_iter().map(|offset| least.wrapping_add(offset)).collect()
}

/// Spans around each width, and around what the counters hold; at zero, across it and across the sign
/// bit, and at the type's ends; with and without sentinels. `from_bits` takes the low bits.
fn check_spans<T: Copy + Ord + Send>(from_bits: fn(u64) -> T) {
    let (mut rng, sign) = (Rng::new(1), 1u64 << (8 * size_of::<T>() - 1));
    let spans = [1 << 8, 2304, 9216, 36_864, 1 << 16, 1 << 32];
    let spans = spans.into_iter().flat_map(|span| span - 2..span + 2);
    for span in spans.filter(|span| span / 2 < sign) {
        let dense = (span + 400).min(70_000) as usize;
        for least in [0, !span, !(span / 2), sign, sign.wrapping_sub(span + 1), sign - span / 2] {
            for n in [96, 97, 128, 129, 256, 257, 320, 321, 511, 512, 2048, 2049, dense] {
                let mut keys = spanning(least, span, n, &mut rng);
                if rng.below(3) == 0 {
                    [!0, sign, sign - 1]
                        .into_iter()
                        .for_each(|sentinel| keys[rng.below(n)] = sentinel);
                }
                check_each_way(keys.into_iter().map(from_bits).collect(), (least, span));
            }
        }
    }
}

macro_rules! spans {
    ($($test:ident: $integer:ty),+) => {$(
        #[test]
        fn $test() {
            check_spans(|bits| bits as $integer);
        }
    )+};
}

spans!(spans_of_i16: i16, spans_of_u32: u32, spans_of_i64: i64, spans_of_u64: u64);

#[test]
fn a_counter_that_overflows_loses_nothing() {
    let mut rng = Rng::new(1);
    // So many values get a byte each. The copies of one lie where they are counted last.
    for copies in [255, 256, 257, 512, 1000] {
        for len in 30_000..30_004 {
            let mut v = Vec::from_iter((0..len).map(|_| rng.below(20_000) as u32 + 1));
            (0..copies).for_each(|i| v[len - 1 - 7 * i] = 0);
            check_each_way(v, copies);
        }
    }
}

#[test]
fn many_copies_of_one_among_few_values() {
    let mut rng = Rng::new(1);
    for copies in [255, 256, 257, 65_400, 65_535, 65_536, 65_537] {
        let mut v = Vec::from_iter((0..copies + 135).map(|_| rng.below(200) as u32 + 1));
        // The keys that the sort samples for the span stay distinct.
        let step = v.len() / 8;
        let others = v.iter_mut().enumerate().filter(|(i, _)| !i.is_multiple_of(step));
        others.take(copies).for_each(|(_, key)| *key = 0);
        check_each_way(v, copies);
    }
}

#[test]
fn close_keys_of_every_density() {
    let mut rng = Rng::new(1);
    for values in [300, 1001, 9217] {
        for keys_per_value in [0.5, 0.6, 1.0, 2.0, 3.0, 4.0, 5.0, 9.0, 30.0] {
            let n = (values as f64 * keys_per_value) as usize;
            let keys = spanning(u64::MAX - values, values, n, &mut rng);
            check_each_way(Vec::from_iter(keys.iter().map(|&key| key as u32)), values);
            check_each_way(keys, values);
        }
    }
}

#[test]
fn long_keys_that_tie_in_their_leading_bits() {
    let mut rng = Rng::new(1);
    for n in [256, 257, 1000, 2048, 2049, 9000] {
        for group in [2, 3, 5, 40] {
            let stems = Vec::from_iter((0..n / group).map(|_| bits(&mut rng)));
            let mut key = |_| stems[rng.below(stems.len())] ^ rng.below(1000) as u64;
            check_each_way(Vec::from_iter((0..n).map(&mut key)), group);
            // A probe at even steps sees none of these ties.
            let hidden = |i: usize| {
                if i.is_multiple_of(2) { bits(&mut rng) } else { stems[0] ^ rng.below(n) as u64 }
            };
            check_each_way(Vec::from_iter((0..n).map(hidden)), "hidden");
        }
    }
}

macro_rules! close_floats {
    ($($test:ident: $float:ident),+) => {$(
        #[test]
        fn $test() {
            let mut rng = Rng::new(1);
            let one = (1.0 as $float).to_bits();
            // Around both zeros; around an infinity and the NaNs after it; and between 1 and 2, beside a NaN.
            for (least, is_signed) in [(0, true), ($float::INFINITY.to_bits() - 100, false), (one, false)] {
                for (span, n) in [(200, 3000), (1 << 16, 70_000), (1 << 30, 129), (1 << 30, 3000)] {
                    let float = |offset: u64| $float::from_bits(least.wrapping_add(offset as _));
                    let mut v = Vec::from_iter(spanning(0, span, n, &mut rng).into_iter().map(float));
                    v.iter_mut().step_by(2).filter(|_| is_signed).for_each(|x| *x = -*x);
                    v[1..4].copy_from_slice(&if is_signed { [0.0, -0.0, 0.0] } else { [$float::NAN; 3] });
                    let mut expected = v.clone();
                    expected.sort_by($float::total_cmp);
                    quickxsort::sort_floats(&mut v);
                    assert!(v.iter().map(|x| x.to_bits()).eq(expected.iter().map(|x| x.to_bits())));
                }
            }
        }
    )+};
}

close_floats!(close_singles: f32, close_doubles: f64);
