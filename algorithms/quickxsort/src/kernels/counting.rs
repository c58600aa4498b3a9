//! Elements that compare as one byte.

use core::cell::Cell;

use super::{plain, scratch};
use crate::tuning::SHORTEST_COUNTED;
use crate::types::{from_word, word};

/// Each key has this many counters. With one, each of a row of equal keys would wait for the one before.
const COUNTERS: usize = 4;

/// A key is written this many times at once, which spares a branch on its count. The next overwrites the surplus.
const CHUNK: usize = 32;

/// Sorts the one-byte words `v` by counting; or, if they are few, as integers of 16 bits.
pub(crate) fn sort<T>(mut v: &mut [T]) {
    if v.len() < SHORTEST_COUNTED {
        let v = Cell::from_mut(v).as_slice_of_cells();
        let widen = |i: usize| word(&v[i].replace(from_word(0))) as u16;
        return scratch::with(v.len(), widen, |wide| {
            plain::integers(wide);
            v.iter().zip(wide).for_each(|(byte, &mut wide)| byte.set(from_word(wide.into())));
        });
    }
    let mut counts = [[0usize; COUNTERS]; 256];
    let (rows, rest) = v.as_chunks::<COUNTERS>();
    for row in rows {
        (0..COUNTERS).for_each(|i| counts[word(&row[i]) as u8 as usize][i] += 1);
    }
    rest.iter().for_each(|x| counts[word(x) as u8 as usize][0] += 1);
    for (key, counts) in (0..).zip(&counts) {
        let count: usize = counts.iter().sum();
        match v.first_chunk_mut::<CHUNK>() {
            Some(chunk) if count <= CHUNK => chunk.fill_with(|| from_word(key)),
            _ => v[..count].fill_with(|| from_word(key)),
        }
        v = &mut v[count..];
    }
}
