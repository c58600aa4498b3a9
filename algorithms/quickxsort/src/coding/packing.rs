//! Packing a key's leading bits above its index, in one integer.
//!
//! The safety of the leaves and of the stable sorts rests on no key bit reaching into the index bits.

use core::ops::{BitOr, BitXor};

/// An unsigned integer: a key's word, or its leading bits above an index.
pub(crate) trait Bits:
    Copy + Ord + Send + Default + BitOr<Output = Self> + BitXor<Output = Self> + Into<u128>
{
    const WIDTH: u32;

    /// The low bits of `bits`.
    fn of(bits: u64) -> Self;
    /// The 64 bits above the lowest `dropped`.
    fn above(self, dropped: u32) -> u64;
}

macro_rules! bits {
    ($($integer:ty),+) => {$(
        impl Bits for $integer {
            const WIDTH: u32 = Self::BITS;

            #[inline]
            fn of(bits: u64) -> Self {
                bits as Self
            }

            #[inline]
            fn above(self, dropped: u32) -> u64 {
                (self >> dropped) as u64
            }
        }
    )+};
}

bits!(u16, u32, u64, u128);

/// The bits in which any of `words` differ.
#[inline]
pub(crate) fn differing<W: Bits>(mut words: impl Iterator<Item = W>) -> W {
    let first = words.next().unwrap_or_default();
    words.fold(W::default(), |bits, word| bits | word ^ first)
}

/// A way to pack `words` into a `P` each: as many leading bits as fit above the index.
#[derive(Clone, Copy)]
pub(crate) struct Packing<'a, W, P> {
    pub(crate) words: &'a [W],
    pub(crate) index_bits: u32,
    /// How many low bits do not fit. Those above the differing ones need no room.
    dropped: u32,
    /// Whether the words differ in any of those.
    pub(crate) is_lossy: bool,
    packed: core::marker::PhantomData<P>,
}

impl<'a, W: Bits, P: Bits> Packing<'a, W, P> {
    /// For those of `words` that differ in the bits `differing`. `index_bits` hold any index, and leave room.
    #[inline]
    pub(crate) fn new(words: &'a [W], differing: W, index_bits: u32) -> Self {
        let differing: u128 = differing.into();
        let dropped =
            (u128::BITS - differing.leading_zeros()).saturating_sub(P::WIDTH - index_bits);
        let is_lossy = differing.trailing_zeros() < dropped;
        Self { words, index_bits, dropped, is_lossy, packed: core::marker::PhantomData }
    }

    #[inline]
    pub(crate) fn pack(self, index: usize) -> P {
        P::of(self.words[index].above(self.dropped) << self.index_bits | index as u64)
    }

    #[inline]
    pub(crate) fn index(self, packed: P) -> usize {
        (packed.above(0) & ((1 << self.index_bits) - 1)) as usize
    }
}
