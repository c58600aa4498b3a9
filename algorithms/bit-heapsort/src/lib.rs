//! Two external Heapsorts as X that save comparisons by keeping a few bits for each node.
//!
//! They allocate those bits, so the `quickxsort` crate does not include them.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;

mod bits;
mod improved;
mod weak;

pub use improved::ImprovedExternalHeapsort;
pub use weak::ExternalWeakHeapsort;

#[cfg(feature = "registry")]
mod register {
    use quickxsort_core::register;
    use quickxsort_core::registry::Cost;
    use quickxsort_mergesort::TOP_DOWN;

    use crate::{ExternalWeakHeapsort, ImprovedExternalHeapsort};

    register!(
        x "external-weak-heapsort",
        ExternalWeakHeapsort,
        "A weak heap that empties into the buffer; 2n extra bits",
        {
            // It compares as top-down Mergesort does, but has no leaves.
            let mut cost = TOP_DOWN;
            cost.merges_leaves = false;
            cost
        }
    );
    register!(
        x "external-heapsort-improved",
        ImprovedExternalHeapsort,
        "ExternalHeapsort that remembers which child won; 3n extra bits",
        // Diekert and Weiß's bound, and the paper's empirical figure.
        Cost::at_most(-0.99).with_estimate(-1.24)
    );
}
