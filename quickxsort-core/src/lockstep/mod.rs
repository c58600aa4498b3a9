//! Kernels that keep several comparisons in flight, for the crates of this workspace.
//!
//! A step of a merge or of a binary search cannot start before the last one's comparison has ended. But leaves do
//! not depend on each other, and neither do the merges of one level. So these kernels work on several in
//! *lockstep*: one step in each, in turn. That changes the order of the comparisons, and never their number.

#[cfg(feature = "registry")]
pub mod copying;
mod cursor;
mod marks;
pub mod merge;
mod scratch;
pub mod search;

pub use scratch::{capacity, permute};

/// The most merges, or searches, that one call takes.
pub const MOST: usize = 32;
