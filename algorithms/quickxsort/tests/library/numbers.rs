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
