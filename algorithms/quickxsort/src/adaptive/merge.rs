//! Merging two adjacent runs in place: cut into merges that fit a buffer on the stack.

use quickxsort_core::indices;
use quickxsort_core::moves::rotate;

use super::Sorter;
use super::buffered::{self, Buffer};
use super::search::{bisect, gallop};

/// Few elements of more bytes fit the buffer, so they are merged through their indices.
const LARGEST_BUFFERED: usize = 64;
const LONGEST_BY_INDEX: usize = 8192;

type IsLess<'a, T> = &'a mut dyn FnMut(&T, &T) -> bool;

/// Two adjacent runs, and where the second starts.
pub(crate) type Pair<'a, T> = (&'a mut [T], usize);

/// Merges the runs `v[..mid]` and `v[mid..]`. Returns how many elements its cuts displaced.
#[inline(never)]
pub(super) fn merge<T, S: Sorter<T>>(v: &mut [T], mid: usize, sorter: &mut S) -> usize {
    // Vectors merge a few hundred keys in the time of the searches.
    let (v, mid) = if S::PRIMITIVE && v.len() <= 512 {
        (v, mid)
    } else {
        overlap(v, mid, &mut |a, b| sorter.is_less(a, b))
    };
    in_pieces(v, mid, sorter)
}

/// The part of two runs that is not in place already, sought from where they meet.
#[inline(always)]
pub(crate) fn overlap<'a, T>(v: &'a mut [T], mid: usize, is_less: IsLess<T>) -> Pair<'a, T> {
    let (left @ [.., last], right @ [first, ..]) = v.split_at(mid) else { return (v, 0) };
    let before = gallop(mid, &mut |i| is_less(first, &left[mid - 1 - i]));
    if before == 0 {
        return (v, 0);
    }
    let after = 1 + gallop(right.len() - 1, &mut |i| is_less(&right[i + 1], last));
    (&mut v[mid - before..mid + after], before)
}

pub(crate) fn in_pieces<T>(mut v: &mut [T], mut mid: usize, sorter: &mut impl Sorter<T>) -> usize {
    let longest = if is_buffered::<T>() { Buffer::capacity::<T>() } else { LONGEST_BY_INDEX };
    let mut displaced = 0;
    while 0 < mid && mid < v.len() {
        if v.len() <= longest {
            sorter.merge_piece(v, mid);
            break;
        }
        let (shorter, moved);
        ([shorter, (v, mid)], moved) = cut(v, mid, &mut |a, b| sorter.is_less(a, b));
        displaced += moved + in_pieces(shorter.0, shorter.1, sorter);
    }
    displaced
}

const fn is_buffered<T>() -> bool {
    size_of::<T>() <= LARGEST_BUFFERED && Buffer::capacity::<T>() > 0
}

/// Makes two merges of one, the shorter first, and counts the elements displaced.
#[inline(always)]
pub(crate) fn cut<'a, T>(v: &'a mut [T], mid: usize, is_less: IsLess<T>) -> ([Pair<'a, T>; 2], usize) {
    let (len, shorter) = (v.len(), mid.min(v.len() - mid));
    let (left, right) = v.split_at_mut(mid);
    // So many of the left run go behind so many of the right.
    let (behind, ahead, placed);
    if shorter / 4 > len / shorter {
        // Equal numbers change places by a plain swap.
        behind = bisect(shorter, &mut |i| is_less(&right[i], &left[mid - 1 - i]));
        (ahead, placed) = (behind, 0);
        left[mid - behind..].swap_with_slice(&mut right[..ahead]);
    } else {
        // That would hardly shorten a very uneven merge. A rotation places the shorter run's median.
        let median = shorter / 2;
        if shorter == mid {
            (behind, ahead) = (mid - median, bisect(right.len(), &mut |i| is_less(&right[i], &left[median])));
        } else {
            (behind, ahead) = (bisect(mid, &mut |i| is_less(&right[median], &left[mid - 1 - i])), median + 1);
        }
        rotate(&mut v[mid - behind..mid + ahead], behind);
        placed = if shorter == mid { 1 } else { -1 };
    }
    let (low, high) = v.split_at_mut(mid - behind + ahead);
    let low_len = low.len() - usize::from(placed < 0);
    let skip = usize::from(placed > 0);
    let (low, high) = ((&mut low[..low_len], mid - behind), (&mut high[skip..], behind - skip));
    (if low.0.len() <= high.0.len() { [low, high] } else { [high, low] }, behind + ahead)
}

/// Merges runs that need no further cut.
#[inline]
pub(crate) fn piece<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    if const { is_buffered::<T>() } {
        return buffered::merge(v, mid, is_less);
    }
    indices::with_arrays(v.len(), |[order]| {
        indices::identity(order);
        buffered::merge(order, mid, &mut |&a, &b| is_less(&v[usize::from(a)], &v[usize::from(b)]));
        indices::permute(v, order);
    });
}
