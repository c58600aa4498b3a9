//! WebAssembly's 128-bit vectors, where the build enables them.

use core::arch::wasm32::*;

use super::{Kernels, tables};
use crate::integer::Integer;
use crate::lanes::Lanes;

pub(crate) const NAMES: [&str; 1] = ["simd128"];

/// The build has the feature, so the processor must.
#[inline]
pub(crate) fn has(_: usize) -> bool {
    true
}

const OF_16: Kernels<i16> = kernels!("simd128", Simd128<i16>, leaf: 64);
static OF_32: Kernels<i32> = kernels!("simd128", Simd128<i32>, leaf: 64);
static OF_64: Kernels<i64> = kernels!("simd128", Simd128<i64>, leaf: 64);

widths!(|_| [Some(&OF_16), Some(&OF_32), Some(&OF_64)]);

vector!(Simd128(v128));

// SAFETY (of every block below): Each table has 16 bytes where it is read, and other memory is used as the
// method's contract allows.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<I: Integer> Lanes for Simd128<I> {
    type Integer = I;
    const LANES: usize = 16 / size_of::<I>();

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        of(v128_xor(self.0, other.0))
    }

    #[inline(always)]
    fn min_max(self, other: Self) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        match const { size_of::<I>() } {
            2 => [of(i16x8_min(a, b)), of(i16x8_max(a, b))],
            4 => [of(i32x4_min(a, b)), of(i32x4_max(a, b))],
            _ => {
                // On x86-64, engines take three instructions for each `bitselect`.
                let change = v128_and(i64x2_sub(b, a), i64x2_gt(a, b));
                [of(i64x2_add(a, change)), of(i64x2_sub(b, change))]
            }
        }
    }

    #[inline(always)]
    fn pad_front(self, count: usize) -> Self {
        unsafe {
            let mask = Self::load(tables::front(count * size_of::<I>()).as_ptr().cast());
            of(v128_bitselect(Self::splat(I::MAX).0, self.0, mask.0))
        }
    }

    #[inline(always)]
    fn reverse(self, bits: u32) -> Self {
        // Engines turn a shuffle into one instruction, but not a swizzle by a constant.
        let x = self.0;
        of(match (size_of::<I>(), bits) {
            (_, 0) => x,
            (2, 1) => i16x8_shuffle::<1, 0, 3, 2, 5, 4, 7, 6>(x, x),
            (2, 2) => i16x8_shuffle::<3, 2, 1, 0, 7, 6, 5, 4>(x, x),
            (2, _) => i16x8_shuffle::<7, 6, 5, 4, 3, 2, 1, 0>(x, x),
            (4, 1) => i32x4_shuffle::<1, 0, 3, 2>(x, x),
            (4, _) => i32x4_shuffle::<3, 2, 1, 0>(x, x),
            _ => i64x2_shuffle::<1, 0>(x, x),
        })
    }

    #[inline(always)]
    fn exchange(self, other: Self, bit: u32) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        match size_of::<I>() << bit {
            2 => [
                of(i16x8_shuffle::<0, 8, 2, 10, 4, 12, 6, 14>(a, b)),
                of(i16x8_shuffle::<1, 9, 3, 11, 5, 13, 7, 15>(a, b)),
            ],
            4 => [of(i32x4_shuffle::<0, 4, 2, 6>(a, b)), of(i32x4_shuffle::<1, 5, 3, 7>(a, b))],
            _ => [of(i64x2_shuffle::<0, 2>(a, b)), of(i64x2_shuffle::<1, 3>(a, b))],
        }
    }

    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        let (a, b) = (self.0, other.0);
        u32::from(match const { size_of::<I>() } {
            2 => i16x8_bitmask(i16x8_lt(a, b)),
            4 => i32x4_bitmask(i32x4_lt(a, b)),
            _ => i64x2_bitmask(i64x2_lt(a, b)),
        })
    }

    #[inline(always)]
    unsafe fn split(self, mask: u32, left: *mut I, right: *mut I) {
        unsafe {
            let indices = Self::load(tables::split::<I>(mask).as_ptr().cast());
            let both: Self = of(i8x16_swizzle(self.0, indices.0));
            both.store(left);
            both.store(right.sub(Self::LANES));
        }
    }
}
