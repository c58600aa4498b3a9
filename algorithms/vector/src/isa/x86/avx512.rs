//! AVX-512: 512-bit vectors. Integers of 16 bits and short leaves stay with AVX2.

use core::arch::x86_64::*;

use super::avx2;
use crate::integer::Integer;
use crate::isa::Kernels;
use crate::isa::tables::permutations;
use crate::lanes::Lanes;

cpufeatures::new!(
    cpu, "avx512f", "fma", "f16c", "avx2", "avx", "popcnt", "sse4.2", "sse4.1", "ssse3", "sse3"
);

#[inline]
pub(super) fn detect() -> bool {
    cpu::get()
}

pub(super) use avx2::OF_16;
pub(super) static OF_32: Kernels<i32> =
    kernels!("avx512f,popcnt", Avx512<i32>, leaf: 16, narrower: avx2::OF_32);
pub(super) static OF_64: Kernels<i64> =
    kernels!("avx512f,popcnt", Avx512<i64>, leaf: 16, narrower: avx2::OF_64);

static SPLIT_64: [[u8; 8]; 256] = permutations(1, 1);

vector!(Avx512(__m512i));

/// The indices of a vector's 32-bit parts, each xor `bits`. The compiler makes a constant of them,
/// and picks the cheapest shuffle.
#[inline(always)]
unsafe fn parts_xor(bits: usize) -> __m512i {
    // SAFETY: The caller has a vector.
    unsafe {
        let parts = _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        _mm512_xor_si512(parts, _mm512_set1_epi32(bits as i32))
    }
}

// SAFETY (of every block below): A vector proves that the processor has AVX-512F. The table is read
// within its bounds, and other memory as the method's contract allows.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<I: Integer> Lanes for Avx512<I> {
    type Integer = I;
    const LANES: usize = 64 / size_of::<I>();
    const HAS_MINIMUM: bool = true;

    apart!("avx512f,popcnt");

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        of(unsafe { _mm512_xor_si512(self.0, other.0) })
    }

    #[inline(always)]
    fn min_max(self, other: Self) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        unsafe {
            if const { size_of::<I>() == 4 } {
                [of(_mm512_min_epi32(a, b)), of(_mm512_max_epi32(a, b))]
            } else {
                [of(_mm512_min_epi64(a, b)), of(_mm512_max_epi64(a, b))]
            }
        }
    }

    #[inline(always)]
    fn pad_front(self, count: usize) -> Self {
        let parts = (1u32 << (count * size_of::<I>() / 4)) - 1;
        of(unsafe { _mm512_mask_mov_epi32(self.0, parts as u16, Self::splat(I::MAX).0) })
    }

    #[inline(always)]
    fn reverse(self, bits: u32) -> Self {
        let parts = size_of::<I>() / 4;
        of(unsafe { _mm512_permutexvar_epi32(parts_xor((parts << bits) - parts), self.0) })
    }

    #[inline(always)]
    fn exchange(self, other: Self, bit: u32) -> [Self; 2] {
        let (a, b, step) = (self.0, other.0, (size_of::<I>() / 4) << bit);
        // The parts whose index has that bit clear: 0x5555, 0x3333, 0x0f0f or 0x00ff.
        let clear = (0xffff / ((1u32 << step) + 1)) as u16;
        unsafe {
            [
                of(_mm512_mask_permutexvar_epi32(a, !clear, parts_xor(step), b)),
                of(_mm512_mask_permutexvar_epi32(b, clear, parts_xor(step), a)),
            ]
        }
    }

    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        unsafe {
            if const { size_of::<I>() == 4 } {
                _mm512_cmplt_epi32_mask(self.0, other.0).into()
            } else {
                _mm512_cmplt_epi64_mask(self.0, other.0).into()
            }
        }
    }

    #[inline(always)]
    unsafe fn split(self, mask: u32, left: *mut I, right: *mut I) {
        let x = self.0;
        unsafe {
            let both: Self = if const { size_of::<I>() == 4 } {
                // On Zen 4, compressing straight to memory is microcoded, a masked store is slow, and
                // zeroing the other lanes waits for the destination register.
                let others = of::<I>(_mm512_mask_compress_epi32(x, !mask as u16, x)).reverse(4);
                of(_mm512_mask_compress_epi32(others.0, mask as u16, x))
            } else {
                let indices = _mm_loadl_epi64(SPLIT_64[mask as usize % 256].as_ptr().cast());
                of(_mm512_permutexvar_epi64(_mm512_cvtepu8_epi64(indices), x))
            };
            both.store(left);
            both.store(right.sub(Self::LANES));
        }
    }
}
