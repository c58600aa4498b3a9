//! Partitioning, at one comparison an element.

mod hoare;
mod lomuto;

use crate::prefetch::{Pointer, SHORTEST_AHEAD};

/// Lomuto's scheme moves every element twice and never branches; Hoare's moves half of them once,
/// at the price of more bookkeeping. Above this many bytes the moves weigh more.
pub(crate) const LARGEST_FOR_LOMUTO: usize = 32;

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
    let pointer = if v.len() < SHORTEST_AHEAD { Pointer::NONE } else { pointer };
    // Unlike the dead arm of an `if`, a function that a constant passes over costs the compiler nothing.
    let scheme: fn(&mut [T], &T, Pointer, &mut F) -> usize = const {
        match size_of::<T>() {
            // There is nothing to move, and all elements have one address.
            0 => |v, pivot, _, goes_left| v.iter().filter(|x| goes_left(x, pivot)).count(),
            1..=LARGEST_FOR_LOMUTO => lomuto::partition,
            _ => hoare::partition,
        }
    };
    scheme(v, pivot, pointer, goes_left)
}
