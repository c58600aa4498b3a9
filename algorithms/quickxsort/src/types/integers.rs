//! Recognising the *integer keys*, which are the types that compare as one unsigned integer of up to 128 bits does.

#![allow(unsafe_code)]

use core::any::TypeId;
use core::cmp::Reverse;
use core::{mem, ptr};

use quickxsort_core::types::{have_one_layout, id, is_one_of};

use super::strings::outline;
use crate::coding::floats::Total;
use crate::coding::pack::{Pack, Packed};
use crate::coding::unpack::Unpack;

macro_rules! integer_keys {
    ($($integer:ty),+; $($other:ty),+) => {
        integer_keys!($($integer),+, $(Reverse<$integer>),+, $($other),+);
    };
    ($($known:ty),+) => {
        /// Whether `K` has the layout of an integer key.
        pub(crate) const fn may_be_integer_key<K>() -> bool {
            $(have_one_layout::<K, $known>())||+
        }

        /// Whether `K` is an integer key.
        #[inline]
        pub(crate) fn is_integer_key<K>() -> bool {
            is_one_of!(K: $($known),+)
        }

        /// The integer that compares as the integer key `key` does. It has no more bits than the key.
        #[inline]
        pub(crate) fn to_integer<K>(key: &K) -> u128 {
            let id = id::<K>();
            $(if const { have_one_layout::<K, $known>() } && id == TypeId::of::<$known>() {
                // SAFETY: `K` is that type, which has no lifetimes.
                return unsafe { &*(key as *const K as *const $known) }.packed();
            })+
            unreachable!("the key is an integer key")
        }

        /// The inverse of [`to_integer`].
        #[inline]
        pub(crate) fn from_integer<K>(integer: u128) -> K {
            let id = id::<K>();
            $(if const { have_one_layout::<K, $known>() } && id == TypeId::of::<$known>() {
                // SAFETY: As above.
                return unsafe { mem::transmute_copy(&<$known>::unpack(integer)) };
            })+
            unreachable!("the key is an integer key")
        }

        /// [`is_integer_key`] for a type that may be unsized.
        #[inline]
        pub(crate) fn lends_integer<K: ?Sized>() -> bool {
            let id = id::<K>();
            (const { may_lend_integer::<K>() }) && ($(id == TypeId::of::<$known>())||+)
        }

        /// [`to_integer`] for such a type. Testing the size first spares a debug build most of the calls.
        #[inline]
        pub(crate) fn lent_integer<K: ?Sized>(key: &K) -> u128 {
            let (size, id) = (size_of_val(key), id::<K>());
            $(if size == const { size_of::<$known>() } && id == TypeId::of::<$known>() {
                // SAFETY: As above.
                return unsafe { &*ptr::from_ref(key).cast::<$known>() }.packed();
            })+
            unreachable!("the key is an integer key")
        }
    };
}

// A pair's fields are read by name, so their order in memory does not matter.
integer_keys!(
    u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize;
    Packed, char, Total<f32>, Total<f64>, (u32, u32), (i32, i32), (u64, u64), (i64, i64), (usize, usize), (isize, isize),
    [u8; 4], [u8; 6], [u8; 8], [u8; 12], [u8; 16]
);

/// [`may_be_integer_key`] for a type that may be unsized.
pub(crate) const fn may_lend_integer<K: ?Sized>() -> bool {
    matches!(outline::<K>(), (true, false))
}
