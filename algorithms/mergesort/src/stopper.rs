//! A worst-case stopper in the manner of Introsort.

use quickxsort_core::{Context, Guard, Rescue};

use crate::{merge, simple};

/// Each bad split costs up to n comparisons, and a few happen by chance on the way down.
const PATIENCE: u32 = 4;

/// A guard that, at the fifth bad split on the way to a segment, sorts it with an in-place
/// Mergesort (Katajainen, Pasanen and Teuhola, 1996) in n lg n + O(n) comparisons.
///
/// Its linear term is far smaller than that of repeated median-of-medians selection.
#[derive(Clone, Copy, Debug, Default)]
pub struct MergesortStopper;

impl Guard for MergesortStopper {
    fn rescue<T, F>(&self, v: &mut [T], bad_splits: u32, is_less: &mut F) -> Rescue
    where
        F: FnMut(&T, &T) -> bool,
    {
        if bad_splits <= PATIENCE {
            return Rescue::Pass;
        }
        // Rarely run, so a dynamic comparator keeps it to one copy of the code per element type.
        sort(v, &mut NoLeaves(is_less));
        Rescue::Sorted
    }
}

/// Half of the unsorted front is sorted and merged into the sorted back, the other half serving as
/// buffer and gap, until one element is left.
#[cold]
#[inline(never)]
fn sort<T>(v: &mut [T], cx: &mut NoLeaves<'_, T>) {
    let mut unsorted = v.len();
    while unsorted > 1 {
        let half = unsorted / 2;
        let (run, rest) = v.split_at_mut(half);
        simple::sort(run, 0, &mut rest[..half], cx);
        merge::sparse_into_gap(run, &mut rest[unsorted - 2 * half..], cx);
        unsorted -= half;
    }
    if let Some((first, rest)) = v.split_first() {
        let place = merge::count_below(rest, first, cx);
        quickxsort_core::moves::shift_left(&mut v[..=place], place);
    }
}

struct NoLeaves<'a, T>(&'a mut dyn FnMut(&T, &T) -> bool);

impl<T> Context<T> for NoLeaves<'_, T> {
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0(a, b)
    }

    fn leaf_len(&self) -> usize {
        1
    }

    fn sort_leaf(&mut self, _: &mut [T], _: usize) {}
}
