//! Recognising standard types. Each `is_` test is a constant after optimisation; each `may_be_` test
//! is one before, so that code behind it is not even compiled for other types.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::cmp::Reverse;
use core::{mem, slice};

#[cfg(any(feature = "alloc", panic = "unwind"))]
use alloc::{boxed::Box, string::String, vec::Vec};

#[cfg_attr(optimised, inline(always))]
fn is<T, U: 'static>() -> bool {
    // The sizes spare a debug build most of the tests.
    (const { size_of::<T>() == size_of::<U>() }) && typeid::of::<T>() == TypeId::of::<U>()
}

/// `value` as a `U`, if it is one. Lifetimes are ignored, so `U` must not outlive the borrow.
#[cfg_attr(optimised, inline(always))]
unsafe fn cast<T, U: 'static>(value: &T) -> Option<&U> {
    // SAFETY: The types differ in lifetimes at most, which the caller minds.
    is::<T, U>().then(|| unsafe { &*(&raw const *value).cast() })
}

/// `v` as bytes, and the bits to flip so that those compare as the keys do, if `T` is `u8` or `i8`.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn as_octets<T>(v: &mut [T]) -> Option<(&mut [u8], u8)> {
    let flip = if is::<T, u8>() { Some(0) } else { is::<T, i8>().then_some(0x80) }?;
    // SAFETY: `T` is an integer of one byte.
    Some((unsafe { slice::from_raw_parts_mut(v.as_mut_ptr().cast(), v.len()) }, flip))
}

macro_rules! integers {
    ($($integer:ty),+) => {
        /// Whether `K` is a primitive integer of up to 64 bits, or the `Reverse` of one.
        #[cfg_attr(optimised, inline(always))]
        pub(crate) fn is_integer<K>() -> bool {
            $(is::<K, $integer>() || is::<K, Reverse<$integer>>())||+
        }

        /// A word that compares as `key` does, for which [`is_integer`] holds.
        #[cfg_attr(optimised, inline(always))]
        pub(crate) fn word<K>(key: &K) -> u64 {
            let above_least = |x: i128, least: i128| (x - least) as u64;
            // SAFETY: These types have no lifetimes.
            unsafe {$(
                if let Some(&x) = cast::<K, $integer>(key) {
                    return above_least(x as i128, <$integer>::MIN as i128);
                } else if let Some(&Reverse(x)) = cast::<K, Reverse<$integer>>(key) {
                    return !above_least(x as i128, <$integer>::MIN as i128);
                }
            )+}
            unreachable!("the key is an integer")
        }
    };
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

pub(crate) const fn may_be_integer<K>() -> bool {
    matches!(size_of::<K>(), 1 | 2 | 4 | 8) && !mem::needs_drop::<K>() && !has_niche::<K>()
}

/// Whether some pattern of bits is no `T`. A string has a pointer that is not null.
const fn has_niche<T>() -> bool {
    size_of::<Option<T>>() == size_of::<T>()
}

macro_rules! strings {
    ($($(#[$when:meta])? $string:ty),+) => {
        /// Whether `T` is a standard string, of text or of bytes.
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
                    return AsRef::<[u8]>::as_ref(&**string);
                }
            )+
            unreachable!("the element is a string")
        }
    };
}

strings!(
    &'static str,
    &'static [u8],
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
    has_niche::<T>()
        && align_of::<T>() == align_of::<usize>()
        && (size == 2 * word || size == 3 * word && mem::needs_drop::<T>())
}
