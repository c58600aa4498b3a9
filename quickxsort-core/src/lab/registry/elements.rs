//! Slices of a concrete element type, for sorts that need more than a comparator, and for the
//! elements that only some sorts are compiled for.

use core::cmp::Ordering;
use core::ops::Range;
use std::boxed::Box;
use std::string::String;
use std::vec::Vec;

use super::comparator::Observer;
use super::kinds::{Kind, Large, Log, Pair, Pointer, Record, Text, U32, U64};
use super::values::Probe;

/// An element type with its order, as the runner knows it: every [`Kind`], and five more.
pub trait Element: 'static {
    /// The name that users type.
    const NAME: &'static str;
    /// One line about it.
    const DESCRIPTION: &'static str;
    /// The bytes that one element takes, with what it owns on the heap.
    const BYTES: usize = size_of::<Self::Value>();
    /// Keys must be less than this.
    const KEYS: u64 = 1 << 32;

    /// The type that is sorted.
    type Value: Clone + PartialEq;
    /// The kind of about the same size on which its comparisons are counted.
    type Counted: Kind;

    /// The element for `key`. Elements keep the order of their keys.
    fn from_key(key: u32) -> Self::Value;
    /// The order.
    fn compare(a: &Self::Value, b: &Self::Value) -> Ordering;
    /// `v`, tagged with this element.
    fn lend(v: &mut [Self::Value]) -> Elements<'_>;

    /// The elements for `keys`.
    fn from_keys(keys: &[u32]) -> Vec<Self::Value> {
        keys.iter().map(|&key| Self::from_key(key)).collect()
    }
}

