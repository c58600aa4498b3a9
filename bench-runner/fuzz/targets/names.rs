//! The names of sorts. One is refused or understood, and then its label can be pasted back.

#![no_main]

use std::sync::LazyLock;

use quickxsort_core::registry::Registry;
use quickxsort_harness::names;
use quickxsort_insertion as _;
use quickxsort_mergesort as _;

static REGISTRY: LazyLock<Registry> = LazyLock::new(|| Registry::load().unwrap());

libfuzzer_sys::fuzz_target!(|text: String| {
    for name in names::split(&[text]) {
        if let Ok(label) = names::resolve(&REGISTRY, name).map(|sort| sort.to_string()) {
            assert_eq!(names::resolve(&REGISTRY, &label).unwrap().to_string(), label);
        }
    }
});
