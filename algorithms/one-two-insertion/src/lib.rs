//! (1,2)-Insertion and Combination as base cases (Iwama and Teruyama, 2017).
//!
//! Both work on indices on the stack, and then move each element at most twice.

#![no_std]
#![forbid(unsafe_code)]

mod insert;
mod lockstep;

use quickxsort_core::{BaseCase, indices};
use quickxsort_insertion::Chain;
use quickxsort_insertion::lockstep::{Chains, sort_group, sort_leaves};
use quickxsort_merge_insertion::MergeInsertion;

/// Binary Insertionsort that inserts two elements at once where a single search would be wasteful.
/// Its largest size is 8192.
#[derive(Clone, Copy, Debug, Default)]
pub struct OneTwoInsertion;

impl BaseCase for OneTwoInsertion {
    fn max_len(&self) -> usize {
        indices::MAX_LEN
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        indices::with_arrays(v.len(), |[order]| {
            indices::identity(order);
            insert::rest(v, Chain::new(order, sorted), is_less);
            indices::permute(v, order);
        });
    }

    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        sort_leaves(self, v, cuts, is_less, &lockstep::rest);
    }
}

/// MergeInsertion for the longest prefix at which it wastes least, then (1,2)-Insertion. Its largest
/// size is 8192.
#[derive(Clone, Copy, Debug)]
pub struct Combination(MergeInsertion);

impl Combination {
    /// As published.
    pub const ORIGINAL: Self = Self(MergeInsertion::ORIGINAL);

    /// Over [`MergeInsertion::STRETCHED`], which saves about 0.002n comparisons more.
    pub const STRETCHED: Self = Self(MergeInsertion::STRETCHED);

    /// Sorts the one leaf `v`, but in a long chain searches for several elements at once. That costs up to 0.003
    /// comparisons an element. The answers to MergeInsertion's first round may be `known`.
    #[doc(hidden)]
    pub fn sort_alone<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        sorted: usize,
        known: &[bool],
        is_less: &mut F,
    ) {
        let sorted = if keeps(sorted, v.len()) { sorted } else { 0 };
        sort_group(v, &[0, v.len()], known, is_less, &|chains| {
            (0..sorted as u16)
                .for_each(|index| chains.lanes[0].append(&mut chains.slots, &[index]));
            self.fill(chains);
        });
    }

    /// Fills the chains, which are empty or hold a sorted prefix.
    #[doc(hidden)]
    #[inline]
    pub fn fill(&self, chains: &mut Chains<'_>) {
        if chains.lanes[0].chain().is_empty() {
            self.0.fill(chains, &|len| self.0.best_prefix(len));
        }
        lockstep::rest(chains);
    }
}

/// Whether a sorted prefix is worth keeping. MergeInsertion saves some 0.03 comparisons an element, but has no use
/// for such a prefix, which is worth several for each of its own.
fn keeps(sorted: usize, len: usize) -> bool {
    sorted > 1 + len / 128
}

impl BaseCase for Combination {
    fn max_len(&self) -> usize {
        indices::MAX_LEN
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        if keeps(sorted, v.len()) {
            return OneTwoInsertion.sort(v, sorted, is_less);
        }
        indices::with_arrays(v.len(), |[order]| {
            let prefix = self.0.best_prefix(v.len());
            self.0.order(&v[..prefix], order, is_less);
            insert::rest(v, Chain::new(order, prefix), is_less);
            indices::permute(v, order);
        });
    }

    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        sort_leaves(self, v, cuts, is_less, &|chains| self.fill(chains));
    }
}

#[cfg(feature = "registry")]
mod register {
    use quickxsort_core::register;
    use quickxsort_core::registry::Cost;

    use crate::{Combination, OneTwoInsertion};

    register!(base "one-two-insertion", OneTwoInsertion, "Insertion of one or two elements at a time");
    register!(
        base "combination",
        Combination::ORIGINAL,
        "MergeInsertion for a prefix, then (1,2)-Insertion",
        Cost::at_most(-1.4106)
    );
}
