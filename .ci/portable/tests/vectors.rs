//! The tests that every instruction set must pass: the kernels', and the library's on numbers, keys, strings
//! and short slices. Apart from the workspace, they are quick to build once for each.

#[path = "../../../algorithms/quickxsort/tests/borrowed.rs"]
mod borrowed;
#[allow(dead_code)]
#[path = "../../../algorithms/quickxsort/tests/library/common.rs"]
mod common;
#[path = "../../../algorithms/quickxsort/tests/library/integer_keys.rs"]
mod integer_keys;
#[path = "../../../algorithms/vector/tests/kernels.rs"]
mod kernels;
#[path = "../../../algorithms/quickxsort/tests/library/keys.rs"]
mod keys;
#[path = "../../../algorithms/quickxsort/tests/library/numbers.rs"]
mod numbers;
#[path = "../../../algorithms/quickxsort/tests/short.rs"]
mod short;
#[path = "../../../algorithms/quickxsort/tests/library/strings.rs"]
mod strings;

#[test]
fn the_expected_instruction_set_runs() {
    let expected = std::env::var("EXPECTED_ISA").expect("EXPECTED_ISA names an instruction set");
    assert_eq!(quickxsort::instruction_set(), expected);
}
