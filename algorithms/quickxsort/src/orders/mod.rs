//! The orders of a comparator, of a key function and of keys that the elements lend. Each says how to partition a
//! segment and how to sort a leaf, with what it knows about its keys.
//!
//! A new order is a file here that implements [`Order`](quickxsort_core::Order) and [`Tuned`](crate::round::Tuned),
//! and one line in its entry point or in `steps::pick`.

mod compare;
mod keyed;
mod lent;
mod strings;

pub(crate) use compare::{Compare, Natural};
pub(crate) use keyed::Keyed;
pub(crate) use lent::Lent;
