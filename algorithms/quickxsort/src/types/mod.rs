//! Recognising standard types.
//!
//! A type's layout is a constant, but its name is known only after optimisation. So each `may_be_` test goes by
//! the layout, and keeps code from being compiled for types that it cannot apply to. Each `is_` test goes by the
//! name, and costs nothing in an optimised build.

mod strings;
mod words;

use crate::coding::bytes::word_of_long;
pub(crate) use strings::{bytes, is_string, may_be_array, may_be_string};
pub(crate) use words::{from_word, is_word, may_be_word, word};

/// `a < b`, without a branch on each field of a pair, or a call for an array.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn less<K: Ord>(a: &K, b: &K) -> bool {
    if const { may_be_word::<K>() && size_of::<K>() > align_of::<K>() } && is_word::<K>() {
        return word(a) < word(b);
    }
    if const { may_be_array::<K>() }
        && is_string::<K>()
        && let [first, second] = [word_of_long(bytes(a), 0), word_of_long(bytes(b), 0)]
        && first != second
    {
        return first < second;
    }
    a < b
}
