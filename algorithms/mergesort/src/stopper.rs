//! A worst-case stopper in the manner of Introsort.

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::moves::swap;
use quickxsort_core::search::{bisect, hwang_lin};
use quickxsort_core::{Guard, Rescue};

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
        sort(v.len(), &mut (v, is_less));
        Rescue::Sorted
    }
}

/// A slice, by the indices of its elements. The guard rarely runs, so all types share one copy of it.
trait Swappable {
    fn is_less(&mut self, a: usize, b: usize) -> bool;
    fn swap(&mut self, a: usize, b: usize);
}

impl<T, F: FnMut(&T, &T) -> bool> Swappable for (&mut [T], &mut F) {
    fn is_less(&mut self, a: usize, b: usize) -> bool {
        self.1(&self.0[a], &self.0[b])
    }

    fn swap(&mut self, a: usize, b: usize) {
        swap(self.0, a, b);
    }
}

/// Half of the unsorted front is sorted and merged into the sorted back, the other half serving as
/// buffer and gap, until one element is left.
#[cold]
fn sort(len: usize, v: &mut dyn Swappable) {
    let mut unsorted = len;
    while unsorted > 1 {
        let half = unsorted / 2;
        sort_run(v, 0..half, half);
        merge(v, 0..half, unsorted..len);
        unsorted -= half;
    }
    let place = bisect(len - unsorted, &mut |i| v.is_less(unsorted + i, 0));
    (0..place).for_each(|i| v.swap(i, i + 1));
}

/// Sorts `run`, with half as many slots from `buffer` on.
fn sort_run(v: &mut dyn Swappable, run: Range<usize>, buffer: usize) {
    let half = run.len() / 2;
    if half == 0 {
        return;
    }
    let (mut left, mut right) = (buffer..buffer + half, run.start + half..run.end);
    sort_run(v, run.start..right.start, buffer);
    sort_run(v, right.clone(), buffer);
    (0..half).for_each(|i| v.swap(run.start + i, buffer + i));
    while !left.is_empty() {
        let take_right = !right.is_empty() && v.is_less(right.start, left.start);
        v.swap(right.start - left.len(), select_unpredictable(take_right, right.start, left.start));
        right.start += usize::from(take_right);
        left.start += usize::from(!take_right);
    }
}

/// Merges `short` into `long`, before which there is a gap as long as `short`.
fn merge(v: &mut dyn Swappable, short: Range<usize>, mut long: Range<usize>) {
    for (x, gap) in short.clone().zip((1..=short.len()).rev()) {
        let end = long.start + hwang_lin(gap, long.len(), &mut |i| v.is_less(long.start + i, x));
        (long.start..end).for_each(|i| v.swap(i - gap, i));
        v.swap(end - gap, x);
        long.start = end;
    }
}
