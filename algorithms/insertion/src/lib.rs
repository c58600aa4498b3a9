//! Straight and binary Insertionsort as base cases.

#![no_std]
#![forbid(unsafe_code)]

mod chain;
#[doc(hidden)]
pub mod lockstep;
#[cfg(feature = "registry")]
mod register;

pub use chain::{Chain, first_probe};

use quickxsort_core::moves::insert_last;
use quickxsort_core::{BaseCase, indices};

/// Insertionsort by linear search: fast on a few dozen cheap keys, and quadratic in comparisons.
/// Its default size is the paper's 42, and its largest 8192.
#[derive(Clone, Copy, Debug, Default)]
pub struct StraightInsertion;

impl BaseCase for StraightInsertion {
    fn max_len(&self) -> usize {
        indices::MAX_LEN
    }

    fn size(&self, _: usize) -> usize {
        42
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        for i in sorted..v.len() {
            insert_last(&mut v[..=i], is_less);
        }
    }
}

/// Insertionsort by binary search, on indices: n lg n − 1.38n comparisons on average. Its largest
/// size is 8192.
#[derive(Clone, Copy, Debug, Default)]
pub struct BinaryInsertion;

impl BaseCase for BinaryInsertion {
    fn max_len(&self) -> usize {
        indices::MAX_LEN
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        indices::with_arrays(v.len(), |[order]| {
            indices::identity(order);
            let mut chain = Chain::new(order, sorted);
            for next in sorted..v.len() {
                chain.insert(next as u16, 0..next, v, is_less);
            }
            indices::permute(v, order);
        });
    }

    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        lockstep::sort_leaves(self, v, cuts, is_less, &lockstep::binary);
    }
}
