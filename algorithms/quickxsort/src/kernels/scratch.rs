//! Space on the stack, bounded in bytes.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::ptr;

use quickxsort_core::{gather, indices};

use crate::tuning::SMALL;

#[repr(C, align(64))]
struct Lines<const BYTES: usize>([u8; BYTES]);

const MOST_BYTES: usize = 32_768;

/// How many `T` fit in `bytes` of scratch; none if they are aligned to more than a cache line.
pub(crate) const fn capacity<T>(bytes: usize) -> usize {
    match bytes.checked_div(size_of::<T>()) {
        _ if align_of::<T>() > align_of::<Lines<0>>() => 0,
        Some(capacity) => capacity,
        None => bytes,
    }
}

/// Lends `work` uninitialised room for `len` values, of up to 32 KiB together.
#[inline]
pub(crate) fn room<T>(len: usize, mut work: impl FnMut(*mut T)) {
    assert!(len <= const { capacity::<T>(MOST_BYTES) } && const { capacity::<T>(MOST_BYTES) > 0 });
    bytes(len * size_of::<T>(), &mut |room: *mut u8| work(room.cast()));
}

/// A closure. Behind `dyn FnMut`, its body would be compiled a second time, for `FnOnce`.
trait Work {
    fn run(&mut self, room: *mut u8);
}

impl<F: FnMut(*mut u8)> Work for F {
    #[inline]
    fn run(&mut self, room: *mut u8) {
        self(room);
    }
}

/// A frame touches each of its pages on entry, which would cost a short sort as much as its keys.
fn bytes(bytes: usize, work: &mut dyn Work) {
    #[inline(never)]
    fn tier<const BYTES: usize>(work: &mut dyn Work) {
        work.run(MaybeUninit::<Lines<BYTES>>::uninit().as_mut_ptr().cast());
    }
    match bytes {
        ..=1024 => tier::<1024>(work),
        1025..=4096 => tier::<4096>(work),
        4097..=8192 => tier::<8192>(work),
        8193..=16_384 => tier::<16_384>(work),
        16_385..=24_576 => tier::<24_576>(work),
        _ => tier::<MOST_BYTES>(work),
    }
}

/// Lends `work` the values `make(0)` to `make(len - 1)`.
#[inline]
pub(crate) fn with<T>(
    len: usize,
    mut make: impl FnMut(usize) -> T,
    mut work: impl FnMut(&mut [T]),
) {
    // Out of line, the compiler knows that writing to `room` changes nothing that `make` reads.
    #[inline(never)]
    fn fill<'a, T>(
        room: &'a mut [MaybeUninit<T>],
        make: &mut impl FnMut(usize) -> T,
    ) -> Values<'a, T> {
        Values::from_fn(room, make)
    }
    room(len, |room: *mut T| {
        // SAFETY: There is room for `len` values.
        let room = unsafe { &mut *ptr::slice_from_raw_parts_mut(room.cast(), len) };
        work(fill(room, &mut make).all());
    });
}

/// Values in borrowed room. Each is dropped once, on return and on unwinding alike.
pub(crate) struct Values<'a, T> {
    room: &'a mut [MaybeUninit<T>],
    len: usize,
}

impl<'a, T> Values<'a, T> {
    /// Fills `room` with `make(0)`, `make(1)`, …
    #[inline(always)]
    pub(crate) fn from_fn(
        room: &'a mut [MaybeUninit<T>],
        mut make: impl FnMut(usize) -> T,
    ) -> Self {
        let mut values = Self { room, len: 0 };
        while values.len < values.room.len() {
            values.room[values.len] = MaybeUninit::new(make(values.len));
            values.len += 1;
        }
        values
    }

    #[inline(always)]
    pub(crate) fn all(&mut self) -> &mut [T] {
        // SAFETY: That many values have been written.
        unsafe { &mut *ptr::slice_from_raw_parts_mut((&raw mut *self.room).cast(), self.len) }
    }
}

impl<T> Drop for Values<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if const { core::mem::needs_drop::<T>() } {
            // SAFETY: Nothing else drops the values.
            unsafe { ptr::drop_in_place(self.all()) };
        }
    }
}

/// The most elements that [`arrange`] takes.
pub(crate) const LONGEST_ARRANGEMENT: usize = 2048;

/// The longest slice of `T` that [`arrange`] takes.
pub(crate) const fn arranged_len<T>() -> usize {
    let gathered = capacity::<T>(MOST_BYTES);
    if is_gathered::<T>() && gathered < LONGEST_ARRANGEMENT {
        gathered
    } else {
        LONGEST_ARRANGEMENT
    }
}

const fn is_gathered<T>() -> bool {
    size_of::<T>() <= SMALL && align_of::<T>() <= SMALL
}

fn is_permutation(order: &[u16]) -> bool {
    let mut seen = [false; LONGEST_ARRANGEMENT];
    let seen = &mut seen[..order.len()];
    order
        .iter()
        .all(|&i| seen.get_mut(usize::from(i)).is_some_and(|seen| !core::mem::replace(seen, true)))
}

/// Lets `rank` put the indices of `v` in the order of their elements, and moves those accordingly.
/// No element moves unless `rank` returns.
///
/// # Safety
///
/// `rank` finds 0, 1, 2, … in its second argument, and must leave a permutation of them. The leaves do
/// so through `leaves::words` and `leaves::strings`, which carry each index in the low bits of a key.
#[inline]
pub(crate) unsafe fn arrange<T>(v: &mut [T], mut rank: impl FnMut(&[T], &mut [u16])) {
    with(
        v.len(),
        |i| i as u16,
        |order| {
            rank(v, order);
            // SAFETY: By the contract.
            unsafe { permute(v, order) };
        },
    );
}

/// Moves `v[order[i]]` to `v[i]`. Small elements are copied out and back. Large ones move once, along the cycles
/// of the permutation, where each load waits for the one before.
///
/// # Safety
///
/// `order` is a permutation of the indices of `v`, which are at most [`arranged_len`].
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) unsafe fn permute<T>(v: &mut [T], order: &mut [u16]) {
    debug_assert!(is_permutation(order), "an index was lost");
    if const { !is_gathered::<T>() } {
        return indices::permute(v, order);
    }
    // SAFETY: By the contract; the room is for all of `v`.
    room(v.len(), |buffer: *mut T| unsafe {
        gather(v, order.iter().map(|&i| i.into()), 0..size_of::<T>(), buffer.cast());
    });
}
