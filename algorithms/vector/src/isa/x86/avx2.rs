//! AVX2: 256-bit vectors.

use core::arch::x86_64::*;

use crate::integer::Integer;
use crate::isa::Kernels;
use crate::isa::tables::{self, Aligned, permutations};
use crate::lanes::Lanes;

cpufeatures::new!(cpu, "avx2", "avx", "popcnt", "sse4.2", "sse4.1", "ssse3", "sse3");

#[inline]
pub(super) fn detect() -> bool {
    cpu::get()
}

pub(super) const OF_16: Kernels<i16> = kernels!("avx2,popcnt", Avx2<i16>, leaf: 64);
pub(super) static OF_32: Kernels<i32> = kernels!("avx2,popcnt", Avx2<i32>, leaf: 64);
pub(super) static OF_64: Kernels<i64> = kernels!("avx2,popcnt", Avx2<i64>, leaf: 64);

static SPLIT_32: Aligned<[[u8; 32]; 256]> = Aligned(permutations(1, 4));
static SPLIT_64: Aligned<[[u8; 32]; 16]> = Aligned(permutations(2, 4));

vector!(Avx2(__m256i));

// SAFETY (of every block below): A vector proves that the processor has AVX2. Tables are read within
// their bounds, and other memory as the method's contract allows.
#[allow(clippy::undocumented_unsafe_blocks)]
impl<I: Integer> Lanes for Avx2<I> {
    type Integer = I;
    const LANES: usize = 32 / size_of::<I>();

    apart!("avx2,popcnt");

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        of(unsafe { _mm256_xor_si256(self.0, other.0) })
    }

    #[inline(always)]
    fn min_max(self, other: Self) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        unsafe {
            if const { size_of::<I>() == 2 } {
                [of(_mm256_min_epi16(a, b)), of(_mm256_max_epi16(a, b))]
            } else if const { size_of::<I>() == 4 } {
                [of(_mm256_min_epi32(a, b)), of(_mm256_max_epi32(a, b))]
            } else {
                let swap = _mm256_cmpgt_epi64(a, b);
                [of(_mm256_blendv_epi8(a, b, swap)), of(_mm256_blendv_epi8(b, a, swap))]
            }
        }
    }

    #[inline(always)]
    fn pad_front(self, count: usize) -> Self {
        unsafe {
            let window = tables::front(count * size_of::<I>()).as_ptr();
            of(_mm256_blendv_epi8(self.0, Self::splat(I::MAX).0, Self::load(window.cast()).0))
        }
    }

    #[inline(always)]
    fn reverse(self, bits: u32) -> Self {
        unsafe {
            let indices = _mm_loadu_si128(tables::reversal::<I>(bits).as_ptr().cast());
            let x = _mm256_shuffle_epi8(self.0, _mm256_broadcastsi128_si256(indices));
            of(if size_of::<I>() << bits <= 16 { x } else { _mm256_permute2x128_si256::<1>(x, x) })
        }
    }

    #[inline(always)]
    fn exchange(self, other: Self, bit: u32) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        unsafe {
            match size_of::<I>() << bit {
                2 => [
                    of(_mm256_blend_epi16::<0xaa>(a, _mm256_slli_epi32::<16>(b))),
                    of(_mm256_blend_epi16::<0xaa>(_mm256_srli_epi32::<16>(a), b)),
                ],
                4 => [
                    of(_mm256_blend_epi32::<0xaa>(a, _mm256_slli_epi64::<32>(b))),
                    of(_mm256_blend_epi32::<0xaa>(_mm256_srli_epi64::<32>(a), b)),
                ],
                8 => [of(_mm256_unpacklo_epi64(a, b)), of(_mm256_unpackhi_epi64(a, b))],
                _ => [
                    of(_mm256_permute2x128_si256::<0x20>(a, b)),
                    of(_mm256_permute2x128_si256::<0x31>(a, b)),
                ],
            }
        }
    }

    #[inline(always)]
    fn less(self, other: Self) -> u32 {
        let (a, b) = (self.0, other.0);
        unsafe {
            (match size_of::<I>() {
                2 => {
                    let less = _mm256_cmpgt_epi16(b, a);
                    let high = _mm256_extracti128_si256::<1>(less);
                    _mm_movemask_epi8(_mm_packs_epi16(_mm256_castsi256_si128(less), high))
                }
                4 => _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(b, a))),
                _ => _mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(b, a))),
            }) as u32
        }
    }

    #[inline(always)]
    unsafe fn split(self, mask: u32, mut left: *mut I, mut right: *mut I) {
        let mask = mask as usize;
        unsafe {
            if const { size_of::<I>() == 2 } {
                // No shuffle takes 16-bit integers across the halves, so each is split on its own.
                let halves =
                    [_mm256_castsi256_si128(self.0), _mm256_extracti128_si256::<1>(self.0)];
                for (half, mask) in
                    halves.into_iter().zip([mask as u32 % 256, mask as u32 / 256 % 256])
                {
                    let x = _mm_shuffle_epi8(
                        half,
                        _mm_loadu_si128(tables::split::<I>(mask).as_ptr().cast()),
                    );
                    _mm_storeu_si128(left.cast(), x);
                    _mm_storeu_si128(right.sub(8).cast(), x);
                    let below = mask.count_ones() as usize;
                    (left, right) = (left.add(below), right.sub(8 - below));
                }
            } else {
                let indices = if size_of::<I>() == 4 {
                    &SPLIT_32.0[mask % 256]
                } else {
                    &SPLIT_64.0[mask % 16]
                };
                let indices = Self::load(indices.as_ptr().cast()).0;
                let x: Self = of(_mm256_permutevar8x32_epi32(self.0, indices));
                x.store(left);
                x.store(right.sub(Self::LANES));
            }
        }
    }
}
