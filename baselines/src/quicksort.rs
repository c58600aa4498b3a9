//! Textbook Quicksort, and Introsort on top of it.

use quickxsort_core::BaseCase;
use quickxsort_core::moves::swap;
use quickxsort_insertion::StraightInsertion;

use crate::heapsort;

/// Median-of-three Quicksort all the way down, with the pivot left out of both sides.
pub(crate) fn quicksort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    sort(v, 2, usize::MAX, is_less);
}

/// With the thresholds that Musser suggests: insertion up to 16 elements, Heapsort at depth 2 lg n.
pub(crate) fn introsort<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    sort(v, 16, 2 * v.len().max(1).ilog2() as usize, is_less);
}

fn sort<T>(
    mut v: &mut [T],
    small: usize,
    mut depth: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    while v.len() > small {
        if depth == 0 {
            return heapsort::bottom_up(v, is_less);
        }
        depth -= 1;
        let mid = partition(v, is_less);
        let (left, rest) = v.split_at_mut(mid);
        let right = &mut rest[1..];
        let (smaller, larger) =
            if left.len() < right.len() { (left, right) } else { (right, left) };
        sort(smaller, small, depth, is_less);
        v = larger;
    }
    StraightInsertion.sort(v, 0, is_less);
}

/// Hoare's partition of at least three elements. Both scans stop at equal keys, which so split evenly.
fn partition<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    let last = v.len() - 1;
    swap(v, 1, v.len() / 2);
    for (a, b) in [(0, last), (0, 1), (1, last)] {
        if is_less(&v[b], &v[a]) {
            swap(v, a, b);
        }
    }
    let (mut low, mut high) = (2, last);
    loop {
        while low < high && is_less(&v[low], &v[1]) {
            low += 1;
        }
        while low + 1 < high && is_less(&v[1], &v[high - 1]) {
            high -= 1;
        }
        if low + 1 >= high {
            swap(v, 1, low - 1);
            return low - 1;
        }
        swap(v, low, high - 1);
        (low, high) = (low + 1, high - 1);
    }
}
