//! Recognising the types that compare as one integer, their *word*.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::cmp::Reverse;
use core::{mem, ptr};

use quickxsort_core::types::{id, is};

use super::strings::{has_niche, outline};
use crate::coding::floats::Total;
use crate::coding::pack::{Pack, Packed};
use crate::coding::unpack::Unpack;

/// Returns `$found` if `$type` is one of the `$known` ones, which it can call `$name`.
macro_rules! find {
    ($type:ty, [$($known:ty),+], |$name:ident| $found:expr) => {$(
        if const { size_of::<$type>() == size_of::<$known>() && align_of::<$type>() == align_of::<$known>() }
            && is::<$type, $known>()
        {
            #[allow(dead_code)]
            type $name = $known;
            return $found;
        }
    )+};
}

/// Returns the word of `$key`, if its type is one of the `$known` ones. Testing the size first spares a debug build
/// most of the calls.
macro_rules! lend {
    ($key:ident, $size:ident, $id:ident, $($known:ty),+) => {$(
        if $size == const { size_of::<$known>() } && $id == TypeId::of::<$known>() {
            // SAFETY: The key has that type, which has no lifetimes.
            return Packed(unsafe { (*ptr::from_ref($key).cast::<$known>()).packed() });
        }
    )+};
}

macro_rules! words {
    ($($integer:ty),+; $($other:ty),+) => {
        /// Whether `K` compares as an integer of up to 128 bits does, which [`word`] gives.
        #[inline]
        pub(crate) fn is_word<K>() -> bool {
            find!(K, [$($integer, Reverse<$integer>),+, $($other),+], |Known| true);
            false
        }

        /// An integer that compares as `key` does, for which [`is_word`] holds. It has no more bits.
        #[inline]
        pub(crate) fn word<K>(key: &K) -> u128 {
            // SAFETY: `K` is that type, which has no lifetimes.
            find!(K, [$($integer, Reverse<$integer>),+, $($other),+], |Known| unsafe {
                (*ptr::from_ref(key).cast::<Known>()).packed()
            });
            unreachable!("the key is a word")
        }

        /// The inverse of [`word`].
        #[inline]
        pub(crate) fn from_word<K>(word: u128) -> K {
            // SAFETY: As above.
            find!(K, [$($integer, Reverse<$integer>),+, $($other),+], |Known| unsafe {
                mem::transmute_copy(&Known::unpack(word))
            });
            unreachable!("the key is a word")
        }

        /// [`is_word`] for a type that may be unsized.
        #[inline]
        pub(crate) fn is_lent_word<K: ?Sized>() -> bool {
            let id = id::<K>();
            may_lend_word::<K>()
                && ($(id == TypeId::of::<$integer>() || id == TypeId::of::<Reverse<$integer>>())||+
                    $(|| id == TypeId::of::<$other>())+)
        }

        /// [`word`] for such a type.
        #[inline]
        pub(crate) fn lent_word<K: ?Sized>(key: &K) -> Packed {
            let (size, id) = (size_of_val(key), id::<K>());
            lend!(key, size, id, $($integer),+, $(Reverse<$integer>),+, $($other),+);
            unreachable!("the key is a word")
        }

        pub(crate) const fn may_be_word<K>() -> bool {
            $(has_layout::<K, $integer>())||+ $(|| has_layout::<K, $other>())+
        }
    };
}

// A pair's fields are read by name, so their order in memory does not matter.
words!(
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    Packed, char, Total<f32>, Total<f64>, (u32, u32), (i32, i32), (u64, u64), (i64, i64), (usize, usize), (isize, isize),
    [u8; 4], [u8; 6], [u8; 8], [u8; 12], [u8; 16]
);

/// Whether `T` has the layout of an integer of 16 to 64 bits.
pub(crate) const fn may_be_integer<T>() -> bool {
    has_layout::<T, u16>() || has_layout::<T, u32>() || has_layout::<T, u64>()
}

/// [`may_be_word`] for a type that may be unsized.
pub(crate) const fn may_lend_word<K: ?Sized>() -> bool {
    matches!(outline::<K>(), (true, false))
}

/// [`word`] for a key of up to 64 bits.
#[inline]
pub(crate) fn low_word<K>(key: &K) -> u64 {
    word(key) as u64
}

const fn has_layout<T, U>() -> bool {
    size_of::<T>() == size_of::<U>()
        && align_of::<T>() == align_of::<U>()
        && has_niche::<T>() == has_niche::<U>()
        && !mem::needs_drop::<T>()
}
