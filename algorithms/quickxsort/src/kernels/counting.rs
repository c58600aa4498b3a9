//! Counting sort, for words that lie close together.

#![allow(unsafe_code)]

use core::cell::Cell;
use core::mem::MaybeUninit;
use core::ops::AddAssign;

use super::{plain, scratch};
use crate::tuning::{COUNTING_OVERHEAD, SHORTEST_BYTES_COUNTED, SPARSEST_COUNTED};
use crate::types::{from_word, low_word, word};

/// The counters' share of the stack. A byte each, they cover either side of a fair pivot among all 16-bit keys.
const BYTES: usize = 36_864;
/// A counter of one byte is tried up to this many keys a value, at which random ones seldom overflow it.
const DENSEST_FOR_BYTES: usize = 176;
/// Where it pays, each value has this many counters. With one, each of a row of equal keys would wait for the last.
const COPIES: usize = 4;
/// Keys are written this many bytes at a time, and the next value overwrites the surplus.
const CHUNK: usize = 32;
/// Where so many values have fewer keys than this each, they are written without any branch.
const FEW: usize = 8;

/// The widest span at which counting `len` words `T` pays, and their counters may fit.
#[inline]
pub(crate) fn widest<T>(len: usize) -> u64 {
    let sparsest = SPARSEST_COUNTED[usize::from(size_of::<T>() == size_of::<u64>())];
    len.saturating_sub(COUNTING_OVERHEAD).saturating_mul(sparsest).min(BYTES - 1) as u64
}

/// Sorts the words `v` if their counters fit, and says whether. They are among the `values` from `least` on.
///
/// # Panics
///
/// If one is not.
#[inline(never)]
pub(crate) fn sort<T>(v: &mut [T], least: u64, values: usize) -> bool {
    let room = &mut [MaybeUninit::uninit(); BYTES / size_of::<usize>()];
    if values <= BYTES / size_of::<u32>() {
        u32::try_from(v.len()).is_ok() && sort_with::<T, u32>(v, least, values, room)
    } else {
        v.len() / values <= DENSEST_FOR_BYTES && sort_with::<T, u8>(v, least, values, room)
    }
}

/// Sorts one-byte words, which no vector kernel takes: by counting, or if they are few as integers of 16 bits.
pub(crate) fn sort_bytes<T>(v: &mut [T]) {
    if v.len() >= SHORTEST_BYTES_COUNTED {
        sort_with::<T, usize>(v, 0, 256, &mut [MaybeUninit::uninit(); COPIES * 257]);
        return;
    }
    let v = Cell::from_mut(v).as_slice_of_cells();
    let widen = |i: usize| word(&v[i].replace(from_word(0))) as u16;
    scratch::with(v.len(), widen, |wide| {
        plain::integers(wide);
        v.iter().zip(wide).for_each(|(byte, &mut wide)| byte.set(from_word(wide.into())));
    });
}

/// An unsigned integer. Only a byte can overflow: the others hold the slice's length.
trait Counter: Copy + AddAssign {
    /// Adds one, and says whether that overflowed.
    fn bump(&mut self) -> bool;
    fn get(self) -> usize;
}

macro_rules! counters {
    ($($integer:ty),+) => {$(
        impl Counter for $integer {
            #[inline]
            fn bump(&mut self) -> bool {
                *self = self.wrapping_add(1);
                size_of::<Self>() == 1 && *self == 0
            }

            #[inline]
            fn get(self) -> usize {
                self as usize
            }
        }
    )+};
}

counters!(u8, u32, usize);

/// [`sort`] with counters `C`, which lie in `room`.
#[inline]
fn sort_with<T, C: Counter>(
    v: &mut [T],
    least: u64,
    values: usize,
    room: &mut [MaybeUninit<usize>],
) -> bool {
    let density = v.len() / values;
    // An odd distance keeps the copies from lying whole pages apart, which the processor mistakes for one address.
    let stride = values | 1;
    let fit = COPIES * stride * size_of::<C>() <= size_of_val(room);
    // Bytes have no round before this, which would deal with a dominant key.
    let pay = density >= 2 * COPIES || size_of::<T>() == 1;
    let stride = if size_of::<C>() > 1 && fit && pay { stride } else { 0 };
    let len = values + (COPIES - 1) * stride;
    assert!(len <= size_of_val(room) / size_of::<C>());
    // SAFETY: The room holds that many counters, for which zeros are valid.
    let counters = unsafe {
        room.as_mut_ptr().cast::<C>().write_bytes(0, len);
        core::slice::from_raw_parts_mut(room.as_mut_ptr().cast::<C>(), len)
    };
    let mut count = |key: &T, copy: usize| {
        let value = low_word(key).wrapping_sub(least);
        assert!(value < values as u64);
        // SAFETY: Each copy has that many counters.
        unsafe { counters.get_unchecked_mut(copy * stride + value as usize).bump() }
    };
    let (rows, rest) = v.as_chunks::<COPIES>();
    if rows.iter().any(|row| (0..COPIES).any(|copy| count(&row[copy], copy)))
        || rest.iter().any(|key| count(key, 0))
    {
        return false;
    }
    let (counters, copies) = counters.split_at_mut(values.max(stride));
    for copy in copies.chunks(counters.len()) {
        counters.iter_mut().zip(copy).for_each(|(sum, &part)| *sum += part);
    }
    write(v, least, &counters[..values], density);
    true
}

/// Fills `v` with the words from `least` on, each as often as its counter says. Those add up to its length.
#[inline]
fn write<T, C: Counter>(v: &mut [T], least: u64, counters: &[C], density: usize) {
    // Nearly every value is written this often, so that no branch on its count mispredicts.
    let usual = density + 2 * density.isqrt() + 1;
    let (mut rest, mut value) = (v, least);
    for group in counters.chunks(FEW) {
        if usual < FEW
            && let (Ok(counts), Some(room)) =
                (<&[C; FEW]>::try_from(group), rest.first_chunk_mut::<{ FEW * FEW }>())
            && counts.iter().fold(0, |bits, &count| bits | count.get()) < FEW
        {
            let mut at = 0;
            for (&count, step) in counts.iter().zip(0..) {
                // SAFETY: Each of the counts before was less than `FEW`.
                unsafe { room.get_unchecked_mut(at..at + FEW) }
                    .fill_with(|| from_word(value.wrapping_add(step).into()));
                at += count.get();
            }
            rest = &mut rest[at..];
        } else {
            rest = write_many(rest, value, group, usual);
        }
        value = value.wrapping_add(FEW as u64);
    }
}

/// [`write`] for any counts. It writes each value at least `usual` times if there is room, and returns the rest of `v`.
#[inline(never)]
fn write_many<'a, T, C: Counter>(
    mut v: &'a mut [T],
    least: u64,
    counters: &[C],
    usual: usize,
) -> &'a mut [T] {
    for (&count, step) in counters.iter().zip(0..) {
        let (count, chunk) = (count.get(), CHUNK / size_of::<T>());
        let key = || from_word(least.wrapping_add(step).into());
        match v.get_mut(..count.max(usual).next_multiple_of(chunk)) {
            Some(chunks) => chunks.chunks_exact_mut(chunk).for_each(|chunk| chunk.fill_with(key)),
            None => v[..count].fill_with(key),
        }
        v = &mut v[count..];
    }
    v
}
