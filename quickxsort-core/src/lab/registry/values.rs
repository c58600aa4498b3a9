//! The types that lanes sort, and the orders that are inlined for them.

use core::cell::Cell;
use core::cmp::Ordering;
use core::hint::black_box;
use std::boxed::Box;
use std::string::String;

/// A key and a payload of `WORDS` more words.
#[derive(Clone, Debug, PartialEq)]
#[repr(C)]
pub struct Record<const WORDS: usize> {
    key: u32,
    payload: [u32; WORDS],
}

impl<const WORDS: usize> Record<WORDS> {
    /// What records are compared by.
    #[inline(always)]
    pub fn key(&self) -> u32 {
        self.key
    }

    pub(super) fn new(key: u32) -> Self {
        let payload = core::array::from_fn(|i| key ^ i as u32);
        Self { key, payload }
    }
}

/// The conformance kit's element: it has an identity, and a tally that the comparator writes to.
/// `PAD` words of padding send it down the paths for larger types.
#[derive(Debug)]
#[cfg_attr(not(feature = "conformance"), allow(dead_code))]
pub struct Probe<const PAD: usize> {
    pub(crate) id: u32,
    pub(crate) touches: Cell<u32>,
    pub(crate) padding: [u32; PAD],
}

/// A type with an order. Users cannot name this trait, which seals `Kind`.
pub trait Inlined: Sized + 'static {
    type Sorted: Send;

    fn order(a: &Self::Sorted, b: &Self::Sorted) -> Ordering;
}

macro_rules! inlined {
    ($($(#[$doc:meta])+ $kind:ident: $sorted:ty, $order:expr;)+) => {$(
        $(#[$doc])+
        #[derive(Debug)]
        pub enum $kind {}

        impl Inlined for $kind {
            type Sorted = $sorted;

            #[inline(always)]
            fn order(a: &$sorted, b: &$sorted) -> Ordering {
                $order(a, b)
            }
        }
    )+};
}

inlined! {
    /// 32-bit integers.
    U32: u32, Ord::cmp;
    /// 64-bit integers.
    U64: u64, Ord::cmp;
    /// `u32`, compared by logarithms taken in the comparator.
    Log: u32, |a: &u32, b: &u32| logarithm(*a).total_cmp(&logarithm(*b));
    /// Pointers to 40-byte records, compared by their first 4 bytes.
    Pointer: Box<Record<9>>, |a: &Record<9>, b: &Record<9>| a.key.cmp(&b.key);
    /// Strings of 10 digits.
    Text: String, Ord::cmp;
    /// `(u32, u64)`, tied on the first in groups of 16.
    Pair: (u32, u64), Ord::cmp;
    /// Records of 256 bytes, compared by their first 4.
    Large: Record<63>, |a: &Record<63>, b: &Record<63>| a.key.cmp(&b.key);
}

impl Log {
    /// An integer that compares as the logarithm of `x` does.
    #[inline(always)]
    pub fn sort_key(x: &u32) -> i64 {
        logarithm(*x).to_bits() as i64
    }
}

/// The compiler must not see that `x` repeats. It would take a pivot's logarithm once for a whole partition, and so
/// charge some sorts less for a comparison than others.
#[inline(always)]
fn logarithm(x: u32) -> f64 {
    f64::from(black_box(x)).ln()
}
