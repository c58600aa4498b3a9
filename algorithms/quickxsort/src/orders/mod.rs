//! The first step: the orders, and the choice among them by type.
//!
//! An order implements [`Order`], for the driver, and [`Tuned`], for the rest. A new one is a file here, and
//! one line: in its entry point, or in [`natural`].

// The orders.
mod bytes;
mod comparators;
mod keys;
pub(crate) mod numbers;

// Elements that are sorted as integers.
mod coded;
pub(crate) mod floats;

// Their leaves.
mod few;
mod leaves;
pub(crate) mod packing;
mod prefixes;

// The choice among them.
mod pick;
mod tuned;
pub(crate) mod types;
pub(crate) mod words;

use quickxsort_core::{Bounds, Order, Side};

pub(crate) use bytes::Bytes;
pub(crate) use comparators::Compare;
pub(crate) use keys::{Keyed, less};
pub(crate) use pick::{Afresh, Job, Sort, integers, natural};
pub(crate) use tuned::Tuned;

/// Brings the keys equal to `pivot` to the front of `v`, which has no lesser one, if `ties` go left.
/// The driver rarely asks a quick order for that, so it gets no loop of its own.
#[cfg_attr(optimised, inline(always))]
fn ties_on_left<T>(
    order: &mut impl Order<T>,
    v: &mut [T],
    pivot: &T,
    ties: Side,
    bounds: Bounds<'_, T>,
) -> usize {
    if ties == Side::Left { order.set_aside(v, pivot, bounds) } else { 0 }
}
