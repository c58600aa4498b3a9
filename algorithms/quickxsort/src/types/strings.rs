//! Recognising strings.

#![allow(unsafe_code)]

use core::mem;

#[cfg(any(feature = "alloc", panic = "unwind"))]
use alloc::{boxed::Box, string::String, vec::Vec};
use quickxsort_core::types::is;

/// `value` as a `U`, if it is one. Lifetimes are ignored, so `U` must not outlive the borrow.
#[cfg_attr(optimised, inline(always))]
unsafe fn cast<T, U: 'static>(value: &T) -> Option<&U> {
    // SAFETY: The types differ in lifetimes at most, which the caller minds.
    is::<T, U>().then(|| unsafe { &*(&raw const *value).cast() })
}

/// Whether some pattern of bits is no `T`. A string has a pointer that is not null.
pub(super) const fn has_niche<T>() -> bool {
    size_of::<Option<T>>() == size_of::<T>()
}

macro_rules! strings {
    ($($(#[$when:meta])? $string:ty),+) => {
        /// Whether `T` is a standard string, of text or of bytes, or an array as long as a common hash.
        #[cfg_attr(optimised, inline(always))]
        pub(crate) fn is_string<T>() -> bool {
            [$($(#[$when])? is::<T, $string>()),+].contains(&true)
        }

        /// The bytes of `string`, for which [`is_string`] holds.
        #[cfg_attr(optimised, inline(always))]
        pub(crate) fn bytes<T>(string: &T) -> &[u8] {
            $(
                $(#[$when])?
                // SAFETY: The result borrows from `string`, and so ends before any lifetime in `T`.
                if let Some(string) = unsafe { cast::<T, $string>(string) } {
                    return AsRef::<[u8]>::as_ref(&string[..]);
                }
            )+
            unreachable!("the element is a string")
        }
    };
}

strings!(
    &'static str,
    &'static [u8],
    [u8; 6], [u8; 12], [u8; 20], [u8; 24], [u8; 28], [u8; 32], [u8; 48], [u8; 64],
    #[cfg(any(feature = "alloc", panic = "unwind"))]
    String,
    #[cfg(any(feature = "alloc", panic = "unwind"))]
    Box<str>,
    #[cfg(any(feature = "alloc", panic = "unwind"))]
    Vec<u8>,
    #[cfg(any(feature = "alloc", panic = "unwind"))]
    Box<[u8]>
);

pub(crate) const fn may_be_string<T>() -> bool {
    let (size, word) = (size_of::<T>(), size_of::<usize>());
    may_be_array::<T>()
        || has_niche::<T>()
            && align_of::<T>() == align_of::<usize>()
            && (size == 2 * word || size == 3 * word && mem::needs_drop::<T>())
}

pub(crate) const fn may_be_array<T>() -> bool {
    matches!(size_of::<T>(), 6 | 12 | 20 | 24 | 28 | 32 | 48 | 64)
        && align_of::<T>() == 1
        && !has_niche::<T>()
        && !mem::needs_drop::<T>()
}
