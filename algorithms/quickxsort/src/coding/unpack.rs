//! Turning a packed key back into its value.

use core::cmp::Reverse;

use super::floats::{Total, flip};
use super::pack::{Pack, Packed};

/// The inverse of [`Pack::packed`].
pub(crate) trait Unpack {
    fn unpack(word: u128) -> Self;
}

macro_rules! unpack {
    ($([$($generics:tt)*] $type:ty: |$word:ident| $key:expr;)+) => {$(
        impl<$($generics)*> Unpack for $type {
            #[inline]
            fn unpack($word: u128) -> Self {
                $key
            }
        }
    )+};
    ($($integer:ty),+) => {
        unpack!($([] $integer: |word| word as $integer ^ <$integer>::MIN;)+);
    };
}

unpack!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

unpack! {
    [] char: |word| char::from_u32(word as u32).unwrap_or_default();
    [] Packed: |word| Packed(word);
    [] Total<f32>: |word| Total(f32::from_bits(flip!(i32::unpack(word), i32) as u32));
    [] Total<f64>: |word| Total(f64::from_bits(flip!(i64::unpack(word), i64) as u64));
    [K: Unpack] Reverse<K>: |word| Reverse(K::unpack(!word));
    [K: Unpack + Pack] (K, K): |word| (K::unpack(word >> K::WIDTH), K::unpack(word));
    [const N: usize] [u8; N]: |word| word.to_be_bytes().last_chunk().copied().unwrap_or([0; N]);
}
