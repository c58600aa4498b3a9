//! Space on the stack, bounded in bytes.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::ptr;

#[repr(C, align(64))]
struct Lines<const BYTES: usize>([u8; BYTES]);

/// The most that [`room`] lends. It is a little over a power of two, since partitioning cuts a span of keys into about
/// such a power, and the counters for that should fit.
pub(crate) const MOST_BYTES: usize = 36_864;

/// How many `T` fit in `bytes` of scratch; none if they are aligned to more than a cache line.
pub(crate) const fn capacity<T>(bytes: usize) -> usize {
    match bytes.checked_div(size_of::<T>()) {
        _ if align_of::<T>() > align_of::<Lines<0>>() => 0,
        Some(capacity) => capacity,
        None => bytes,
    }
}

/// A closure that takes some room. Behind `dyn FnMut`, its body would be compiled a second time, for `FnOnce`.
pub(crate) trait Work {
    fn run(&mut self, room: *mut u8);
}

impl<F: FnMut(*mut u8)> Work for F {
    #[inline]
    fn run(&mut self, room: *mut u8) {
        self(room);
    }
}

/// Lends `work` uninitialised room for `len` values `T`, which take at most [`MOST_BYTES`].
#[inline]
pub(crate) fn room<T>(len: usize, work: &mut dyn Work) {
    assert!(len <= const { capacity::<T>(MOST_BYTES) } && const { capacity::<T>(MOST_BYTES) > 0 });
    bytes(len * size_of::<T>(), work);
}

/// A function touches each page of its frame on entry. So there is one function for each of several sizes, and a
/// short sort pays only for a small frame.
fn bytes(bytes: usize, work: &mut dyn Work) {
    #[inline(never)]
    fn frame<const BYTES: usize>(work: &mut dyn Work) {
        work.run(MaybeUninit::<Lines<BYTES>>::uninit().as_mut_ptr().cast());
    }
    match bytes {
        ..=1024 => frame::<1024>(work),
        1025..=4096 => frame::<4096>(work),
        4097..=8192 => frame::<8192>(work),
        8193..=16_384 => frame::<16_384>(work),
        16_385..=24_576 => frame::<24_576>(work),
        24_577..=32_768 => frame::<32_768>(work),
        _ => frame::<MOST_BYTES>(work),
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
    room::<T>(len, &mut |room: *mut u8| {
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
