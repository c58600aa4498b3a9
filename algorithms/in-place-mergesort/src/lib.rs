//! InPlaceMergesort, after Reinhardt (1992): under n lg n − 1.32n comparisons on every long input, in
//! O(n log n) time and with no heap.
//!
//! A small share of the elements serves as the gap while the others are sorted by balanced merges over
//! MergeInsertion leaves. That share is then sorted in the same way, and merged in.
//!
//! ```
//! let mut v = [5, 2, 4, 1, 3];
//! quickxsort_in_place_mergesort::InPlaceMergesort::sort_by(&mut v, Ord::cmp);
//! assert_eq!(v, [1, 2, 3, 4, 5]);
//! ```

#![no_std]
#![forbid(unsafe_code)]

mod merge;

use core::cmp::Ordering;

use quickxsort_core::moves::{shift_left, shift_right};
use quickxsort_core::{BadSplit, BaseCase, Context, Guard, Rescue};
use quickxsort_merge_insertion::MergeInsertion;
use quickxsort_mergesort::Mergesort;

/// A smaller gap wastes fewer comparisons when it is merged in, but runs out more often. Merging it
/// in wastes about half a comparison for each of its elements, and the leaves leave 0.003n to spare.
const ONE_IN: usize = 257;

/// MergeInsertion's worst case is at its best at ⌊2ʲ / 3⌋ elements.
const LEAF_LEN: usize = 1365;

/// Longer leaves take more stack and time, but 0.002n fewer comparisons at worst. A guard needs those to make up
/// for the sample of its bad pivot, and so stay within the paper's bound from a million keys on.
const LONG_LEAF_LEN: usize = 2730;

/// The sort; and, as a guard, the paper's worst-case stopper. By default it takes over at the first
/// bad split.
///
/// [With a threshold](Guard::with_percent) of 27% or more, QuickMergesort tends to at most n lg n − 0.32n comparisons.
/// With any, the guard also keeps a sorted sample, and takes longer leaves.
#[derive(Clone, Copy, Debug, Default)]
pub struct InPlaceMergesort {
    patience: u32,
}

impl InPlaceMergesort {
    /// A guard that lets `bad_splits` pass on the way to a segment, and takes over at the next.
    pub const fn after(bad_splits: u32) -> Self {
        Self { patience: bad_splits }
    }

    /// Sorts `v` by `compare`. The sort is unstable.
    pub fn sort_by<T>(v: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) {
        sort(v, &mut Setting(&mut |a, b| compare(a, b) == Ordering::Less, LEAF_LEN));
    }
}

impl Guard for InPlaceMergesort {
    fn rescue<T, F>(&self, v: &mut [T], bad_splits: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        if bad_splits <= self.patience {
            return Rescue::Pass;
        }
        sort(v, &mut Setting(is_less, LEAF_LEN));
        Rescue::Sorted
    }

    fn rescue_after<T, F>(&self, v: &mut [T], split: BadSplit, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        if split.percent.is_none() || split.count <= self.patience {
            return self.rescue(v, split.count, is_less);
        }
        let cx = &mut Setting(is_less, LONG_LEAF_LEN);
        sort(&mut v[split.sorted..], cx);
        merge::short_into_long(v, split.sorted, cx);
        Rescue::Sorted
    }
}

#[inline(never)]
fn sort<T>(v: &mut [T], cx: &mut Setting<'_, T>) {
    if size_of::<T>() == 0 {
        return;
    }
    if v.len() <= cx.leaf_len() {
        return cx.sort_leaf(v, 0);
    }
    let gap = v.len() / ONE_IN;
    sort_behind_gap(v, gap, cx);
    sort(&mut v[..gap], cx);
    merge::short_into_long(v, gap, cx);
}

/// Sorts `v[gap..]`, and permutes `v[..gap]`.
fn sort_behind_gap<T>(v: &mut [T], gap: usize, cx: &mut Setting<'_, T>) {
    let len = v.len() - gap;
    if len <= cx.leaf_len().max(2 * gap) {
        let (buffer, segment) = v.split_at_mut(gap);
        return Mergesort::sort_plainly(segment, 0, buffer, cx);
    }
    let half = len / 2;
    sort_behind_gap(&mut v[..gap + half], gap, cx);
    shift_left(&mut v[..gap + half], half);
    sort_behind_gap(&mut v[half..], gap, cx);
    shift_right(&mut v[..gap + half], half);
    merge::into_small_gap(v, gap, gap + half, cx);
    shift_right(v, len);
}

/// The order, and the leaves' length. A dynamic comparator keeps a guard, which rarely runs, to one copy of the
/// code per element type.
struct Setting<'a, T>(&'a mut dyn FnMut(&T, &T) -> bool, usize);

impl<T> Context<T> for Setting<'_, T> {
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0(a, b)
    }

    fn leaf_len(&self) -> usize {
        self.1
    }

    fn sort_leaf(&mut self, v: &mut [T], sorted: usize) {
        MergeInsertion::ORIGINAL.sort(v, sorted, &mut self.0);
    }
}

#[cfg(feature = "registry")]
mod register {
    use quickxsort_core::register;
    use quickxsort_core::registry::Cost;

    use crate::InPlaceMergesort;

    register!(
        sort "in-place-mergesort",
        InPlaceMergesort::sort_by,
        "Reinhardt's in-place Mergesort, with MergeInsertion leaves",
        // The paper's worst case, which bounds the mean.
        Cost::bounds(-core::f64::consts::LOG2_E, -1.32).with_worst(-1.32)
    );
    register!(
        guard "in-place-mergesort",
        InPlaceMergesort::after(0),
        "After a bad split, Reinhardt's in-place Mergesort",
        Cost::UNKNOWN.with_worst(-1.32)
    );
}
