//! Merging two adjacent runs in place, in O(n) comparisons and O(n log n) moves.

use quickxsort_core::moves::rotate;

use super::buffered;

/// Beyond this ratio of lengths, binary searches beat a linear merge in time as well as comparisons.
const MOST_UNEVEN: usize = 64;

/// Merges the runs `v[..mid]` and `v[mid..]`.
pub(crate) fn merge<T, F: FnMut(&T, &T) -> bool>(mut v: &mut [T], mut mid: usize, is_less: &mut F) {
    while 0 < mid && mid < v.len() {
        let (left, right) = v.split_at(mid);
        let shorter = left.len().min(right.len());
        if shorter <= buffered::capacity::<T>() && v.len() <= shorter * MOST_UNEVEN {
            return buffered::merge(v, mid, is_less);
        }
        // One rotation puts the longer run's median in its place, with a smaller merge on each side.
        let (left_cut, right_cut, median_moves) = if left.len() >= right.len() {
            let cut = left.len() / 2;
            (cut, right.partition_point(|x| is_less(x, &left[cut])), false)
        } else {
            let cut = right.len() / 2;
            (left.partition_point(|x| !is_less(&right[cut], x)), cut, true)
        };
        let end = mid + right_cut + usize::from(median_moves);
        rotate(&mut v[left_cut..end], mid - left_cut);
        let (low, high) = v.split_at_mut(left_cut + right_cut);
        merge(low, left_cut, is_less);
        mid = end - low.len() - 1;
        v = &mut high[1..];
    }
}
