//! The instruction sets, and the choice among them at run time.

#![allow(unsafe_code)]

#[macro_use]
mod kernels;

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(quickxsort_isa = "scalar")))]
mod avx2;
#[cfg(all(
    target_arch = "x86_64",
    target_feature = "sse2",
    not(quickxsort_isa = "scalar"),
    not(quickxsort_isa = "avx2")
))]
mod avx512;

use kernels::Kernels;

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub struct Isa(&'static Table);

impl Isa {
    /// Whether any instruction set is compiled in.
    pub(crate) const ANY: bool =
        cfg!(all(target_arch = "x86_64", target_feature = "sse2", not(quickxsort_isa = "scalar")));

    /// The instruction sets that are compiled in and that the processor has, the widest first.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        let all: &[fn() -> Option<&'static Table>] = &[
            #[cfg(all(
                target_arch = "x86_64",
                target_feature = "sse2",
                not(quickxsort_isa = "scalar"),
                not(quickxsort_isa = "avx2")
            ))]
            avx512::detect,
            #[cfg(all(
                target_arch = "x86_64",
                target_feature = "sse2",
                not(quickxsort_isa = "scalar")
            ))]
            avx2::detect,
        ];
        all.iter().filter_map(|detect| detect()).map(Self)
    }

    /// The first of [`available`](Self::available).
    #[inline]
    pub fn best() -> Option<Self> {
        Self::available().next()
    }

    /// Its name: `avx512` or `avx2`.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    #[inline]
    pub(crate) fn table(self) -> &'static Table {
        self.0
    }
}

/// One instruction set's kernels. A table is handed out only once the processor is known to run it.
#[derive(Debug)]
pub(crate) struct Table {
    name: &'static str,
    pub(crate) i16: Kernels<i16>,
    pub(crate) i32: Kernels<i32>,
    pub(crate) i64: Kernels<i64>,
}

/// For each mask of lanes, the indices that move its lanes to the front and keep all in order. A lane
/// has `parts` indices, which stand `stride` bytes apart.
const fn permutations<const MASKS: usize, const BYTES: usize>(
    parts: usize,
    stride: usize,
) -> [[u8; BYTES]; MASKS] {
    let indices = MASKS.ilog2() as usize * parts;
    let mut table = [[0; BYTES]; MASKS];
    let mut mask = 0;
    while mask < MASKS {
        // Twice round: for the lanes in the mask, and then for the others.
        let (mut turn, mut out) = (0, 0);
        while turn < 2 * indices {
            let index = turn % indices;
            if (mask >> (index / parts) & 1 == 1) == (turn == index) {
                table[mask][out * stride] = index as u8;
                out += 1;
            }
            turn += 1;
        }
        mask += 1;
    }
    table
}
