//! What the kernels sort: signed words. An unsigned key is one with its sign bit flipped.

use core::ops::BitXor;

use crate::isa::{Kernels, family};

pub(crate) trait Word: Copy + Ord + BitXor<Output = Self> + 'static {
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;

    fn successor(self) -> Option<Self>;

    /// The kernels of the instruction set at this place in the family.
    fn kernels(set: usize) -> Option<&'static Kernels<Self>>;
}

/// The longest leaf of any instruction set. Longer ones spare rounds of partitioning, but a
/// network's work grows as n lg² n.
pub(crate) const LEAF_BYTES: usize = 2048;

/// The longest merge. With its buffer it fills a first-level cache.
pub(crate) const MERGE_BYTES: usize = 16_384;

macro_rules! words {
    ($($word:ty: $kernels:ident),+) => {$(
        impl Word for $word {
            const ZERO: Self = 0;
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;

            #[inline]
            fn successor(self) -> Option<Self> {
                self.checked_add(1)
            }

            #[inline]
            fn kernels(set: usize) -> Option<&'static Kernels<Self>> {
                family::$kernels(set)
            }
        }
    )+};
}

words!(i16: of_16, i32: of_32, i64: of_64);
