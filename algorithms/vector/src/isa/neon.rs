//! NEON, on aarch64: 128-bit vectors.

use core::arch::aarch64::*;
use core::mem::{transmute, transmute_copy};

use super::{Kernels, tables};
use crate::integer::Integer;
use crate::lanes::Lanes;

pub(crate) const NAMES: [&str; 1] = ["neon"];

/// The build has the feature, so the processor must.
#[inline]
pub(crate) fn has(_: usize) -> bool {
    true
}

const OF_16: Kernels<i16> = kernels!("neon", Neon<i16>, leaf: 64);
static OF_32: Kernels<i32> = kernels!("neon", Neon<i32>, leaf: 64);
static OF_64: Kernels<i64> = kernels!("neon", Neon<i64>, leaf: 64);

widths!(|_| [Some(&OF_16), Some(&OF_32), Some(&OF_64)]);

/// Applies each of `$operations` to the vectors `$a` and `$b`, seen as `$lanes`.
macro_rules! both {
    ($a:expr, $b:expr, $lanes:ty, $($operation:ident),+) => {{
        let [a, b] = transmute::<[uint8x16_t; 2], [$lanes; 2]>([$a.0, $b.0]);
        [$(of::<I>(transmute_copy(&$operation(a, b)))),+]
    }};
}

vector!(Neon(uint8x16_t));

// SAFETY (of every block below): The target has NEON, and all vectors are 16 plain bytes. Each table has as
// many where it is read, and other memory is used as the method's contract allows.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<I: Integer> Lanes for Neon<I> {
    type Integer = I;
    const LANES: usize = 16 / size_of::<I>();

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        of(unsafe { veorq_u8(self.0, other.0) })
    }

    #[inline(always)]
    fn min_max(self, other: Self) -> [Self; 2] {
        unsafe {
            match const { size_of::<I>() } {
                2 => both!(self, other, int16x8_t, vminq_s16, vmaxq_s16),
                4 => both!(self, other, int32x4_t, vminq_s32, vmaxq_s32),
                _ => {
                    let [swap] = both!(self, other, int64x2_t, vcgtq_s64);
                    [of(vbslq_u8(swap.0, other.0, self.0)), of(vbslq_u8(swap.0, self.0, other.0))]
                }
            }
        }
    }

    #[inline(always)]
    fn pad_front(self, count: usize) -> Self {
        unsafe {
            let mask = vld1q_u8(tables::front(count * size_of::<I>()).as_ptr());
            of(vbslq_u8(mask, Self::splat(I::MAX).0, self.0))
        }
    }

    #[inline(always)]
    fn reverse(self, bits: u32) -> Self {
        of(unsafe { vqtbl1q_u8(self.0, vld1q_u8(tables::reversal::<I>(bits).as_ptr())) })
    }

    #[inline(always)]
    fn exchange(self, other: Self, bit: u32) -> [Self; 2] {
        unsafe {
            match size_of::<I>() << bit {
                2 => both!(self, other, int16x8_t, vtrn1q_s16, vtrn2q_s16),
                4 => both!(self, other, int32x4_t, vtrn1q_s32, vtrn2q_s32),
                _ => both!(self, other, int64x2_t, vtrn1q_s64, vtrn2q_s64),
            }
        }
    }

    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        // No instruction gathers a mask, so each lane keeps its own bit, and the lanes are added up.
        unsafe {
            match const { size_of::<I>() } {
                2 => {
                    let [less] = both!(self, other, int16x8_t, vcltq_s16);
                    let bits = vld1q_u16([1, 2, 4, 8, 16, 32, 64, 128].as_ptr());
                    vaddvq_u16(vandq_u16(vreinterpretq_u16_u8(less.0), bits)).into()
                }
                4 => {
                    let [less] = both!(self, other, int32x4_t, vcltq_s32);
                    vaddvq_u32(vandq_u32(
                        vreinterpretq_u32_u8(less.0),
                        vld1q_u32([1, 2, 4, 8].as_ptr()),
                    ))
                }
                _ => {
                    let [less] = both!(self, other, int64x2_t, vcltq_s64);
                    vaddvq_u64(vandq_u64(vreinterpretq_u64_u8(less.0), vld1q_u64([1, 2].as_ptr())))
                        as u32
                }
            }
        }
    }

    #[inline(always)]
    fn count(mask: u32) -> usize {
        // Counting bits would take a round trip through the vector registers.
        static COUNTS: [u8; 256] = {
            let (mut counts, mut mask) = ([0; 256], 0usize);
            while mask < 256 {
                (counts[mask], mask) = (mask.count_ones() as u8, mask + 1);
            }
            counts
        };
        COUNTS[mask as usize % 256].into()
    }

    #[inline(always)]
    unsafe fn split(self, mask: u32, left: *mut I, right: *mut I) {
        unsafe {
            let both: Self = of(vqtbl1q_u8(self.0, vld1q_u8(tables::split::<I>(mask).as_ptr())));
            both.store(left);
            both.store(right.sub(Self::LANES));
        }
    }
}
