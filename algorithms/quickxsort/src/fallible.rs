//! Comparators that can fail.

use core::cmp::Ordering;

/// A comparator that keeps its first error, and from then on calls all keys equal without looking.
/// A sort ends quickly on equal keys, so it needs no early exit of its own.
pub(crate) struct Fallible<F, E> {
    compare: F,
    outcome: Result<(), E>,
}

impl<F, E> Fallible<F, E> {
    pub(crate) fn new(compare: F) -> Self {
        Self { compare, outcome: Ok(()) }
    }

    #[inline(always)]
    pub(crate) fn compare<T>(&mut self, a: &T, b: &T) -> Ordering
    where
        F: FnMut(&T, &T) -> Result<Ordering, E>,
    {
        if let Ok(()) = self.outcome {
            match (self.compare)(a, b) {
                Ok(ordering) => return ordering,
                Err(error) => self.outcome = Err(error),
            }
        }
        Ordering::Equal
    }

    pub(crate) fn outcome(self) -> Result<(), E> {
        self.outcome
    }
}
