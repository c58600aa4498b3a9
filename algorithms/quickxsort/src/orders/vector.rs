//! Integers of 16 to 64 bits, in vector instructions.

#[cfg(feature = "simd")]
use {
    super::{Policy, Tuned},
    crate::kernels::scan,
    crate::short,
    quickxsort_core::{Order, Rng, Sample, Sampling},
    quickxsort_vector::{Isa, Ninthers, Vector},
};

#[cfg(feature = "simd")]
impl<T: Ord> Tuned<T> for Vector<T> {
    const IS_VECTOR: bool = true;

    #[inline]
    fn policy(&self, n: usize) -> Policy {
        Policy::for_vectors(n, Self::LEAF_LEN)
    }

    #[inline]
    fn sample(&mut self, v: &mut [T], sorted: usize, rng: &mut Rng) -> Sample {
        Ninthers.sample(v, sorted, rng, &mut T::lt)
    }

    #[inline]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort(v);
    }

    #[inline]
    fn scan(&mut self, v: &[T], descending: bool) -> usize {
        if descending { scan::primitives(v, T::lt) } else { scan::primitives(v, T::gt) }
    }

    #[inline]
    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        self.merge(v, mid);
    }

    #[cfg(feature = "rayon")]
    fn copies<const N: usize>(&self, pivot: &T) -> Option<[T; N]> {
        Some(core::array::from_fn(|_| self.copy(pivot)))
    }
}

/// The name of the instruction set that the sorts of numbers use on this processor: `avx512`, `avx2`,
/// `sse4`, `neon`, `simd128` or `scalar`.
///
/// ```
/// let names = ["avx512", "avx2", "sse4", "neon", "simd128", "scalar"];
/// assert!(names.contains(&quickxsort::instruction_set()));
/// ```
pub fn instruction_set() -> &'static str {
    #[cfg(feature = "simd")]
    if let Some(isa) = Isa::best() {
        return isa.name();
    }
    "scalar"
}
