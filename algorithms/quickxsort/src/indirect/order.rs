//! A sorted order that has been found.

use alloc::vec::Vec;

use super::tally::Tally;

/// The order of some keys.
///
/// On a long slice, the first touch of fresh memory costs as much as the sort. So one vector, the *room*, holds in
/// turn the keys, their order, and the elements on their way.
pub(super) enum Order {
    /// They never fall.
    Ascending,
    /// Each is less than the one before.
    Descending,
    /// They have few values. The room is spare.
    Tallied(Tally, Vec<u64>),
    /// A permutation of their indices, whatever the keys do.
    Indices(Vec<u64>),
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

    /// The indices of the `len` keys, least first.
    pub(super) fn into_room(self, len: usize) -> Vec<u64> {
        match self {
            Self::Ascending => (0..len as u64).collect(),
            Self::Descending => (0..len as u64).rev().collect(),
            Self::Tallied(tally, mut room) => {
                room.resize(len, 0);
                tally.for_each(|index, rank| room[rank] = index as u64);
                room
            }
            Self::Indices(indices) => indices,
        }
    }

    /// The same, as `argsort` returns them.
    pub(super) fn into_indices(self, len: usize) -> Vec<usize> {
        let mut indices =
            Vec::from_iter(self.into_room(len).into_iter().map(|index| index as usize));
        indices.shrink_to_fit();
        indices
    }
}
