//! The inner loops. They take slices and closures, and know nothing of orders.

pub(crate) mod counting;
pub(crate) mod insertion;
pub(crate) mod merge;
#[cfg(feature = "simd")]
pub(crate) mod narrow;
pub(crate) mod pointers;
pub(crate) mod scan;
pub(crate) mod scratch;
pub(crate) mod search;
