//! QuickXsort: Quicksort that sorts one side of each partition with an algorithm X, using the other
//! side as X's buffer (Edelkamp, Weiß and Wild, "QuickXsort: A Fast Sorting Scheme in Theory and
//! Practice").
//!
//! This crate holds the one driver, [`QuickXsort`], and the traits of its five choices:
//! [`BufferedSorter`] (X), [`BaseCase`] (Z), [`Sampling`], [`Guard`] and [`Order`]. Each X and Z has
//! a crate of its own.
//!
//! Without features the crate is `no_std` and needs no allocator. `registry` lets parts register
//! themselves and be composed by name; `conformance` adds the test kit.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "registry")]
extern crate std;

// The scheme: read these first. The driver is public only for the library.
mod builder;
#[doc(hidden)]
pub mod driver;
mod segment;

// Its five choices.
mod base;
mod guard;
mod order;
pub mod sampling;
mod x;

// Moving elements.
mod blocks;
mod hole;
pub mod indices;
pub mod moves;
mod partition;
pub mod prefetch;
mod rng;

// Shared with the algorithms' crates, and no part of the interface.
#[doc(hidden)]
pub use base::each_leaf;
#[doc(hidden)]
pub use hole::gather;
#[doc(hidden)]
pub mod conditional;
#[doc(hidden)]
pub mod lockstep;
#[doc(hidden)]
pub mod medians;
#[doc(hidden)]
pub mod search;
#[doc(hidden)]
pub mod types;

#[cfg(feature = "registry")]
mod lab;
#[cfg(feature = "conformance")]
pub use lab::conformance;
#[cfg(feature = "registry")]
pub use lab::registry;

pub use base::{BaseCase, NoBase, UpTo};
pub use builder::QuickXsort;
pub use guard::{BadSplit, Guard, NoGuard, Rescue, WithPercent};
pub use order::{Bounds, Order};
pub use partition::{partition, partition_ahead};
pub use rng::Rng;
pub use sampling::median::MedianOfMedians;
pub use sampling::{Sample, Sampling};
pub use segment::Segment;
pub use x::{BufferedSorter, Context, Side, Split};
