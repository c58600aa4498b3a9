//! Finding the pointer by which an element refers to its key, so that keys can be prefetched.
//!
//! Prefetching keys makes a long partition several times as fast, but prefetching something that the order ignores
//! makes it half as fast. So a pointer is followed only where the call or the type shows that it leads to the key.

use quickxsort_core::prefetch::{Pointer, SHORTEST_AHEAD};

use crate::tuning::SHORTEST_PREFETCHED;
use crate::types;

/// An empty string points nowhere, so this many elements are asked for their keys.
const ASKED: usize = 8;

/// The pointer to follow in `v`, for an order that does not say what it reads.
#[inline]
pub(crate) fn for_type<T>(v: &[T]) -> Pointer {
    if const { Pointer::candidates::<T>() == 0 } || v.len() < SHORTEST_PREFETCHED {
        Pointer::NONE
    } else if const { Pointer::candidates::<T>() == 1 } {
        Pointer::in_word(0)
    } else if const { types::may_be_string::<T>() } && types::is_text::<T>() {
        by_asking(v, |x| to_key(x, x))
    } else {
        Pointer::NONE
    }
}

/// The pointer to follow in `v`, for an order that shows its keys. `ask` finds it in one element, unless that has an
/// empty key. Such a key is surely read, so it is prefetched wherever a partition is long enough.
#[inline]
pub(crate) fn by_asking<T>(v: &[T], mut ask: impl FnMut(&T) -> Option<Pointer>) -> Pointer {
    if const { Pointer::candidates::<T>() == 0 } || v.len() < SHORTEST_AHEAD {
        return Pointer::NONE;
    }
    if const { Pointer::candidates::<T>() == 1 } {
        return Pointer::in_word(0);
    }
    // All are asked, so that no address decides how many calls the key function gets.
    let asked = (0..v.len()).step_by(v.len() / ASKED + 1);
    asked.fold(None, |found, i| found.or(ask(&v[i]))).unwrap_or(Pointer::NONE)
}

/// The pointer of `element` that leads to `key`, or else to what `key` owns. An empty key shows none.
#[inline]
pub(crate) fn to_key<T, K: ?Sized>(element: &T, key: &K) -> Option<Pointer> {
    if types::is_text::<K>() {
        let bytes = types::bytes(key);
        return (!bytes.is_empty()).then(|| Pointer::towards(element, bytes));
    }
    match Pointer::towards(element, key) {
        Pointer::NONE if core::mem::needs_drop::<K>() => Pointer::within(element, key),
        pointer => (size_of_val(key) > 0).then_some(pointer),
    }
}
