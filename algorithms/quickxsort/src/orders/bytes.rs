//! Strings of bytes. All those of a segment share the common prefix of its bounds, so a comparison
//! starts after that, with eight bytes as one word.

#![allow(unsafe_code)]

use core::convert::identity;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};

use super::Tuned;
use crate::coding::bytes::{common_prefix, suffix, word_at, word_of_long};
use crate::kernels::pointers;
use crate::kernels::scratch::{self, arrange, arranged_len};
use crate::leaves::strings::rank_slices;
use crate::tuning::{LONGEST_COMPARED, STRINGS_PROBED};

/// A leaf keeps a slice and a word for each string, and an index: 40 KiB in all.
const LONGEST_LEAF: usize = 1536;

/// The order of the bytes that `F` finds in each element.
#[derive(Clone)]
pub(crate) struct Bytes<F> {
    pub(super) key: F,
    pub(super) pointer: Pointer,
}

impl<F> Bytes<F> {
    #[inline]
    pub(crate) fn new(key: F) -> Self {
        Self { key, pointer: Pointer::NONE }
    }
}

impl<T, F: FnMut(&T) -> &[u8]> Order<T> for Bytes<F> {
    const QUICK: bool = true;
    const LEAF_LEN: usize =
        if arranged_len::<T>() < LONGEST_LEAF { arranged_len::<T>() } else { LONGEST_LEAF };

    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a) < (self.key)(b)
    }

    #[inline]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a) == (self.key)(b)
    }

    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        let (bytes, key) = ((self.key)(pivot), &mut self.key);
        partition_ahead(v, pivot, self.pointer, &mut move |x, _| key(x) == bytes)
    }

    fn partition(&mut self, v: &mut [T], pivot: &T, _: Side, bounds: Bounds<'_, T>) -> usize {
        let depth = depth(bounds, &mut self.key);
        partition(v, pivot, (self.key)(pivot), depth, self.pointer, &mut self.key)
    }

    #[inline(never)]
    fn sort_leaf(&mut self, v: &mut [T], _: usize, bounds: Bounds<'_, T>, _: &impl BaseCase) {
        if v.len() <= 2 * LONGEST_COMPARED {
            return self.sort_short(v);
        }
        let depth = depth(bounds, &mut self.key);
        let rank = |v: &[T], order: &mut [u16]| {
            scratch::with(
                v.len(),
                |i| (self.key)(&v[i]),
                |strings| rank_slices(strings, depth, order),
            );
        };
        // SAFETY: `rank_slices` leaves a permutation, since it keeps the index bits that it packs.
        unsafe { arrange(v, rank) };
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.pointer
    }
}

impl<T, F: FnMut(&T) -> &[u8]> Tuned<T> for Bytes<F> {
    #[inline(always)]
    fn has_fast_leaves(&self) -> bool {
        true
    }

    fn find_pointer(&mut self, v: &[T]) {
        self.pointer = pointers::by_asking(v, |x| pointers::to_bytes(x, (self.key)(x)));
    }
}

/// A way to look at the bytes of an element's key, which may exist only for that long.
pub(super) trait Look<T> {
    fn at<R>(&mut self, x: &T, see: impl FnOnce(&[u8]) -> R) -> R;
}

impl<T, F: FnMut(&T) -> &[u8]> Look<T> for F {
    #[inline(always)]
    fn at<R>(&mut self, x: &T, see: impl FnOnce(&[u8]) -> R) -> R {
        see(self(x))
    }
}

/// How many bytes all strings within `bounds` share.
fn depth<T>(bounds: Bounds<'_, T>, key: &mut impl FnMut(&T) -> &[u8]) -> usize {
    let both = bounds.floor.zip(bounds.ceiling);
    both.map_or(0, |(floor, ceiling)| common_prefix(key(floor), key(ceiling), 0))
}

/// Moves to the front the strings that are less than the `bytes` of `pivot`. All share the first `depth`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn partition<T>(
    v: &mut [T],
    pivot: &T,
    bytes: &[u8],
    depth: usize,
    pointer: Pointer,
    look: &mut impl Look<T>,
) -> usize {
    let (word, rest, pointer) = (word_at(bytes, depth), suffix(bytes, depth), pointer.past(depth));
    let goes_left = move |x: &[u8]| suffix(x, depth) < rest;
    let (step, mut tied, mut long) = (v.len() / STRINGS_PROBED, 0, true);
    let is_probed = step >= STRINGS_PROBED / 2;
    for x in v.iter().step_by(step + 1).take(if is_probed { STRINGS_PROBED } else { 0 }) {
        look.at(x, |x| {
            tied += usize::from(word_at(x, depth) == word);
            long &= x.len() >= size_of::<u64>();
        });
    }
    // Where words often tie, testing them first only adds a branch that mispredicts.
    if tied > 1 || !is_probed {
        return partition_ahead(v, pivot, pointer, &mut move |x, _| look.at(x, goes_left));
    }
    // A closure takes an attribute only as an argument.
    let by_word = identity(
        #[cfg_attr(not(debug_assertions), inline(always))]
        move |x: &[u8]| match if long { word_of_long(x, depth) } else { word_at(x, depth) } {
            own if own != word => own < word,
            _ => goes_left(x),
        },
    );
    let mut by_word = identity(
        #[cfg_attr(not(debug_assertions), inline(always))]
        move |x: &T, _: &T| look.at(x, by_word),
    );
    partition_ahead(v, pivot, pointer, &mut by_word)
}
