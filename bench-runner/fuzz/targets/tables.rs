//! Lists and tables, of text and of numbers. The first byte says how to read the rest.

#![no_main]

use quickxsort_harness::input;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [how, bytes @ ..] = bytes else { return };
    let column = [None, Some("1"), Some("2"), Some("x")][usize::from(how % 4)];
    if let Ok(keys) = input::parse(bytes, "input", how & 4 != 0, column, &mut |_| {}) {
        // Each key takes at least a byte, and the ranks count the distinct keys.
        assert!((1..=bytes.len()).contains(&keys.ranks.len()));
        assert!(keys.ranks.iter().all(|&rank| rank == 0 || keys.ranks.contains(&(rank - 1))));
    }
});
