//! A sorted order that has been found.

use alloc::vec::Vec;

/// The order of some keys.
pub(super) enum Order {
    /// They never fall.
    Ascending,
    /// Each is less than the one before.
    Descending,
    /// A permutation of their indices, whatever the keys do.
    Indices(Vec<usize>),
}

impl Order {
    /// The order of `keys` if they are one run, in at most one comparison for each pair of neighbours.
    pub(super) fn of_run<K>(keys: &[K], is_less: impl Fn(&K, &K) -> bool) -> Option<Self> {
        let [first, rest @ ..] = keys else { return Some(Self::Ascending) };
        if rest.first().is_some_and(|second| is_less(second, first)) {
            rest.is_sorted_by(|a, b| is_less(b, a)).then_some(Self::Descending)
        } else {
            rest.is_sorted_by(|a, b| !is_less(b, a)).then_some(Self::Ascending)
        }
    }

    pub(super) fn into_indices(self, len: usize) -> Vec<usize> {
        match self {
            Self::Ascending => (0..len).collect(),
            Self::Descending => (0..len).rev().collect(),
            Self::Indices(indices) => indices,
        }
    }
}
