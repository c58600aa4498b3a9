//! Partitioning, at one comparison an element.

mod hoare;
mod lomuto;

use crate::prefetch::Pointer;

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
    partition_ahead(v, pivot, Pointer::NONE, goes_left)
}

/// [`partition`], which meanwhile loads what the elements ahead point to by `pointer`.
#[inline]
pub fn partition_ahead<T, F>(v: &mut [T], pivot: &T, pointer: Pointer, goes_left: &mut F) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    // The round before has brought the keys of a shorter segment into the cache.
    let pointer = if v.len() < 512 { Pointer::NONE } else { pointer };
    if const { size_of::<T>() == 0 } {
        // There is nothing to move, and all elements have one address.
        v.iter().filter(|x| goes_left(x, pivot)).count()
    } else if const { size_of::<T>() <= LARGEST_FOR_LOMUTO } {
        lomuto::partition(v, pivot, pointer, goes_left)
    } else {
        hoare::partition(v, pivot, pointer, goes_left)
    }
}
