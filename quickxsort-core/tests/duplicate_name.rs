//! A binary of its own, since a duplicate spoils the registry for every test beside it.

use quickxsort_core::registry::Registry;
use quickxsort_core::sampling::Exact;

quickxsort_core::register!(sampling "sqrt", Exact, "An impostor");

#[test]
fn a_duplicate_name_is_refused() {
    let message = Registry::load().unwrap_err().to_string();
    assert_eq!(message, "the name of the sampling `sqrt` is taken by the sampling `sqrt`");
}
