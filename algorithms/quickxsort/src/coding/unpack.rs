//! Turning a packed key back into its value.

use core::cmp::Reverse;

use super::floats::{Total, flip};
use super::pack::{Pack, Packed};

/// The inverse of [`Pack::packed`].
pub(crate) trait Unpack {
    fn unpack(bits: u128) -> Self;
}

macro_rules! unpack {
    ($([$($generics:tt)*] $type:ty: |$bits:ident| $key:expr;)+) => {$(
        impl<$($generics)*> Unpack for $type {
            #[inline]
            fn unpack($bits: u128) -> Self {
                $key
            }
        }
    )+};
    ($($integer:ty),+) => {
        unpack!($([] $integer: |bits| bits as $integer ^ <$integer>::MIN;)+);
    };
}

unpack!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

unpack! {
    [] char: |bits| char::from_u32(bits as u32).unwrap_or_default();
    [] Packed: |bits| Packed(bits);
    [] Total<f32>: |bits| Total(f32::from_bits(flip!(i32::unpack(bits), i32) as u32));
    [] Total<f64>: |bits| Total(f64::from_bits(flip!(i64::unpack(bits), i64) as u64));
    [K: Unpack] Reverse<K>: |bits| Reverse(K::unpack(!bits));
    [K: Unpack + Pack] (K, K): |bits| (K::unpack(bits >> K::WIDTH), K::unpack(bits));
    [const N: usize] [u8; N]: |bits| bits.to_be_bytes().last_chunk().copied().unwrap_or([0; N]);
}
