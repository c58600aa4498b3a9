//! An order on integers that partitions in vector instructions, and whose X sorts short
//! segments in registers.
//!
//! ```
//! use quickxsort_core::{QuickXsort, Segment};
//! use quickxsort_mergesort::{Mergesort, MergesortStopper};
//! use quickxsort_vector::{Ninthers, Vector};
//!
//! if let Some(mut order) = Vector::<u32>::detect() {
//!     let mut v = [5, 2, 4, 1, 3];
//!     let scheme = QuickXsort::new(Mergesort).sampling(Ninthers).guard(MergesortStopper);
//!     scheme.run(&mut v, Segment::whole(5, 0), &mut order);
//!     assert_eq!(v, [1, 2, 3, 4, 5]);
//! }
//! ```

#![no_std]
// On a target with no instruction set of ours, nothing calls the kernels; on others, not all tables.
#![cfg_attr(
    any(quickxsort_isa = "scalar", not(all(target_arch = "x86_64", target_feature = "sse2"))),
    allow(dead_code, unused_imports, unused_macros)
)]

mod extremes;
mod integer;
mod isa;
mod lanes;
mod leaf;
mod merge;
mod network;
mod order;
mod partition;
mod pivot;

pub use isa::Isa;
pub use order::Vector;
pub use pivot::Ninthers;
