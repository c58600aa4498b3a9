//! The Mergesorts that claim to be stable are.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use quickxsort_baselines as _;
use quickxsort_core::Rng;
use quickxsort_core::registry::{Observed, Registry};

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    // The number of values spans both sides of the 2√n that block merging wants.
    #[test]
    fn equal_keys_keep_their_order(n in 0..3000u64, bits in 0..12, extra in 0..4usize, seed: u64) {
        let mut rng = Rng::new(seed);
        let input: Vec<_> = (0..n).map(|i| (rng.below((1usize << bits) + extra) as u32, i)).collect();
        let mut expected = input.clone();
        expected.sort();
        for name in ["block-mergesort", "external-mergesort"] {
            let mut v = input.clone();
            let sort = Registry::load().unwrap().sort(name).unwrap();
            sort.run::<Observed<(u32, u64)>>(&mut v, &|a, b| a.0.cmp(&b.0));
            prop_assert_eq!(&v, &expected, "{}", name);
        }
    }
}