/// A slice of one of the elements.
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Elements<'a> {
    U32(&'a mut [u32]),
    U64(&'a mut [u64]),
    Log(&'a mut [u32]),
    Pointer(&'a mut [Box<Record<9>>]),
    Text(&'a mut [String]),
    Pair(&'a mut [(u32, u64)]),
    Large(&'a mut [Record<63>]),
    I16(&'a mut [i16]),
    F32(&'a mut [f32]),
    F64(&'a mut [f64]),
    Record(&'a mut [Record<3>]),
    Lowercase(&'a mut [String]),
    /// Keys whose every comparison the observer makes. Selections are counted on these.
    Observed(&'a mut [u32], Observer<'a, u32>),
    /// The conformance kit's.
    #[doc(hidden)]
    Probes(&'a mut [Probe<0>], Observer<'a, Probe<0>>),
}

/// Sorts the elements or, given ranks, puts those in their places. Returns false, having done
/// nothing, if it cannot do that with these elements.
pub type Direct = fn(Elements<'_>, Option<Range<usize>>) -> bool;

/// Work on a slice of any type, by its comparator.
pub trait Visitor {
    /// Does the work.
    fn visit<T: Send, F: Fn(&T, &T) -> Ordering + Sync>(self, v: &mut [T], compare: F);
}

impl Elements<'_> {
    /// Runs `visitor` on the slice. It is compiled for each element.
    #[inline(always)]
    pub fn visit(self, visitor: impl Visitor) {
        match self {
            Self::U32(v) => visitor.visit(v, <U32 as Kind>::compare),
            Self::U64(v) => visitor.visit(v, <U64 as Kind>::compare),
            Self::Log(v) => visitor.visit(v, <Log as Kind>::compare),
            Self::Pointer(v) => visitor.visit(v, <Pointer as Kind>::compare),
            Self::Text(v) => visitor.visit(v, <Text as Kind>::compare),
            Self::Pair(v) => visitor.visit(v, <Pair as Kind>::compare),
            Self::Large(v) => visitor.visit(v, <Large as Kind>::compare),
            Self::Observed(v, observer) => visitor.visit(v, observer),
            Self::Probes(v, observer) => visitor.visit(v, observer),
            other => _ = other.visit_without_lane(visitor),
        }
    }

    /// The same for just the elements that are no [`Kind`]; says whether this is one of them.
    #[inline(always)]
    pub fn visit_without_lane(self, visitor: impl Visitor) -> bool {
        match self {
            Self::I16(v) => visitor.visit(v, I16::compare),
            Self::F32(v) => visitor.visit(v, F32::compare),
            Self::F64(v) => visitor.visit(v, F64::compare),
            Self::Record(v) => visitor.visit(v, Short::compare),
            Self::Lowercase(v) => visitor.visit(v, Lowercase::compare),
            _ => return false,
        }
        true
    }
}

macro_rules! kinds {
    ($($kind:ident),+) => {$(
        impl Element for $kind {
            const NAME: &'static str = <Self as Kind>::NAME;
            const DESCRIPTION: &'static str = <Self as Kind>::DESCRIPTION;
            const BYTES: usize = <Self as Kind>::BYTES;
            type Value = <Self as Kind>::Element;
            type Counted = Self;

            fn from_key(key: u32) -> Self::Value {
                <Self as Kind>::from_key(key)
            }
            fn compare(a: &Self::Value, b: &Self::Value) -> Ordering {
                <Self as Kind>::compare(a, b)
            }
            fn lend(v: &mut [Self::Value]) -> Elements<'_> {
                Elements::$kind(v)
            }
            fn from_keys(keys: &[u32]) -> Vec<Self::Value> {
                <Self as Kind>::from_keys(keys)
            }
        }
    )+};
}

kinds!(U32, U64, Log, Pointer, Text, Pair, Large);

macro_rules! element {
    ($element:ident as $variant:ident, $name:literal, $description:literal, $value:ty, $counted:ty,
     $from_key:expr, $compare:expr $(, $($extra:tt)+)?) => {
        #[doc = $description]
        #[derive(Debug)]
        pub enum $element {}

        impl Element for $element {
            const NAME: &'static str = $name;
            const DESCRIPTION: &'static str = $description;
            type Value = $value;
            type Counted = $counted;

            #[inline]
            fn from_key(key: u32) -> $value {
                $from_key(key)
            }
            #[inline(always)]
            fn compare(a: &$value, b: &$value) -> Ordering {
                $compare(a, b)
            }
            fn lend(v: &mut [$value]) -> Elements<'_> {
                Elements::$variant(v)
            }
            $($($extra)+)?
        }
    };
}

element! {
    I16 as I16, "i16", "16-bit integers; more than 65,536 keys are scaled to fit", i16, U32,
    |key: u32| key as i16 ^ i16::MIN, Ord::cmp,
    const KEYS: u64 = 1 << 16;
}
element! {
    F32 as F32, "f32", "32-bit floats, in the order of total_cmp", f32, U32,
    |key: u32| f32::from_bits(f32::MIN_POSITIVE.to_bits() + key), f32::total_cmp,
    const KEYS: u64 = (f32::MAX.to_bits() - f32::MIN_POSITIVE.to_bits()) as u64;
}
element! {
    F64 as F64, "f64", "64-bit floats, in the order of total_cmp", f64, U64,
    |key: u32| (f64::from(key) - 1000.5) / 7.0, f64::total_cmp
}
element! {
    Short as Record, "record", "Records of 16 bytes, compared by their first 4", Record<3>, Pair,
    Record::new, |a: &Record<3>, b: &Record<3>| a.key().cmp(&b.key())
}
element! {
    Lowercase as Lowercase, "lowercase", "Words of 7 letters in mixed case, compared by their lower case",
    String, Text,
    word, |a: &String, b: &String| a.to_lowercase().cmp(&b.to_lowercase()),
    const BYTES: usize = 56;
}

/// `key` in base 26, with a case for each letter that depends on the key alone.
fn word(key: u32) -> String {
    let letter = |place: u32| {
        let first =
            if key.wrapping_mul(0x9e37_79b1) >> (24 + place) & 1 == 0 { b'a' } else { b'A' };
        char::from(first + (key / 26u32.pow(place) % 26) as u8)
    };
    (0..7).rev().map(letter).collect()
}
