//! Recognising strings and paths. [`as_string`] and [`as_path`] have the lists of them, which the crate's front page shows.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::mem;

#[cfg(feature = "std")]
use std::ffi::OsStr;
#[cfg(all(unix, feature = "std"))]
use std::os::unix::ffi::OsStrExt;

use quickxsort_core::types::id;

/// Whether `K` is a standard string, of text or of bytes, or an array as long as a common hash.
#[inline]
pub(crate) fn is_string<K: ?Sized>() -> bool {
    as_string::<K>().is_some()
}

/// Whether `K` is a standard path, on a system whose rules our comparator knows.
#[inline]
pub(crate) fn is_path<K: ?Sized>() -> bool {
    as_path::<K>().is_some()
}

/// Whether `K` is such a string or such a path.
#[inline]
pub(crate) fn is_text<K: ?Sized>() -> bool {
    is_string::<K>() || is_path::<K>()
}

/// The bytes of `key`, which is a string or a path.
#[inline]
pub(crate) fn bytes<K: ?Sized>(key: &K) -> &[u8] {
    if let Some(bytes) = as_string::<K>() {
        return bytes(key);
    }
    as_path::<K>().expect("the key is a string or a path")(key)
}

/// Whether some pattern of bits is no `T`. A string has a pointer that is not null.
const fn has_niche<T>() -> bool {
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

/// Returns the way to the bytes of `K`, if its `$id` is that of one of the types.
macro_rules! find {
    ($id:ident, |$key:ident| $bytes:expr; $($known:ty),+) => {$(
        if const { outline::<K>().0 == outline::<$known>().0 && outline::<K>().1 == outline::<$known>().1 }
            && $id == TypeId::of::<$known>()
        {
            return Some(|key| {
                // SAFETY: The types differ in lifetimes at most, and the bytes borrow from `key`.
                let $key = unsafe { *(&raw const key as *const &$known) };
                $bytes
            });
        }
    )+};
}

/// The same for an unsized type, and for each standard way to hold one.
macro_rules! find_held {
    ($id:ident, |$key:ident| $bytes:expr; $unsized:ty) => {
        find!($id, |$key| $bytes; $unsized, &'static $unsized);
        #[cfg(any(feature = "alloc", panic = "unwind"))]
        {
            use alloc::{borrow::Cow, borrow::ToOwned, boxed::Box, rc::Rc};
            find!($id, |$key| $bytes; <$unsized as ToOwned>::Owned, Box<$unsized>, Cow<'static, $unsized>, Rc<$unsized>);
            #[cfg(target_has_atomic = "ptr")]
            find!($id, |$key| $bytes; alloc::sync::Arc<$unsized>);
        }
    };
}

type Lend<K> = fn(&K) -> &[u8];

#[inline]
pub(super) fn as_string<K: ?Sized>() -> Option<Lend<K>> {
    let id = id::<K>();
    find_held!(id, |key| key.as_bytes(); str);
    find_held!(id, |key| key; [u8]);
    #[cfg(all(unix, feature = "std"))]
    find_held!(id, |key| key.as_bytes(); OsStr);
    // Whatever its encoding is, an `OsStr` is ordered by those bytes.
    #[cfg(all(not(unix), feature = "std"))]
    find_held!(id, |key| key.as_encoded_bytes(); OsStr);
    find!(id, |key| key; [u8; 6], [u8; 12], [u8; 20], [u8; 24], [u8; 28], [u8; 32], [u8; 48], [u8; 64]);
    None
}

/// Cygwin and Redox add rules of their own to those of Unix.
#[inline]
pub(super) fn as_path<K: ?Sized>() -> Option<Lend<K>> {
    #[cfg(all(unix, feature = "std", not(any(target_os = "cygwin", target_os = "redox"))))]
    {
        let id = id::<K>();
        find_held!(id, |key| key.as_os_str().as_bytes(); std::path::Path);
    }
    None
}
