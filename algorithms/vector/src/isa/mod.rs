//! The instruction sets, and the choice among them at run time.

#![allow(unsafe_code)]

#[macro_use]
mod kernels;
#[macro_use]
mod vector;
mod tables;

pub(crate) use kernels::Kernels;

// This target's instruction sets. One that switches vector registers off, as a kernel's does, lacks these
// features, and gets `family.rs`, which has none. So do NEON and wasm under Miri, which lacks their instructions.
#[cfg_attr(
    all(target_arch = "x86_64", target_feature = "sse2", not(quickxsort_isa = "scalar")),
    path = "x86/mod.rs"
)]
#[cfg_attr(
    all(
        target_arch = "aarch64",
        target_feature = "neon",
        target_endian = "little",
        not(miri),
        not(quickxsort_isa = "scalar")
    ),
    path = "neon.rs"
)]
#[cfg_attr(
    all(
        target_arch = "wasm32",
        target_feature = "simd128",
        not(miri),
        not(quickxsort_isa = "scalar")
    ),
    path = "simd128.rs"
)]
pub(crate) mod family;

/// An instruction set that this processor has.
#[derive(Clone, Copy)]
pub struct Isa(
    /// Its index in the family's `NAMES`.
    usize,
);

impl core::fmt::Debug for Isa {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.name())
    }
}

impl Isa {
    /// Whether any instruction set is compiled in.
    pub(crate) const ANY: bool = !family::NAMES.is_empty();

    /// The instruction sets that are compiled in and that the processor has, the widest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        (0..family::NAMES.len()).filter(|&set| family::has(set)).map(Self)
    }

    /// The first of [`available`](Self::available).
    #[inline]
    pub fn best() -> Option<Self> {
        Self::available().next()
    }

    /// Its name: `avx512`, `avx2`, `sse4`, `neon` or `simd128`.
    pub fn name(self) -> &'static str {
        family::NAMES[self.0]
    }

    /// Its index in the family, by which its kernels are found. The processor can run those.
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0
    }
}
