//! What the runner and the tests need, and no sort does. Both are re-exported at the crate's root.

#[cfg(feature = "conformance")]
pub mod conformance;
pub mod registry;
