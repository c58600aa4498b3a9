//! Recognising strings and paths. [`recognise`] has the one list of them, which the crate's front page shows.

#![allow(unsafe_code)]

use core::mem;

#[cfg(all(any(feature = "alloc", panic = "unwind"), target_has_atomic = "ptr"))]
use alloc::sync::Arc;
#[cfg(any(feature = "alloc", panic = "unwind"))]
use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc};
#[cfg(feature = "std")]
use std::{ffi::OsStr, path::Path};

use quickxsort_core::types::id;

/// How the bytes of a key are ordered.
#[derive(Clone, Copy)]
enum Text {
    String,
    #[cfg_attr(not(feature = "std"), expect(dead_code))]
    Path,
}

/// Whether `K` is a standard string, of text or of bytes, or an array as long as a common hash.
#[inline]
pub(crate) fn is_string<K: ?Sized>() -> bool {
    matches!(recognise::<K>(), Some((Text::String, _)))
}

/// Whether `K` is a standard path.
#[inline]
pub(crate) fn is_path<K: ?Sized>() -> bool {
    matches!(recognise::<K>(), Some((Text::Path, _)))
}

/// Whether `K` is a string, or a path that gets our comparator.
#[cfg(feature = "alloc")]
#[inline]
pub(crate) fn is_text<K: ?Sized>() -> bool {
    is_string::<K>() || cfg!(fast_paths) && is_path::<K>()
}

/// The bytes of `key`, which is a string or a path.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn bytes<K: ?Sized>(key: &K) -> &[u8] {
    match recognise::<K>() {
        Some((_, bytes)) => bytes(key),
        None => unreachable!("the key is a string"),
    }
}

/// Whether some pattern of bits is no `T`. A string has a pointer that is not null.
pub(super) const fn has_niche<T>() -> bool {
    size_of::<Option<T>>() == size_of::<T>()
}

/// Whether `T` has the layout of a string or a path.
pub(crate) const fn may_be_string<T>() -> bool {
    let (size, word) = (size_of::<T>(), size_of::<usize>());
    // An `OsString` has a fourth word on Windows.
    let longest = if cfg!(all(windows, feature = "std")) { 4 * word } else { 3 * word };
    may_be_array::<T>()
        || has_niche::<T>()
            && align_of::<T>() == align_of::<usize>()
            && (size == 2 * word || 2 * word < size && size <= longest && mem::needs_drop::<T>())
}

pub(crate) const fn may_be_array<T>() -> bool {
    matches!(size_of::<T>(), 6 | 12 | 20 | 24 | 28 | 32 | 48 | 64)
        && align_of::<T>() == 1
        && !has_niche::<T>()
        && !mem::needs_drop::<T>()
}

/// All that is constant about the layout of a type that may be unsized.
pub(super) const fn outline<K: ?Sized>() -> (bool, bool) {
    (size_of::<&K>() == size_of::<usize>(), mem::needs_drop::<K>())
}

/// Returns from [`recognise`] if `K` is one of the types.
macro_rules! find {
    ($text:ident, |$key:ident| $bytes:expr; $($(#[$when:meta])? $known:ty),+) => {$(
        $(#[$when])?
        if const { outline::<K>().0 == outline::<$known>().0 && outline::<K>().1 == outline::<$known>().1 }
            && id::<K>() == id::<$known>()
        {
            return Some((Text::$text, |key| {
                // SAFETY: The types differ in lifetimes at most, and the bytes borrow from `key`.
                let $key: &$known = unsafe { mem::transmute_copy(&key) };
                $bytes
            }));
        }
    )+};
}

/// The same for an unsized type, and for each standard way to hold one.
macro_rules! find_held {
    ($text:ident, |$key:ident| $bytes:expr; $unsized:ty) => {
        find!($text, |$key| $bytes;
            $unsized,
            &'static $unsized,
            #[cfg(any(feature = "alloc", panic = "unwind"))]
            <$unsized as ToOwned>::Owned,
            #[cfg(any(feature = "alloc", panic = "unwind"))]
            Box<$unsized>,
            #[cfg(any(feature = "alloc", panic = "unwind"))]
            Cow<'static, $unsized>,
            #[cfg(any(feature = "alloc", panic = "unwind"))]
            Rc<$unsized>,
            #[cfg(all(any(feature = "alloc", panic = "unwind"), target_has_atomic = "ptr"))]
            Arc<$unsized>
        )
    };
}

type Lend<K> = fn(&K) -> &[u8];

#[inline]
fn recognise<K: ?Sized>() -> Option<(Text, Lend<K>)> {
    find_held!(String, |key| key.as_bytes(); str);
    find_held!(String, |key| key; [u8]);
    #[cfg(feature = "std")]
    find_held!(String, |key| key.as_encoded_bytes(); OsStr);
    #[cfg(feature = "std")]
    find_held!(Path, |key| key.as_os_str().as_encoded_bytes(); Path);
    find!(String, |key| key; [u8; 6], [u8; 12], [u8; 20], [u8; 24], [u8; 28], [u8; 32], [u8; 48], [u8; 64]);
    None
}
