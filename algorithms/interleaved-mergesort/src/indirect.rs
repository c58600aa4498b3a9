//! Elements of more than a word are sorted through pointers, and then moved once.
//!
//! A merge step on pointers is as short for any element, and the elements stay in their places until
//! the last comparison. So neither a panic nor a write through a `Cell` can lose anything.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::{ptr, slice};

use quickxsort_core::indices;

use crate::levels;

/// Up to this many bytes, elements are copied out in order, and back. Larger ones move once, along the
/// cycles of the permutation, which is a chain of dependent loads.
pub(crate) const LARGEST_GATHERED: usize = 32;

/// Where an element is. Its type is erased, so that only the comparisons are compiled for each.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct Place(pub(crate) *const u8);

/// Sorts up to `CAPACITY` elements, of which the first `sorted` are in order.
#[inline(never)]
pub(crate) fn sort<T, const CAPACITY: usize>(
    v: &mut [T],
    sorted: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let (base, len) = (v.as_mut_ptr(), v.len());
    let mut room = [MaybeUninit::uninit(); CAPACITY];
    let places = point(&mut room[..len], base.cast(), size_of::<T>());
    // SAFETY: The sort makes up no place, so each is that of an element of `v`; and
    // it keeps each once, so that each element is copied once.
    unsafe {
        let by_element = &mut move |a: &Place, b: &Place| is_less(&*a.0.cast(), &*b.0.cast());
        levels::sort::<Place, CAPACITY>(places, sorted, by_element);
        if const { size_of::<T>() <= LARGEST_GATHERED } {
            gather::<T, CAPACITY>(base, places);
        } else {
            let mut order = [MaybeUninit::uninit(); CAPACITY];
            for (index, place) in order.iter_mut().zip(places) {
                index.write(place.0.cast::<T>().offset_from_unsigned(base) as u16);
            }
            indices::permute(v, slice::from_raw_parts_mut(order.as_mut_ptr().cast(), len));
        }
    }
}

/// Fills `room` with the places from `base` on, `stride` bytes apart.
#[inline(never)]
fn point(room: &mut [MaybeUninit<Place>], base: *const u8, stride: usize) -> &mut [Place] {
    let mut next = base;
    for slot in &mut *room {
        slot.write(Place(next));
        next = next.wrapping_add(stride);
    }
    // SAFETY: All of it has been written.
    unsafe { &mut *(ptr::from_mut(room) as *mut [Place]) }
}

/// # Safety
///
/// `places` are those of the elements from `base` on, each once, and at most `CAPACITY`.
#[cfg_attr(optimised, inline(always))]
unsafe fn gather<T, const CAPACITY: usize>(base: *mut T, places: &[Place]) {
    let mut scratch = MaybeUninit::<[T; CAPACITY]>::uninit();
    let start = scratch.as_mut_ptr().cast::<T>();
    // SAFETY: By the contract; nothing here can panic.
    unsafe {
        let mut to = start;
        for place in places {
            to.copy_from_nonoverlapping(place.0.cast(), 1);
            to = to.add(1);
        }
        base.copy_from_nonoverlapping(start, places.len());
    }
}
