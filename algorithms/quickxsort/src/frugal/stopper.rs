//! The frugal sorts' guard.

use crate::guard::{BadSplit, Guard, InPlaceMergesort, Rescue};

/// Repeated keys make a bad split or two, which the next round mends. Each costs up to n comparisons.
const PATIENCE: u32 = 2;

/// Splits that each take off a quarter waste 0.76n comparisons, which is less than one that takes off nothing.
/// A fifth would waste 1.39n.
const PERCENT: u32 = 25;

/// InPlaceMergesort, which keeps the sorted sample. On distinct keys an adversary can make it waste one
/// partition, of under n comparisons.
pub(super) struct Stopper {
    /// Whether samples are so long that on distinct keys no split is bad by chance.
    pub(super) is_strict: bool,
}

impl Guard for Stopper {
    fn rescue<T, F>(&self, v: &mut [T], bad_splits: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        InPlaceMergesort::after(PATIENCE).rescue(v, bad_splits, is_less)
    }

    fn rescue_after<T, F>(&self, v: &mut [T], split: BadSplit, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        let patience = if split.percent.is_some() { 0 } else { PATIENCE };
        InPlaceMergesort::after(patience).rescue_after(v, split, is_less)
    }

    fn percent(&self) -> Option<u32> {
        self.is_strict.then_some(PERCENT)
    }
}
