//! The orders: what the library knows about the keys, and the kernels that this allows.
//!
//! A new one is a file here that implements [`Order`](quickxsort_core::Order) and [`Tuned`], and one line: in
//! its entry point, or in `steps::pick`.

mod borrowed;
mod bytes;
mod compare;
mod keyed;
mod policy;
mod tuned;
mod vector;

pub(crate) use borrowed::{Borrowed, ByRef};
pub(crate) use bytes::Bytes;
pub(crate) use compare::{Compare, Natural};
pub(crate) use keyed::Keyed;
pub(crate) use policy::{Policy, Probe};
pub(crate) use tuned::Tuned;
pub use vector::instruction_set;
