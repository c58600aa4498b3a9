//! The unsigned integers, behind one trait.

use core::ops::{BitOr, BitXor};

/// `u8`, `u16`, `u32`, `u64` or `u128`. Any bits are a valid value.
pub(crate) trait Unsigned:
    Copy + Ord + Send + Default + BitOr<Output = Self> + BitXor<Output = Self> + Into<u128>
{
    /// The low bits of `bits`.
    fn of(bits: u64) -> Self;
    /// The 64 bits above the lowest `dropped`.
    fn above(self, dropped: u32) -> u64;

    /// The low 64 bits.
    #[inline]
    fn low(self) -> u64 {
        self.above(0)
    }
}

macro_rules! unsigned {
    ($($integer:ty),+) => {$(
        impl Unsigned for $integer {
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

unsigned!(u8, u16, u32, u64, u128);
