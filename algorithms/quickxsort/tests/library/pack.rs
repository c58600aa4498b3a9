//! `pack` keeps each type's own order.

use std::cmp::{Ordering, Reverse};
use std::fmt::Debug;
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort::{Pack, pack};

fn agrees_by<K: Pack + Debug>(keys: &[K], compare: impl Fn(&K, &K) -> Ordering) {
    for (a, b) in keys.iter().flat_map(|a| keys.iter().map(move |b| (a, b))) {
        let order = compare(a, b);
        assert_eq!(pack(a).cmp(&pack(b)), order, "{a:?}, {b:?}");
        assert_eq!(pack(Reverse(b)).cmp(&pack(Reverse(a))), order, "{a:?}, {b:?}");
        assert_eq!(a.packed().unbounded_shr(K::WIDTH), 0, "{a:?}");
    }
}

fn agrees<K: Pack + Ord + Debug>(keys: &[K]) {
    agrees_by(keys, K::cmp);
}

#[test]
fn the_edges_of_each_type() {
    macro_rules! integers {
        ($($integer:ty),+) => {$(
            let (min, max) = (<$integer>::MIN, <$integer>::MAX);
            agrees(&[min, min + 1, 0, !0, 1, max / 2, max / 2 + 1, max - 1, max]);
        )+};
    }
    integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    macro_rules! floats {
        ($($float:ident),+) => {$(
            let odd = [0, 1, $float::INFINITY.to_bits() + 1, !0 >> 1].map($float::from_bits);
            let usual = [1.0, $float::MIN_POSITIVE, $float::MAX, $float::INFINITY, $float::NAN];
            let both = odd.into_iter().chain(usual).flat_map(|x| [x, -x]);
            agrees_by(&Vec::from_iter(both), $float::total_cmp);
        )+};
    }
    floats!(f32, f64);
    agrees(&[false, true]);
    agrees(&['\0', 'a', '\u{d7ff}', '\u{e000}', char::MAX]);
    let almost = Duration::new(0, 999_999_999);
    agrees(&[
        Duration::ZERO,
        almost,
        Duration::from_secs(1),
        Duration::MAX - almost,
        Duration::MAX,
    ]);
    agrees(&[None, Some(None), Some(Some(i64::MIN)), Some(Some(i64::MAX))]);
    agrees(&[[0u8; 0]]);
    agrees(&[[0; 16], [255; 16], 1u128.to_be_bytes(), 1u128.to_le_bytes()]);
    agrees(&[((), 0u128, ()), ((), u128::MAX, ())]);
}

#[test]
fn bits_beyond_a_width_do_not_reach_other_fields() {
    struct Sloppy(u8);
    impl Pack for Sloppy {
        const WIDTH: u32 = 8;

        fn packed(&self) -> u128 {
            u128::from(self.0) | u128::from(!self.0) << 8
        }
    }
    assert!(pack(Sloppy(1)) < pack(Sloppy(2)));
    assert!(pack((0u8, Sloppy(0))) < pack((1u8, Sloppy(255))));
}

type Mixed = (bool, Option<Reverse<i8>>, (char, [u8; 3]), Reverse<Option<u64>>);

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn tuples_whose_fields_tie(a: (bool, Option<i8>, char, [u8; 3], Option<u64>), b: (bool, Option<i8>, char, [u8; 3], Option<u64>)) {
        let mixed = |mask: u32| -> Mixed {
            let from = |field: u32| if mask >> field & 1 == 0 { &a } else { &b };
            (from(0).0, from(1).1.map(Reverse), (from(2).2, from(3).3), Reverse(from(4).4))
        };
        agrees(&Vec::from_iter((0..32).map(mixed)));
    }

    #[test]
    fn any_floats_and_durations(bits: [u64; 4], durations: [Duration; 3]) {
        agrees_by(&bits.map(f64::from_bits), f64::total_cmp);
        agrees_by(&bits.map(|bits| f32::from_bits(bits as u32)), f32::total_cmp);
        agrees(&durations);
    }
}
