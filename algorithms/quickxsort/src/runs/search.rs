//! Binary and galloping searches in a [`Slice`].

use quickxsort_core::search::bisect;

use super::slice::Slice;
use crate::kernels::search::gallop;

/// A sequence of indices that rises, falls or stays at one index. Every search of the pass compares the keys along one
/// series with those along another, so all searches share this code.
#[derive(Clone, Copy)]
pub(super) struct Series {
    first: usize,
    step: isize,
}

impl Series {
    pub(super) fn at(first: usize) -> Self {
        Self { first, step: 0 }
    }

    pub(super) fn up(first: usize) -> Self {
        Self { first, step: 1 }
    }

    pub(super) fn down(first: usize) -> Self {
        Self { first, step: -1 }
    }

    fn index(self, steps: usize) -> usize {
        self.first.wrapping_add_signed(self.step * steps as isize)
    }

    /// For how many of the first `len` steps its key is less than that of `other`, found by binary search.
    #[inline(never)]
    pub(super) fn bisect_below(self, other: Self, v: &mut dyn Slice, len: usize) -> usize {
        bisect(len, &mut |i| v.is_less(self.index(i), other.index(i)))
    }

    /// The same, by galloping.
    #[inline(never)]
    pub(super) fn gallop_below(self, other: Self, v: &mut dyn Slice, len: usize) -> usize {
        gallop(len, &mut |i| v.is_less(self.index(i), other.index(i)))
    }
}
