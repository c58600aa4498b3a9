//! Recognising standard types.
//!
//! A type's layout is a constant, but its name is known only after optimisation. So each `may_be_` test goes by
//! the layout, and keeps code from being compiled for types that it cannot apply to. Each `is_` test goes by the
//! name, and costs nothing in an optimised build.

mod compare;
mod strings;
mod words;

#[cfg(feature = "alloc")]
pub(crate) use compare::compare;
pub(crate) use compare::{equal, less, less_unsized};
pub(crate) use strings::{bytes, is_path, is_string, is_text, may_be_array, may_be_string};
pub(crate) use words::{
    from_word, is_lent_word, is_word, lent_word, low_word, may_be_integer, may_be_word,
    may_lend_word, word,
};

/// The key of an element that is its own.
#[inline(always)]
pub(crate) fn itself<T>(x: &T) -> &T {
    x
}
