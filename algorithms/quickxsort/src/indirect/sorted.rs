//! A sorted order that has been found.

use alloc::vec::Vec;

use crate::kernels::scan;

/// The order of some keys.
///
/// On a long slice, the first touch of fresh memory costs as much as the sort. So one vector, the *room*, holds in
/// turn the keys, their order, and the elements on their way.
pub(super) enum Sorted {
    /// They never fall.
    Ascending,
    /// Each is less than the one before.
    Descending,
    /// A permutation of their indices, whatever the keys do.
    Indices(Vec<u64>),
}

impl Sorted {
    /// The order of `keys` if they are one run, in at most one comparison for each pair of neighbours.
    pub(super) fn of_run<K>(keys: &[K], is_less: impl Fn(&K, &K) -> bool) -> Option<Self> {
        let rising = scan::by(keys, false, &is_less);
        if rising == keys.len() {
            return Some(Self::Ascending);
        }
        // Reversing equal keys would change their order, so here they end the run.
        let falls =
            rising == 1 && scan::by(&keys[1..], false, |b, a| !is_less(b, a)) == keys.len() - 1;
        falls.then_some(Self::Descending)
    }

    /// The indices of the `len` keys, least first.
    #[inline]
    pub(super) fn into_indices(self, len: usize) -> Vec<usize> {
        let mut indices: Vec<usize> = match self {
            Self::Ascending => (0..len).collect(),
            Self::Descending => (0..len).rev().collect(),
            Self::Indices(indices) => indices.into_iter().map(|index| index as usize).collect(),
        };
        indices.shrink_to_fit();
        indices
    }
}
