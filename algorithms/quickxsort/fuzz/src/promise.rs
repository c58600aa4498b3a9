//! What a call promises of its result.

use std::cmp::Ordering;
use std::ops::Range;

pub enum Promise {
    Sorted,
    Stable,
    /// These ranks are in position.
    Ranks(Vec<usize>),
}

impl Promise {
    pub fn range(ranks: Range<usize>) -> Self {
        Self::Ranks(ranks.collect())
    }

    /// Holds `found` against `expected`, which the standard library has sorted.
    pub fn check<T>(&self, found: &[T], expected: &[T], compare: fn(&T, &T) -> Ordering) {
        let mut found = Vec::from_iter(found);
        if let Self::Ranks(ranks) = self {
            // If the ranks are in position, sorting what lies between them sorts everything.
            let (mut ends, mut start) = (ranks.clone(), 0);
            ends.sort();
            for end in ends.into_iter().chain([found.len()]) {
                found[start.min(end)..end].sort_by(|a, b| compare(a, b));
                start = end + 1;
            }
        }
        assert!(found.iter().zip(expected).all(|(a, b)| compare(a, b).is_eq()), "a wrong result");
    }
}
