//! What the kernels sort: signed integers. An unsigned key is one with its sign bit flipped.

use core::ops::BitXor;

pub(crate) trait Integer: Copy + Ord + BitXor<Output = Self> + 'static {
    const ZERO: Self;
    const MIN: Self;
    const MAX: Self;

    fn successor(self) -> Option<Self>;
}

/// The longest leaf of any instruction set. Longer ones spare rounds of partitioning, but a
/// network's work grows as n lg² n.
pub(crate) const LEAF_BYTES: usize = 2048;

/// The longest merge. With its buffer it fills a first-level cache.
pub(crate) const MERGE_BYTES: usize = 16_384;

macro_rules! integers {
    ($($integer:ty),+) => {$(
        impl Integer for $integer {
            const ZERO: Self = 0;
            const MIN: Self = Self::MIN;
            const MAX: Self = Self::MAX;

            #[inline]
            fn successor(self) -> Option<Self> {
                self.checked_add(1)
            }
        }
    )+};
}

integers!(i16, i32, i64);
