//! SSE4.2: 128-bit vectors.

use core::arch::x86_64::*;

use crate::integer::Integer;
use crate::isa::{Kernels, tables};
use crate::lanes::Lanes;

cpufeatures::new!(cpu, "popcnt", "sse4.2", "sse4.1", "ssse3", "sse3");

#[inline]
pub(super) fn detect() -> bool {
    cpu::get()
}

pub(super) const OF_16: Kernels<i16> = kernels!("sse4.2,popcnt", Sse4<i16>, leaf: 64);
pub(super) static OF_32: Kernels<i32> = kernels!("sse4.2,popcnt", Sse4<i32>, leaf: 32);
pub(super) static OF_64: Kernels<i64> = kernels!("sse4.2,popcnt", Sse4<i64>, leaf: 32);

vector!(Sse4(__m128i));

// SAFETY (of every block below): A vector proves that the processor has SSE4.2. Each table has 16 bytes
// where it is read, and other memory is used as the method's contract allows.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<I: Integer> Lanes for Sse4<I> {
    type Integer = I;
    const LANES: usize = 16 / size_of::<I>();

    apart!("sse4.2,popcnt");

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        of(unsafe { _mm_xor_si128(self.0, other.0) })
    }

    #[inline(always)]
    fn min_max(self, other: Self) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        unsafe {
            match const { size_of::<I>() } {
                2 => [of(_mm_min_epi16(a, b)), of(_mm_max_epi16(a, b))],
                4 => [of(_mm_min_epi32(a, b)), of(_mm_max_epi32(a, b))],
                _ => {
                    let swap = _mm_cmpgt_epi64(a, b);
                    [of(_mm_blendv_epi8(a, b, swap)), of(_mm_blendv_epi8(b, a, swap))]
                }
            }
        }
    }

    #[inline(always)]
    fn pad_front(self, count: usize) -> Self {
        unsafe {
            let mask = Self::load(tables::front(count * size_of::<I>()).as_ptr().cast());
            of(_mm_blendv_epi8(self.0, Self::splat(I::MAX).0, mask.0))
        }
    }

    #[inline(always)]
    fn reverse(self, bits: u32) -> Self {
        unsafe {
            of(_mm_shuffle_epi8(self.0, Self::load(tables::reversal::<I>(bits).as_ptr().cast()).0))
        }
    }

    #[inline(always)]
    fn exchange(self, other: Self, bit: u32) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        unsafe {
            match size_of::<I>() << bit {
                2 => [
                    of(_mm_blend_epi16::<0xaa>(a, _mm_slli_epi32::<16>(b))),
                    of(_mm_blend_epi16::<0xaa>(_mm_srli_epi32::<16>(a), b)),
                ],
                4 => [
                    of(_mm_blend_epi16::<0xcc>(a, _mm_slli_epi64::<32>(b))),
                    of(_mm_blend_epi16::<0xcc>(_mm_srli_epi64::<32>(a), b)),
                ],
                _ => [of(_mm_unpacklo_epi64(a, b)), of(_mm_unpackhi_epi64(a, b))],
            }
        }
    }

    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        let (a, b) = (self.0, other.0);
        unsafe {
            (match const { size_of::<I>() } {
                2 => _mm_movemask_epi8(_mm_packs_epi16(_mm_cmpgt_epi16(b, a), _mm_setzero_si128())),
                4 => _mm_movemask_ps(_mm_castsi128_ps(_mm_cmpgt_epi32(b, a))),
                _ => _mm_movemask_pd(_mm_castsi128_pd(_mm_cmpgt_epi64(b, a))),
            }) as u32
        }
    }

    #[inline(always)]
    unsafe fn split(self, mask: u32, left: *mut I, right: *mut I) {
        unsafe {
            let indices = Self::load(tables::split::<I>(mask).as_ptr().cast());
            let both: Self = of(_mm_shuffle_epi8(self.0, indices.0));
            both.store(left);
            both.store(right.sub(Self::LANES));
        }
    }
}
