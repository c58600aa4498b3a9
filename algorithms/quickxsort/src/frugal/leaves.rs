//! The frugal sorts' base case.

use crate::BaseCase;
use crate::base::{Combination, MergeInsertion};

/// Up to this length Combination is not reliably better than MergeInsertion, whose worst case is
/// also known.
pub(super) const LONGEST_MERGE_INSERTION: usize = 150;

/// Longer leaves waste fewer comparisons in merges, but shift more indices with each insertion.
pub(super) const LEAF_LEN: usize = 2812;

/// Combination, or MergeInsertion where that is as good, up to this length.
pub(super) struct Leaves(pub(super) usize);

impl Leaves {
    /// Sorting `len` elements starts by comparing element `i` with element `half + i`, for each `i`
    /// up to this `half` in turn.
    pub(super) fn first_round(len: usize) -> usize {
        (if len <= LONGEST_MERGE_INSERTION {
            len
        } else {
            MergeInsertion::STRETCHED.best_prefix(len)
        }) / 2
    }
}

impl BaseCase for Leaves {
    fn max_len(&self) -> usize {
        Combination::STRETCHED.max_len()
    }

    fn size(&self, _: usize) -> usize {
        self.0
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        if v.len() <= LONGEST_MERGE_INSERTION && sorted <= 1 {
            MergeInsertion::ORIGINAL.sort(v, sorted, is_less);
        } else {
            Combination::STRETCHED.sort(v, sorted, is_less);
        }
    }
}
