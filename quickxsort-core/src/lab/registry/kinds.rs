//! The element kinds that every registered algorithm is instantiated for.

use core::cmp::Ordering;
use std::boxed::Box;
use std::format;
use std::string::String;
use std::vec::Vec;

use super::comparator::{Observed, Plain};
use super::lane::Lane;
use super::values::Inlined;
pub use super::values::{Large, Log, Pair, Pointer, Record, Text, U32, U64};

/// An element type with its order. Elements are made from `u32` keys, whose order they keep; those
/// that compare as equal are equal. The trait is sealed.
pub trait Kind: Inlined {
    /// The name that users type.
    const NAME: &'static str;
    /// One line about it.
    const DESCRIPTION: &'static str;
    /// The bytes that one element takes, with what it owns on the heap.
    const BYTES: usize = size_of::<Self::Element>();

    /// The type that is sorted.
    type Element: Clone + PartialEq + Send + Sync;
    /// The lane that is timed.
    type Plain: Lane<Element = Self::Element>;
    /// The lane that is counted.
    type Observed: Lane<Element = Self::Element>;

    /// The element for `key`.
    fn from_key(key: u32) -> Self::Element;
    /// The inverse of [`from_key`](Self::from_key).
    fn key(element: &Self::Element) -> u32;
    /// The order.
    fn compare(a: &Self::Element, b: &Self::Element) -> Ordering;

    /// The elements for `keys`.
    fn from_keys(keys: &[u32]) -> Vec<Self::Element> {
        keys.iter().map(|&key| Self::from_key(key)).collect()
    }
}

macro_rules! kind {
    ($kind:ident, $name:literal, $description:literal, $element:ty,
     $from_key:expr, $key:expr $(, $($extra:tt)+)?) => {
        impl Kind for $kind {
            const NAME: &'static str = $name;
            const DESCRIPTION: &'static str = $description;
            type Element = $element;
            type Plain = Plain<Self>;
            type Observed = Observed<$element>;

            #[inline]
            fn from_key(key: u32) -> $element {
                $from_key(key)
            }
            #[inline]
            fn key(element: &$element) -> u32 {
                $key(element)
            }
            #[inline(always)]
            fn compare(a: &$element, b: &$element) -> Ordering {
                Self::order(a, b)
            }
            $($($extra)+)?
        }
    };
}

kind! {
    U32, "u32", "32-bit integers", u32,
    |key| key, |x: &u32| *x
}
kind! {
    U64, "u64", "64-bit integers", u64,
    |key: u32| u64::from(key) << 32 | u64::from(key.reverse_bits()),
    |x: &u64| (x >> 32) as u32
}
kind! {
    Log, "log", "u32, compared by logarithms taken in the comparator", u32,
    |key| key, |x: &u32| *x
}
kind! {
    Pointer, "pointer", "Pointers to 40-byte records, compared by their first 4 bytes", Box<Record<9>>,
    |key| Box::new(Record::new(key)),
    |x: &Record<9>| x.key(),
    const BYTES: usize = 56;

    // As in the paper, records are allocated in key order and only the pointers are shuffled.
    fn from_keys(keys: &[u32]) -> Vec<Self::Element> {
        let mut places: Vec<(u32, u32)> = keys.iter().copied().zip(0..).collect();
        places.sort_unstable();
        let mut slots = std::vec![None; keys.len()];
        for (key, place) in places {
            slots[place as usize] = Some(Self::from_key(key));
        }
        slots.into_iter().flatten().collect()
    }
}
kind! {
    Text, "string", "Strings of 10 digits", String,
    |key| format!("{key:010}"),
    |x: &String| x.parse().unwrap_or(0),
    const BYTES: usize = 56;
}
kind! {
    Pair, "pair", "(u32, u64), tied on the first in groups of 16", (u32, u64),
    |key: u32| (key / 16, u64::from(key % 16) << 40),
    |x: &(u32, u64)| x.0 * 16 + (x.1 >> 40) as u32
}
kind! {
    Large, "large", "Records of 256 bytes, compared by their first 4", Record<63>,
    Record::new,
    |x: &Record<63>| x.key()
}
