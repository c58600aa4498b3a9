//! The frugal sorts' base case.

use quickxsort_core::each_leaf;
use quickxsort_insertion::lockstep::sort_leaves;

use crate::BaseCase;
use crate::base::{Combination, MergeInsertion};

/// Up to this length Combination is not reliably better than MergeInsertion, whose worst case is
/// also known.
pub(super) const LONGEST_MERGE_INSERTION: usize = 150;

/// Longer leaves waste fewer comparisons in merges, but shift more indices with each insertion.
pub(super) const LEAF_LEN: usize = 2812;

/// Leaves of up to this length are sorted in lockstep, since the chains of eight fit the stack. They waste up to
/// 0.008 comparisons an element more. Half of it would waste 0.012.
pub(super) const LOCKSTEP_LEN: usize = 703;

/// Combination, or MergeInsertion where that is as good, up to this length.
pub(super) struct FrugalBase(pub(super) usize);

impl FrugalBase {
    /// Sorting `len` elements starts by comparing element `i` with element `half + i`, for each `i`
    /// up to this `half` in turn.
    pub(super) fn first_round(len: usize) -> usize {
        (if len <= LONGEST_MERGE_INSERTION {
            len
        } else {
            MergeInsertion::STRETCHED.best_prefix(len)
        }) / 2
    }

    /// Sorts the one leaf `v`. The answers to its first round may be `known`.
    pub(super) fn replay<T, F: FnMut(&T, &T) -> bool>(
        v: &mut [T],
        sorted: usize,
        known: &[bool],
        is_less: &mut F,
    ) {
        if v.len() > LONGEST_MERGE_INSERTION || sorted > 1 {
            return Combination::STRETCHED.sort_alone(v, sorted, known, is_less);
        }
        let mut known = known.iter().copied();
        MergeInsertion::ORIGINAL
            .sort(v, 0, &mut |a, b| known.next().unwrap_or_else(|| is_less(a, b)));
    }
}

impl BaseCase for FrugalBase {
    fn max_len(&self) -> usize {
        Combination::STRETCHED.max_len()
    }

    fn size(&self, _: usize) -> usize {
        self.0
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        Self::replay(v, sorted, &[], is_less);
    }

    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        if self.0 != LOCKSTEP_LEN {
            return each_leaf(v, cuts, |leaf| self.sort(leaf, 0, is_less));
        }
        sort_leaves(self, v, cuts, is_less, &|chains| Combination::STRETCHED.fill(chains));
    }
}
