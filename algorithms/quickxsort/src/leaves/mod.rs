//! The leaves of the orders that know their keys. Each finds the sorted order of a segment's indices, and then
//! moves each element once.

pub(crate) mod keys;
pub(crate) mod strings;
pub(crate) mod words;
