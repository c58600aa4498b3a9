//! Partitioning, at one comparison an element.

mod hoare;
mod lomuto;

use crate::moves::shift_right;
use crate::sampling::Sample;

/// Lomuto's scheme moves every element twice and never branches; Hoare's moves half of them once,
/// at the price of more bookkeeping. Above this many bytes the moves weigh more.
const LARGEST_FOR_LOMUTO: usize = 32;

/// Moves the elements for which `goes_left(element, pivot)` holds to the front of `v`, and returns
/// their number. Each element is asked about once.
#[inline]
pub fn partition<T, F>(v: &mut [T], pivot: &T, goes_left: &mut F) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    if const { size_of::<T>() <= LARGEST_FOR_LOMUTO } {
        lomuto::partition(v, pivot, goes_left)
    } else {
        hoare::partition(v, pivot, goes_left)
    }
}

/// Partitions `v` around the pivot of the sample at its front, and returns where the pivot lands.
/// Each side then starts with its part of the sample, in unchanged order.
#[inline]
pub(crate) fn around_sample<T, F>(v: &mut [T], sample: Sample, goes_left: &mut F) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    let (front, rest) = v.split_at_mut(sample.len);
    let left = partition(rest, &front[sample.pivot], goes_left);
    let upper = sample.len - sample.pivot;
    shift_right(&mut v[sample.pivot..sample.len + left], upper);
    sample.pivot + left
}
