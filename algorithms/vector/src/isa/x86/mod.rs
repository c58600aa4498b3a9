//! The instruction sets of x86-64. Each test names all features that its kernels' features imply.

/// Defines `Lanes::apart` for instructions that the build as a whole does not have.
macro_rules! apart {
    ($features:literal) => {
        #[inline(always)]
        fn apart<R>(self, work: impl FnOnce() -> R) -> R {
            #[target_feature(enable = $features)]
            #[inline]
            fn call<R>(work: impl FnOnce() -> R) -> R {
                work()
            }
            // SAFETY: A vector proves that the processor has its instructions.
            unsafe { call(work) }
        }
    };
}

#[cfg(not(quickxsort_isa = "sse4"))]
mod avx2;
#[cfg(not(any(quickxsort_isa = "sse4", quickxsort_isa = "avx2")))]
mod avx512;
mod sse4;

pub(crate) const NAMES: [&str; 3] = ["avx512", "avx2", "sse4"];

/// The item `$item` of the instruction set at the index `$set`, or `$absent` if that is not compiled in.
macro_rules! of_set {
    ($set:expr, |$module:ident| $item:expr, $absent:expr) => {
        match $set {
            #[cfg(not(any(quickxsort_isa = "sse4", quickxsort_isa = "avx2")))]
            0 => {
                use avx512 as $module;
                $item
            }
            #[cfg(not(quickxsort_isa = "sse4"))]
            1 => {
                use avx2 as $module;
                $item
            }
            2 => {
                use sse4 as $module;
                $item
            }
            _ => $absent,
        }
    };
}

#[inline]
pub(crate) fn has(set: usize) -> bool {
    of_set!(set, |isa| isa::detect(), false)
}

widths!(|set| [
    of_set!(set, |isa| Some(&isa::OF_16), None),
    of_set!(set, |isa| Some(&isa::OF_32), None),
    of_set!(set, |isa| Some(&isa::OF_64), None),
]);
