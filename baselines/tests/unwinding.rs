//! The longest merges of `external-mergesort` have guards of their own, which the kit's few long inputs seldom reach.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;

use quickxsort_baselines as _;
use quickxsort_core::Rng;
use quickxsort_core::registry::{Observed, Pattern, Registry};

#[test]
fn a_panic_in_a_long_merge_or_its_cut_loses_no_element() {
    let (n, sort) = (33_001, Registry::load().unwrap().sort("external-mergesort").unwrap());
    let mut rng = Rng::new(1);
    let input = Pattern::Random.keys(n, |bound| rng.below(bound));
    // The lesser key of each comparison before the fatal one.
    let run = |fatal: usize| {
        let (mut v, keys) = (input.clone(), Mutex::new(Vec::new()));
        let compare = |a: &u32, b: &u32| {
            let mut keys = keys.lock().unwrap();
            keys.push(*a.min(b));
            if keys.len() > fatal {
                drop(keys);
                resume_unwind(Box::new(()));
            }
            a.cmp(b)
        };
        let _ = catch_unwind(AssertUnwindSafe(|| sort.run::<Observed<u32>>(&mut v, &compare)));
        v.sort_unstable();
        assert!(v.into_iter().eq(0..n as u32), "after a panic at call {fatal}");
        keys.into_inner().unwrap()
    };
    let keys = run(usize::MAX);
    // The last merge begins with the least key, just after its cut.
    let last = keys.len() - n - 20;
    let start = last + keys[last..].iter().position(|&key| key == 0).unwrap();
    let spread = (keys.len() - 2 * n..keys.len()).step_by(n / 8);
    for fatal in spread.chain([start - 3, start, keys.len() - 1]) {
        assert_eq!(run(fatal).len(), fatal + 1);
    }
}
