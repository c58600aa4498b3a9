//! The inner loops. They know no order and no step.

pub(crate) mod counting;
#[cfg(feature = "simd")]
pub(crate) mod halves;
pub(crate) mod merge;
pub(crate) mod plain;
pub(crate) mod pointers;
pub(crate) mod scan;
pub(crate) mod scratch;
pub(crate) mod search;
