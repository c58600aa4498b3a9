//! Counting sort, for integers that lie close together.

use core::ops::AddAssign;

use super::scratch;
use crate::coding::unsigned::Unsigned;

/// The most values that have room for their counters on the stack, where there are `len` keys.
pub(crate) fn most_values(len: usize) -> usize {
    scratch::MOST_BYTES / if len <= u16::MAX.into() { size_of::<u16>() } else { size_of::<u64>() }
}

/// Where there is room, each value has this many counters. With one, each of a row of equal keys would wait for the
/// count of the one before.
const COPIES: usize = 4;
/// Each value is written at least this often, so that no branch on a small count mispredicts. The next value
/// overwrites the surplus.
const CHUNK: usize = 8;

/// Sorts `v`, whose keys are among the `values` from `least` on. Those are at most [`most_values`].
#[inline]
pub(crate) fn sort<U: Unsigned>(v: &mut [U], least: u64, values: usize) {
    let sort = if v.len() <= u16::MAX.into() { sort_with::<U, u16> } else { sort_with::<U, u64> };
    sort(v, least, values);
}

/// [`sort`] with counters `C`, each of which can hold the length of `v`.
#[inline(never)]
fn sort_with<U: Unsigned, C: Unsigned + AddAssign>(v: &mut [U], least: u64, values: usize) {
    // An odd distance keeps the copies from lying whole pages apart, which the processor mistakes for one address.
    let has_copies = COPIES * (values | 1) <= most_values(v.len()).min(2 * v.len());
    let stride = if has_copies { values | 1 } else { 0 };
    let sort = |counters: &mut [C]| {
        count(v, least, counters, stride);
        let (counters, copies) = counters.split_at_mut(values.max(stride));
        for copy in copies.chunks(counters.len()) {
            counters.iter_mut().zip(copy).for_each(|(sum, &part)| *sum += part);
        }
        write(v, least, &counters[..values]);
    };
    scratch::with(values + (COPIES - 1) * stride, |_| C::of(0), sort);
}

/// Counts the keys of `v`, in turn in each copy of the `counters`. The copies lie `stride` apart.
#[inline(never)]
fn count<C: Unsigned + AddAssign>(
    v: &[impl Unsigned],
    least: u64,
    counters: &mut [C],
    stride: usize,
) {
    let mut add =
        |key: u64, copy: usize| counters[copy * stride + (key - least) as usize] += C::of(1);
    let (rows, rest) = v.as_chunks::<COPIES>();
    rows.iter().for_each(|row| (0..COPIES).for_each(|copy| add(row[copy].low(), copy)));
    rest.iter().for_each(|key| add(key.low(), 0));
}

/// Fills `v` with the values from `least` on, each as often as its counter says. The counters add up to its length.
fn write<U: Unsigned>(mut v: &mut [U], least: u64, counters: &[impl Unsigned]) {
    for (&count, step) in counters.iter().zip(0..) {
        let (count, key) = (count.low() as usize, U::of(least.wrapping_add(step)));
        match v.first_chunk_mut::<CHUNK>() {
            Some(chunk) if count <= CHUNK => chunk.fill(key),
            _ => v[..count].fill(key),
        }
        v = &mut v[count..];
    }
}
