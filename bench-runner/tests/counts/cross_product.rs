//! Any X works with any base case, sampling and guard.

use quickxsort_core::registry::{Pattern, Registry, Role};

use crate::{count, keys, killer};

#[test]
fn every_composition_sorts_every_pattern() {
    let registry = Registry::load().unwrap();
    let mut labels = vec![String::new()];
    for role in [Role::X, Role::Base, Role::Sampling, Role::Guard] {
        let names = || {
            registry.entries().filter(move |entry| entry.role() == role).map(|entry| entry.name())
        };
        labels = labels
            .iter()
            .flat_map(|label| names().map(move |name| format!("{label}/{name}")))
            .collect();
    }
    assert!(labels.len() >= 8 * 8 * 7 * 3);

    for (seed, label) in (0..).zip(labels) {
        let sort = registry.sort(&label[1..].replace(":K", ":5").replace(":E", ":0.4")).unwrap();
        assert_eq!(registry.sort(&sort.to_string()).unwrap().to_string(), sort.to_string());
        // Long enough for X to merge leaves of the default size.
        let n = 700 + seed as usize % 300;
        for &pattern in Pattern::ALL {
            count(&sort, keys(pattern, n, seed));
        }
        count(&sort, killer(&sort, 300));
    }
}

#[test]
fn equal_keys_are_set_aside_by_every_sampling() {
    for sampling in
        ["median:1", "median:3", "pseudomedian:25", "sqrt", "hybrid", "exact", "inherited"]
    {
        let (sort, n) = (crate::sort(&format!("mergesort/none/{sampling}")), 20_000);
        for pattern in [Pattern::Equal, Pattern::Few(2), Pattern::Few(20)] {
            assert!(count(&sort, keys(pattern, n, 1)) < 30.0 * n as f64, "{sort} on {pattern}");
        }
    }
}
