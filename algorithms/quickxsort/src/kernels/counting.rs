//! Counting sort, for integers that lie close together.
//!
//! The counters are on the stack. Where the values are too many for counters of 32 bits, each gets only one byte, which
//! may overflow. No key has moved by then, so the caller can sort in another way.

use core::array;
use core::cell::Cell;

use super::scratch::{self, MOST_BYTES};
use crate::coding::unsigned::Unsigned;

/// Counters of one byte are tried up to this many keys a value. Random keys then seldom overflow one.
const DENSEST_FOR_BYTES: usize = 176;
/// Where there is room, each value has this many counters. With one, each of a row of equal keys would wait for the
/// count of the one before.
const COPIES: usize = 4;
/// Keys are written this many at a time, and the next value overwrites the surplus.
const CHUNK: usize = 8;

/// Sorts `v` unless a counter would overflow, and says whether it did. The keys are among the `values` from `least`
/// on, which are at most [`MOST_BYTES`].
#[inline]
pub(crate) fn try_sort<U: Unsigned>(v: &mut [U], least: u64, values: usize) -> bool {
    if values <= scratch::capacity::<u32>(MOST_BYTES) {
        u32::try_from(v.len()).is_ok() && try_with::<U, u32>(v, least, values)
    } else {
        v.len() / values <= DENSEST_FOR_BYTES && try_with::<U, u8>(v, least, values)
    }
}

/// Sorts any number of bytes. Their counters are too wide to overflow.
#[inline]
pub(crate) fn sort_bytes(v: &mut [u8]) {
    assert!(try_with::<u8, u64>(v, 0, 256));
}

/// [`try_sort`] with counters `C`. Unless those are bytes, they can hold the length of `v`.
#[inline(never)]
fn try_with<U: Unsigned, C: Unsigned>(v: &mut [U], least: u64, values: usize) -> bool {
    let room = scratch::capacity::<C>(MOST_BYTES).min(v.len());
    // An odd distance keeps the copies from lying whole pages apart, which the processor mistakes for one address.
    let stride = if size_of::<C>() > 1 && COPIES * (values | 1) <= room { values | 1 } else { 0 };
    let mut fits = false;
    let sort = |counters: &mut [C]| {
        fits = count(v, least, Cell::from_mut(counters).as_slice_of_cells(), stride);
        let (counters, copies) = counters.split_at_mut(values.max(stride));
        for copy in copies.chunks(counters.len()) {
            counters.iter_mut().zip(copy).for_each(|(sum, n)| *sum = C::of(sum.low() + n.low()));
        }
        if fits {
            write(v, least, &counters[..values]);
        }
    };
    scratch::with(values + (COPIES - 1) * stride, |_| C::of(0), sort);
    fits
}

/// Counts the keys of `v`, in turn in each copy of the `counters`. The copies lie `stride` apart. Returns false as soon
/// as a counter overflows.
#[inline(never)]
fn count<C: Unsigned>(
    v: &[impl Unsigned],
    least: u64,
    counters: &[Cell<C>],
    stride: usize,
) -> bool {
    let values = counters.len() - (COPIES - 1) * stride;
    let copies: [_; COPIES] = array::from_fn(|copy| &counters[copy * stride..][..values]);
    let add = |key: u64, copy: usize| {
        let counter = &copies[copy][(key - least) as usize];
        counter.update(|count| C::of(count.low() + 1));
        size_of::<C>() > 1 || counter.get().low() > 0
    };
    let (rows, rest) = v.as_chunks::<COPIES>();
    rows.iter().all(|row| (0..COPIES).all(|copy| add(row[copy].low(), copy)))
        && rest.iter().all(|key| add(key.low(), 0))
}

/// Fills `v` with the values from `least` on, each as often as its counter says. The counters add up to its length.
#[inline(never)]
fn write<U: Unsigned>(mut v: &mut [U], least: u64, counters: &[impl Unsigned]) {
    // Few counts exceed the mean by two standard deviations. Writing each value that often makes the loops predictable.
    let mean = v.len() / counters.len();
    let usual = mean + 2 * mean.isqrt() + 1;
    for (group, first) in counters.chunks(CHUNK).zip((0..).step_by(CHUNK)) {
        let key = |step: usize| U::of(least + first + step as u64);
        // Where all counts of a group are small, each value takes one chunk, without any branch.
        if let Some(counts) = group.first_chunk::<CHUNK>()
            && let Some(room) = v.first_chunk_mut::<{ CHUNK * CHUNK }>()
            && counts.iter().fold(usual, |bits, count| bits | count.low() as usize) < CHUNK
        {
            let end = (0..CHUNK).fold(0, |at, step| {
                room[at..at + CHUNK].fill(key(step));
                at + counts[step].low() as usize
            });
            v = &mut v[end..];
            continue;
        }
        for (step, count) in group.iter().map(|count| count.low() as usize).enumerate() {
            match v.as_chunks_mut().0.get_mut(..count.max(usual).div_ceil(CHUNK)) {
                Some(chunks) => chunks.fill([key(step); CHUNK]),
                None => v[..count].fill(key(step)),
            }
            v = &mut v[count..];
        }
    }
}
