//! Strings of bytes. All those of a segment share the common prefix of its bounds, so a comparison
//! starts after that, with eight bytes as one word.

#![allow(unsafe_code)]

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side, partition_ahead};

use super::Tuned;
use super::prefixes::{common_prefix, rank_strings, suffix, word_at, word_of_long};
use crate::adaptive::Tuning;
use crate::sampling::Inherited;
use crate::scratch::{self, arrange, arranged_len};
use crate::x::InterleavedMergesort;

/// A leaf keeps a slice and a word for each string, and an index: 40 KiB in all.
const LONGEST_LEAF: usize = 1536;

/// The order of the bytes that `F` finds in each element.
#[derive(Clone)]
pub(crate) struct Bytes<F> {
    key: F,
    pointer: Pointer,
}

impl<F> Bytes<F> {
    #[inline]
    pub(crate) fn new(key: F) -> Self {
        Self { key, pointer: Pointer::NONE }
    }

    fn depth<T>(&mut self, bounds: Bounds<'_, T>) -> usize
    where
        F: FnMut(&T) -> &[u8],
    {
        let both = bounds.floor.zip(bounds.ceiling);
        both.map_or(0, |(floor, ceiling)| common_prefix((self.key)(floor), (self.key)(ceiling), 0))
    }
}

impl<T, F: FnMut(&T) -> &[u8]> Order<T> for Bytes<F> {
    const LEAF_LEN: usize =
        if arranged_len::<T>() < LONGEST_LEAF { arranged_len::<T>() } else { LONGEST_LEAF };
    const QUICK: bool = true;

    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a) < (self.key)(b)
    }

    #[cfg_attr(optimised, inline(always))]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        (self.key)(a) == (self.key)(b)
    }

    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        let (bytes, key) = ((self.key)(pivot), &mut self.key);
        partition_ahead(v, pivot, self.pointer, &mut move |x, _| key(x) == bytes)
    }

    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, bounds: Bounds<'_, T>) -> usize {
        let depth = self.depth(bounds);
        let (bytes, key, pointer) = ((self.key)(pivot), &mut self.key, self.pointer.past(depth));
        let (word, rest) = (word_at(bytes, depth), suffix(bytes, depth));
        let goes_left =
            move |x: &[u8]| (suffix(x, depth).cmp(rest) as i8) < i8::from(ties == Side::Left);
        let (mut tied, mut long) = (0, true);
        for x in v.iter().step_by(v.len() / 8 + 1).take(if v.len() < 32 { 0 } else { 8 }) {
            let x = key(x);
            (tied, long) = (tied + usize::from(word_at(x, depth) == word), long & (x.len() >= 8));
        }
        // Where words often tie, testing them first only adds a branch that mispredicts.
        if tied > 1 || v.len() < 32 {
            return partition_ahead(v, pivot, pointer, &mut move |x, _| goes_left(key(x)));
        }
        partition_ahead(v, pivot, pointer, &mut move |x, _| {
            let x = key(x);
            match if long { word_of_long(x, depth) } else { word_at(x, depth) } {
                own if own != word => own < word,
                _ => goes_left(x),
            }
        })
    }

    #[inline(never)]
    fn sort_leaf(&mut self, v: &mut [T], _: usize, bounds: Bounds<'_, T>, _: &impl BaseCase) {
        if v.len() <= InterleavedMergesort::FEW && const { size_of::<T>() <= 32 } {
            return InterleavedMergesort::sort_few(v, &mut |a, b| self.is_less(a, b));
        }
        let depth = self.depth(bounds);
        let rank = |v: &[T], order: &mut [u16]| {
            scratch::with(
                v.len(),
                |i| (self.key)(&v[i]),
                |strings| rank_strings(strings, depth, order),
            );
        };
        // SAFETY: `rank_strings` leaves a permutation, since it keeps the index bits that it packs.
        unsafe { arrange(v, rank) };
    }
}

impl<T, F: FnMut(&T) -> &[u8]> Tuned<T> for Bytes<F> {
    type Sampling = Inherited;

    fn tuning(&self, n: usize) -> Tuning {
        Tuning::for_leaves(n, Self::LEAF_LEN)
    }

    #[cfg_attr(optimised, inline(always))]
    fn pointer(&mut self) -> Option<&mut Pointer> {
        Some(&mut self.pointer)
    }

    fn study(&mut self, v: &[T]) {
        self.pointer = crate::pointers::for_bytes(v, &mut self.key);
    }
}
