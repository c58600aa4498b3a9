//! Mergesort as X: the variants of the paper's section "QuickMergesort", and a guard built on them.
//!
//! Every merge exchanges its output with buffer elements, and none compares those. The merges in `merge.rs` are
//! branchless series of swaps; `lockstep.rs` makes several of them at once.
//!
//! ```
//! use quickxsort_core::{QuickXsort, sampling::Sqrt};
//! use quickxsort_mergesort::Mergesort;
//!
//! let mut v = [5, 2, 4, 1, 3];
//! QuickXsort::new(Mergesort).sampling(Sqrt).sort(&mut v);
//! assert_eq!(v, [1, 2, 3, 4, 5]);
//! ```

#![no_std]
#![forbid(unsafe_code)]

mod bottom_up;
#[doc(hidden)]
pub mod lockstep;
mod merge;
mod ping_pong;
#[cfg(feature = "registry")]
mod register;
mod simple;
mod stopper;

pub use bottom_up::{BottomUpMergesort, BoustrophedonMergesort};
pub use ping_pong::{FullMergesort, Mergesort};
#[cfg(feature = "registry")]
pub use register::TOP_DOWN;
pub use simple::SimpleMergesort;
pub use stopper::MergesortStopper;
