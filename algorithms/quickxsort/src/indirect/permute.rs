//! Moving elements into an order that has been found.

#![allow(unsafe_code)]

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use quickxsort_core::moves::swap;
use quickxsort_core::{gather, prefetch};

use super::order::Order;
use super::tally::Tally;
use crate::tuning::SMALL;
use crate::tuning::heap::{GATHERED_AHEAD, LARGEST_GATHERED, MOST_BYTES_IN_ONE_PASS};

/// Moves element `order[i]` of `v` to index `i`, for every `i`. Needs the feature `alloc`.
///
/// It allocates a bit for each element, and room for up to all of `v`, unless they have more than 128 bytes.
///
/// # Panics
///
/// If `order` is not a permutation of the indices of `v`, before any element moves.
///
/// ```
/// // Sorts two columns by the first.
/// let (mut ages, mut names) = ([41, 7, 19], ["Ada", "Bo", "Cy"]);
/// let order = quickxsort::argsort(&ages);
/// quickxsort::permute(&mut ages, &order);
/// quickxsort::permute(&mut names, &order);
/// assert_eq!((ages, names), ([7, 19, 41], ["Bo", "Cy", "Ada"]));
/// ```
#[track_caller]
pub fn permute<T>(v: &mut [T], order: &[usize]) {
    check(order.iter().copied(), v.len());
    let mut buffer = Vec::<u8>::with_capacity(gathered_width(v) * v.len());
    // SAFETY: That has just been checked.
    unsafe { apply(v, |i| order[i], buffer.as_mut_ptr()) };
}

#[track_caller]
fn check(order: impl ExactSizeIterator<Item = usize>, len: usize) {
    let count = order.len();
    assert!(count == len, "an order of {count} places cannot permute a slice of length {len}");
    let mut seen = Marks::new(len);
    for index in order {
        assert!(
            index < len,
            "the order has the place {index}, which is out of range for a slice of length {len}"
        );
        assert!(
            seen.mark(index),
            "the order has the place {index} twice, and so is no permutation"
        );
    }
}

/// Moves the elements of `v` into `order`, through the memory that holds it.
pub(super) fn arrange<T>(v: &mut [T], order: Order) {
    let len = v.len();
    let mut room = match order {
        Order::Ascending => return,
        Order::Descending => return v.reverse(),
        Order::Tallied(tally, room) if gathered_width(v) == size_of::<T>() => {
            return scatter(v, tally, room);
        }
        order => order.into_room(len),
    };
    assert!(room.len() == len);
    if cfg!(debug_assertions) {
        check(room.iter().map(|&index| index as usize), len);
    }
    let words = room_for(v);
    room.reserve_exact(words - len);
    let base = room.as_mut_ptr();
    // SAFETY: An `Order` is a permutation, whatever the keys do. It moves to the end of the room. The elements fill
    // that from the front, and overwrite only indices that are used up; or none, if they go half by half.
    unsafe {
        let order = base.add(words - len);
        order.copy_from(base, len);
        apply(v, move |i| order.add(i).read() as usize, base.cast());
    }
}

/// How many words of room [`arrange`] needs for `v` and its order.
#[inline]
pub(super) fn room_for<T>(v: &[T]) -> usize {
    let (width, len) = (gathered_width(v), v.len());
    let words = (width * len).div_ceil(size_of::<u64>());
    if width < size_of::<T>() { words + len } else { words.max(len) }
}

/// How many bytes of each element of `v` are copied out at a time.
#[inline]
fn gathered_width<T>(v: &[T]) -> usize {
    match size_of::<T>() {
        size if size > LARGEST_GATHERED => 0,
        size if size >= SMALL && size_of_val(v) > MOST_BYTES_IN_ONE_PASS => half::<T>(),
        size => size,
    }
}

const fn half<T>() -> usize {
    (size_of::<T>() / 2).next_multiple_of(size_of::<u64>())
}

/// Moves element `order(i)` of `v` to index `i`. Unless the elements go half by half, `order(i)` is not called
/// after the `i`th has been copied to `buffer`.
///
/// # Safety
///
/// `order` is a permutation of the indices of `v`, and `buffer` has room for [`gathered_width`] bytes of each.
#[inline]
unsafe fn apply<T>(v: &mut [T], order: impl Fn(usize) -> usize + Copy, buffer: *mut u8) {
    if const { size_of::<T>() > LARGEST_GATHERED } {
        let mut done = Marks::new(v.len());
        for start in 0..v.len() {
            let mut at = start;
            while done.mark(at) && order(at) != start {
                swap(v, at, order(at));
                at = order(at);
            }
        }
        return;
    }
    let (width, size, half) = (gathered_width(v), size_of::<T>(), const { half::<T>() });
    let v = &raw mut *v;
    // SAFETY: By the contract. Each byte of an element is in one call, which the buffer has room for, and nothing
    // can panic between the calls.
    unsafe {
        if const { size_of::<T>() >= SMALL } && width < size {
            gather(v, prefetching(v, order, 0..half), 0..half, buffer);
            gather(v, prefetching(v, order, half..size), half..size, buffer);
        } else {
            gather(v, prefetching(v, order, 0..size), 0..size, buffer);
        }
    }
}

/// Goes through `order`, and meanwhile prefetches the `bytes` of the elements of `v` that come soon.
#[inline]
fn prefetching<T>(
    v: *const [T],
    order: impl Fn(usize) -> usize,
    bytes: Range<usize>,
) -> impl Iterator<Item = usize> {
    (0..v.len()).map(move |i| {
        if i + GATHERED_AHEAD < v.len() {
            let element = v.cast::<T>().wrapping_add(order(i + GATHERED_AHEAD)).cast::<u8>();
            prefetch::line(element.wrapping_add(bytes.start));
            if const { size_of::<T>() > size_of::<u128>() } {
                prefetch::line(element.wrapping_add(bytes.end - 1));
            }
        }
        order(i)
    })
}

/// Moves each element of `v` to its rank in `tally`, through `room`. That reads `v` once, where gathering would read
/// all of it for each value.
fn scatter<T>(v: &mut [T], tally: Tally, mut room: Vec<u64>) {
    assert!(tally.len() == v.len());
    room.clear();
    room.reserve_exact(size_of_val(v).div_ceil(size_of::<u64>()));
    let (from, to) = (v.as_mut_ptr(), room.as_mut_ptr().cast::<T>());
    // SAFETY: A tally has each index and each rank once, so each element is copied out once, and back once. The
    // room holds all, and is written as bytes, since it may be less aligned.
    unsafe {
        let copy = |to: *mut T, from: *mut T, count: usize| {
            to.cast::<u8>().copy_from_nonoverlapping(from.cast(), count * size_of::<T>());
        };
        tally.for_each(|index, rank| copy(to.add(rank), from.add(index), 1));
        copy(from, to, v.len());
    }
}

/// A bit for each index.
struct Marks(Vec<u64>);

impl Marks {
    fn new(len: usize) -> Self {
        Self(vec![0; len.div_ceil(64)])
    }

    /// Marks `index`, and says whether that is new.
    #[inline]
    fn mark(&mut self, index: usize) -> bool {
        let (word, bit) = (&mut self.0[index / 64], 1 << (index % 64));
        let is_new = *word & bit == 0;
        *word |= bit;
        is_new
    }
}
