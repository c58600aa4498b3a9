//! Elements of more than a word are sorted through pointers, and then moved once.
//!
//! A merge step on pointers is as short for any element, and the elements stay in their places until
//! the last comparison. So neither a panic nor a write through a `Cell` can lose anything.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::{ptr, slice};

use quickxsort_core::types::Address;
use quickxsort_core::{gather, indices};

use crate::levels;

/// Up to this many bytes, elements are copied out in order, and back. Larger ones move once, along the
/// cycles of the permutation, which is a chain of dependent loads.
pub(crate) const LARGEST_GATHERED: usize = 32;

/// Sorts up to `CAPACITY` elements, of which the first `sorted` are in order.
#[inline(never)]
pub(crate) fn sort<T, const CAPACITY: usize>(
    v: &mut [T],
    sorted: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let (base, len) = (v.as_mut_ptr(), v.len());
    let mut room = [MaybeUninit::uninit(); CAPACITY];
    let addresses = point(&mut room[..len], base.cast(), size_of::<T>());
    // SAFETY: The sort makes up no address, so each is that of an element of `v`; and
    // it keeps each once, so that each element is copied once.
    unsafe {
        let by_element = &mut move |a: &Address, b: &Address| is_less(&*a.0.cast(), &*b.0.cast());
        levels::sort::<Address, CAPACITY>(addresses, sorted, by_element);
        let order =
            addresses.iter().map(|address| address.0.cast::<T>().offset_from_unsigned(base));
        if const { size_of::<T>() <= LARGEST_GATHERED } {
            let mut buffer = MaybeUninit::<[T; CAPACITY]>::uninit();
            gather(v, order, buffer.as_mut_ptr().cast());
        } else {
            let mut room = [MaybeUninit::uninit(); CAPACITY];
            room.iter_mut().zip(order).for_each(|(slot, index)| _ = slot.write(index as u16));
            indices::permute(v, slice::from_raw_parts_mut(room.as_mut_ptr().cast(), len));
        }
    }
}

/// Fills `room` with the addresses from `base` on, `stride` bytes apart.
#[inline(never)]
fn point(room: &mut [MaybeUninit<Address>], base: *const u8, stride: usize) -> &mut [Address] {
    let mut next = base;
    for slot in &mut *room {
        slot.write(Address(next));
        next = next.wrapping_add(stride);
    }
    // SAFETY: All of it has been written.
    unsafe { &mut *(ptr::from_mut(room) as *mut [Address]) }
}
