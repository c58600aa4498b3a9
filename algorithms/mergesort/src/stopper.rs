//! A worst-case stopper in the manner of Introsort.

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::moves::swap;
use quickxsort_core::search::bisect;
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
trait Slice {
    fn is_less(&mut self, a: usize, b: usize) -> bool;
    fn swap(&mut self, a: usize, b: usize);
}

impl<T, F: FnMut(&T, &T) -> bool> Slice for (&mut [T], &mut F) {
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
fn sort(len: usize, v: &mut dyn Slice) {
    let mut unsorted = len;
    while unsorted > 1 {
        let half = unsorted / 2;
        sort_run(v, 0..half, half);
        merge(v, 0..half, unsorted..len);
        unsorted -= half;
    }
    (0..count_below(v, unsorted..len, 0)).for_each(|i| v.swap(i, i + 1));
}

/// Sorts `run`, with half as many slots from `buffer` on.
fn sort_run(v: &mut dyn Slice, run: Range<usize>, buffer: usize) {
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

/// Merges `short` into `long`, before which there is a gap as long as `short`. It skips ahead in
/// strides, and so takes O(m log(n / m)) comparisons for m and n elements (Hwang and Lin, 1972).
fn merge(v: &mut dyn Slice, short: Range<usize>, mut long: Range<usize>) {
    let stride = long.len() / short.len() + 1;
    for (x, gap) in short.clone().zip((1..=short.len()).rev()) {
        let mut end = long.start;
        while end + stride <= long.end && v.is_less(end + stride - 1, x) {
            end += stride;
        }
        end += count_below(v, end..long.end.min(end + stride - 1), x);
        (long.start..end).for_each(|i| v.swap(i - gap, i));
        v.swap(end - gap, x);
        long.start = end;
    }
}

/// How many keys of the sorted `run` are less than that at `x`.
fn count_below(v: &mut dyn Slice, run: Range<usize>, x: usize) -> usize {
    bisect(run.len(), &mut |i| v.is_less(run.start + i, x))
}
