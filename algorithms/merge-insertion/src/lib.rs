//! Ford and Johnson's MergeInsertion (1959) as a base case.
//!
//! It pairs the elements, sorts the winners a₁ ≤ a₂ ≤ … recursively, and inserts the losers bᵢ by
//! binary search, in batches that keep each search near a power of two. All variants work on
//! indices on the stack, and then move each element at most twice.

#![no_std]
#![forbid(unsafe_code)]

mod ford_johnson;
mod lockstep;
#[cfg(feature = "registry")]
mod register;
mod small;

pub use small::SmallMergeInsertion;

use quickxsort_core::{BaseCase, indices};
use quickxsort_insertion::lockstep::sort_leaves;

/// MergeInsertion, for up to 8192 elements.
#[derive(Clone, Copy, Debug)]
pub struct MergeInsertion {
    /// Whether the search for a loser ends at its winner's current position.
    follows_partner: bool,
    /// The batch bounds, in percent of Ford and Johnson's.
    stretch: usize,
}

impl MergeInsertion {
    /// As published: Σ ⌈lg(3k/4)⌉ comparisons at worst.
    pub const ORIGINAL: Self = Self { follows_partner: true, stretch: 100 };

    /// The variant that the paper analyses: all of a batch search the same number of elements.
    pub const SIMPLIFIED: Self = Self { follows_partner: false, ..Self::ORIGINAL };

    /// Batch bounds stretched by 3% (Stober and Weiß, 2020). It saves a little on average, and
    /// gives up the exact worst case.
    pub const STRETCHED: Self = Self { stretch: 103, ..Self::ORIGINAL };

    /// The greatest length, up to `len`, at which this variant wastes least: ⌊2ʲ / 3⌋, or up to its
    /// stretch beyond that.
    pub fn best_prefix(&self, len: usize) -> usize {
        let best = (2..16).map(|j| (1 << j) / 3).take_while(|&best| best <= len).last();
        len.min(best.unwrap_or(0) * self.stretch / 100)
    }

    /// Writes the indices of `v` to the front of `chain`, in the order of their elements.
    pub fn order<T, F: FnMut(&T, &T) -> bool>(&self, v: &[T], chain: &mut [u16], is_less: &mut F) {
        indices::with_arrays(v.len(), |scratch| self.order_with(v, chain, scratch, is_less));
    }
}

impl BaseCase for MergeInsertion {
    fn max_len(&self) -> usize {
        indices::MAX_LEN
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], _: usize, is_less: &mut F) {
        indices::with_arrays(v.len(), |[order]| {
            self.order(v, order, is_less);
            indices::permute(v, order);
        });
    }

    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        sort_leaves(self, v, cuts, is_less, &|chains| self.fill(chains, &|len| len));
    }
}
