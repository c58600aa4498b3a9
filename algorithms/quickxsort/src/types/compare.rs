//! Comparing two keys as their `Ord` does, but faster where their type is known.

use core::cmp::Ordering;

use super::integers::{is_integer_key, may_be_integer_key, to_integer};
use super::strings::{as_string, is_path, is_string, may_be_array, may_be_string};
use crate::coding::prefix::prefix_of_long;

/// `a < b`, without a branch on each field of a pair, or a call for an array.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn less<K: Ord>(a: &K, b: &K) -> bool {
    if const { may_be_integer_key::<K>() && size_of::<K>() > align_of::<K>() }
        && is_integer_key::<K>()
    {
        return to_integer(a) < to_integer(b);
    }
    if const { may_be_array::<K>() }
        && let Some(bytes) = as_string::<K>()
        && let [first, second] = [prefix_of_long(bytes(a), 0), prefix_of_long(bytes(b), 0)]
        && first != second
    {
        return first < second;
    }
    if const { may_be_string::<K>() } { less_unsized(a, b) } else { a < b }
}

/// `a < b`, without parsing paths.
#[inline(always)]
pub(crate) fn less_unsized<K: Ord + ?Sized>(a: &K, b: &K) -> bool {
    if is_path::<K>() { compare(a, b).is_lt() } else { a < b }
}

/// `a.cmp(b)`, without parsing paths.
#[inline(always)]
pub(crate) fn compare<K: Ord + ?Sized>(a: &K, b: &K) -> Ordering {
    #[cfg(all(unix, feature = "std"))]
    if let Some(bytes) = super::strings::as_path::<K>() {
        return crate::coding::paths::compare(bytes(a), bytes(b));
    }
    a.cmp(b)
}

/// Whether neither key is less. That is `==` only for a known type: many are ordered by one field, and derive equality
/// from all.
#[inline(always)]
pub(crate) fn equal<K: Ord + ?Sized>(a: &K, b: &K) -> bool {
    if is_string::<K>() { a == b } else { compare(a, b).is_eq() }
}
