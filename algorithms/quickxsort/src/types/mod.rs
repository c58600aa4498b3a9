//! Recognising standard types.
//!
//! A type's layout is a constant, but which type it is becomes known only during optimisation. So each `may_be_` test goes
//! by the layout, and keeps code from being compiled for types that it cannot apply to. Each `is_` test compares type ids,
//! which the optimiser turns into a constant.

mod compare;
mod integers;
mod strings;

pub(crate) use compare::{compare, equal, less, less_unsized};
pub(crate) use integers::*;
pub(crate) use strings::{bytes, is_path, is_string, is_text, may_be_array, may_be_string};

/// The key of an element that is its own.
#[inline(always)]
pub(crate) fn itself<T>(x: &T) -> &T {
    x
}
