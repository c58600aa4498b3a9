//! Fresh keys for every iteration: a branch predictor would learn a short input by heart.

use quickxsort_core::registry::Pattern;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

/// Each call of the result gives another `n` keys.
pub(crate) fn source(pattern: Pattern, n: usize) -> impl FnMut() -> Vec<u32> {
    let mut rng = Pcg64::seed_from_u64(1);
    move || pattern.keys(n, |bound| rng.random_range(0..bound))
}
