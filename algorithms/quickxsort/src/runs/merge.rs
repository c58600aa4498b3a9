//! Merging two adjacent runs in place, in O(n) comparisons and O(n log n) moves.

use core::hint::select_unpredictable;

use quickxsort_core::indices;
use quickxsort_core::moves::rotate;

use super::buffered;

/// Beyond this ratio of lengths, binary searches beat a linear merge in time as well as comparisons.
const MOST_UNEVEN: usize = 64;

/// Few elements of more bytes fit the buffer, which would leave most of the work to rotations.
const LARGEST_BUFFERED: usize = 64;

/// Merges the runs `v[..mid]` and `v[mid..]`.
pub(crate) fn merge<T, F: FnMut(&T, &T) -> bool>(mut v: &mut [T], mut mid: usize, is_less: &mut F) {
    while 0 < mid && mid < v.len() {
        let (left, right) = v.split_at(mid);
        let shorter = left.len().min(right.len());
        if v.len() / MOST_UNEVEN <= shorter {
            if const { size_of::<T>() > LARGEST_BUFFERED } {
                if v.len() <= indices::MAX_LEN {
                    return by_index(v, mid, is_less);
                }
            } else if shorter <= buffered::capacity::<T>() {
                return buffered::merge(v, mid, is_less);
            }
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

/// Merges the runs' indices, and then moves each element once.
fn by_index<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    indices::with_arrays(v.len(), |[order]| {
        let (mut left, mut right) = (0, mid);
        for slot in &mut *order {
            let take_right = left == mid || right < v.len() && is_less(&v[right], &v[left]);
            *slot = select_unpredictable(take_right, right, left) as u16;
            right += usize::from(take_right);
            left += usize::from(!take_right);
        }
        indices::permute(v, order);
    });
}
