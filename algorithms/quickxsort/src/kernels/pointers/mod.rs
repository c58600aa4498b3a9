//! Finding the word of an element that points to its key, so that keys can be prefetched.
//!
//! Prefetching a key makes a partition several times as fast, but prefetching what the order ignores makes it
//! half as fast. So a word is followed only where the call or the type shows that it leads to the key.

#[cfg(feature = "timed-prefetch")]
mod clock;
#[cfg(feature = "timed-prefetch")]
mod trial;

use quickxsort_core::prefetch::Pointer;

use crate::tuning::SHORTEST_PREFETCHED;
use crate::types;

/// An empty string points nowhere, so up to this many elements are asked for their bytes.
const MOST_ASKED: usize = 8;

/// The word to follow in `v`, for an order that does not say what it reads. `is_less` is called only with the
/// feature `timed-prefetch`.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn for_type<T>(v: &[T], is_less: impl FnMut(&T, &T) -> bool) -> Pointer {
    if const { Pointer::candidates::<T>() == 0 } || v.len() < SHORTEST_PREFETCHED {
        return Pointer::NONE;
    }
    if const { Pointer::candidates::<T>() == 1 } {
        return Pointer::in_word(0);
    }
    if const { types::may_be_string::<T>() } && types::is_string::<T>() {
        return for_bytes(v, &mut types::bytes);
    }
    #[cfg(feature = "timed-prefetch")]
    if clock::WORKS {
        return trial::find(v, clock::now, is_less);
    }
    drop(is_less);
    Pointer::NONE
}

/// The word to follow in `v`, for the order of the bytes that `key` lends.
#[inline]
pub(crate) fn for_bytes<T>(v: &[T], key: &mut impl FnMut(&T) -> &[u8]) -> Pointer {
    if const { Pointer::candidates::<T>() == 0 } || v.len() < SHORTEST_PREFETCHED {
        return Pointer::NONE;
    }
    if const { Pointer::candidates::<T>() == 1 } {
        return Pointer::in_word(0);
    }
    let mut sample = v.iter().step_by(v.len() / MOST_ASKED + 1).map(|x| (x, key(x)));
    let lent = sample.find(|(_, bytes)| !bytes.is_empty());
    lent.map_or(Pointer::NONE, |(element, bytes)| Pointer::towards(element, bytes))
}
