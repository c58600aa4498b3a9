//! Top-down Mergesort whose runs alternate between segment and buffer, so that none is copied.

use quickxsort_core::{BufferedSorter, Context, Split};

use crate::merge;

/// Ping-pong Mergesort with α = 1/2: the paper's X for QuickMergesort.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mergesort;

impl Mergesort {
    /// Sorts `v`, whose first `sorted` elements are in order, with a `buffer` that may lie anywhere.
    ///
    /// # Panics
    ///
    /// May panic if `buffer` is shorter than `v.len() / 2`.
    pub fn sort_with<T>(v: &mut [T], sorted: usize, buffer: &mut [T], cx: &mut impl Context<T>) {
        if v.len() <= cx.leaf_len().max(sorted) {
            return cx.sort_leaf(v, sorted);
        }
        let (left, right) = v.split_at_mut(v.len() / 2);
        let run = &mut buffer[..left.len()];
        ping_pong::<true, T>(left, sorted, run, cx);
        Self::sort_with(right, sorted.saturating_sub(left.len()), left, cx);
        merge::into_gap::<false, T>(run, v, cx);
    }
}

impl BufferedSorter for Mergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let sorted = split.sorted();
        let (v, buffer) = split.into_parts();
        Self::sort_with(v, sorted, buffer, cx);
    }
}

/// Ping-pong Mergesort with α = 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct FullMergesort;

impl BufferedSorter for FullMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let sorted = split.sorted();
        let (v, buffer) = split.into_parts();
        ping_pong::<false, T>(v, sorted, &mut buffer[..v.len()], cx);
    }
}

/// Sorts `v` with a buffer of equal length. The result lands in `v`, or in the buffer if `ACROSS`.
fn ping_pong<const ACROSS: bool, T>(
    v: &mut [T],
    sorted: usize,
    buffer: &mut [T],
    cx: &mut impl Context<T>,
) {
    if v.len() <= cx.leaf_len().max(sorted) {
        cx.sort_leaf(v, sorted);
        if ACROSS {
            v.swap_with_slice(buffer);
        }
        return;
    }
    // Cutting through a sorted prefix would forget how its parts compare.
    let mid = if sorted.abs_diff(v.len() / 2) < v.len() / 8 { sorted } else { v.len() / 2 };
    for (half, sorted) in [(0..mid, sorted), (mid..v.len(), sorted.saturating_sub(mid))] {
        let (v, buffer) = (&mut v[half.clone()], &mut buffer[half]);
        if ACROSS {
            ping_pong::<false, T>(v, sorted, buffer, cx);
        } else {
            ping_pong::<true, T>(v, sorted, buffer, cx);
        }
    }
    let (from, to) = if ACROSS { (v, buffer) } else { (buffer, v) };
    merge::across(from, mid, to, cx);
}
