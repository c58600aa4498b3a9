//! A preset is the composition that it names, and a wrong one says why.

use std::sync::Mutex;

use quickxsort_baselines as _;
use quickxsort_core::registry::{Observed, Registry};
use quickxsort_core::{Rng, register};

register!(preset "misspelt", "mergesort/none/exakt", "Wrong");
register!(preset "circular", "circular", "Wrong");
register!(preset "nested", "in-situ-mergesort/none", "Wrong");

/// The pairs that `label` compares on a fixed random input.
fn comparisons(label: &str) -> Vec<(u32, u32)> {
    let mut rng = Rng::new(1);
    let mut v: Vec<u32> = (0..2000).map(|_| rng.below(1 << 20) as u32).collect();
    let pairs = Mutex::new(Vec::new());
    Registry::load().unwrap().sort(label).unwrap().run::<Observed<u32>>(&mut v, &|a, b| {
        pairs.lock().unwrap().push((*a, *b));
        a.cmp(b)
    });
    assert!(v.is_sorted(), "{label}");
    pairs.into_inner().unwrap()
}

#[test]
fn a_preset_compares_as_its_composition_does() {
    assert!(comparisons("in-situ-mergesort") == comparisons("mergesort/none/exact"));
    assert!(comparisons("ultimate-heapsort") == comparisons("external-heapsort/none/exact"));
}

#[test]
fn a_wrong_preset_names_the_cause() {
    let error = |name| Registry::load().unwrap().sort(name).err().unwrap().to_string();
    assert_eq!(
        error("misspelt"),
        "the sort `misspelt` is `mergesort/none/exakt`: unknown sampling `exakt`"
    );
    assert_eq!(
        error("circular"),
        "the sort `circular` is `circular`: a preset is X/BASE[/SAMPLING][/GUARD]"
    );
    assert_eq!(
        error("nested"),
        "the sort `nested` is `in-situ-mergesort/none`: unknown X `in-situ-mergesort`"
    );
}
