//! Top-down Mergesort whose runs alternate between segment and buffer, so that none is copied.
//!
//! This is the plain algorithm. As an X it runs as in `lockstep.rs`, which makes the same comparisons sooner, and a
//! few more to cut the longest merges in two.

use quickxsort_core::lockstep::capacity;
use quickxsort_core::{BufferedSorter, Context, Split};

use crate::{lockstep, merge};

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
        // The kernel takes no large elements, which then have only their leaves to gain from.
        if const { capacity::<T>() == 0 } && cx.leaf_len() == 1 {
            return Self::sort_plainly(v, sorted, buffer, cx);
        }
        lockstep::sort::<lockstep::Swaps, T>(v, sorted, buffer, cx);
    }

    /// The same, one comparison after another and in far less code.
    #[doc(hidden)]
    pub fn sort_plainly<T>(v: &mut [T], sorted: usize, buffer: &mut [T], cx: &mut impl Context<T>) {
        if buffer.len() >= v.len() || v.len() <= cx.leaf_len().max(sorted) {
            return ping_pong(v, sorted, buffer, false, cx);
        }
        let (left, right) = v.split_at_mut(v.len() / 2);
        Self::sort_plainly(right, sorted.saturating_sub(left.len()), buffer, cx);
        let run = &mut buffer[..left.len()];
        ping_pong(left, sorted, run, true, cx);
        merge::from_both_ends(run, v, cx);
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
        Mergesort.sort(split, cx);
    }
}

/// Where a run of `len` elements is cut in two. Cutting through a sorted prefix would forget how its parts compare.
#[inline]
pub(crate) fn middle(len: usize, sorted: usize) -> usize {
    if sorted.abs_diff(len / 2) < len / 8 { sorted } else { len / 2 }
}

/// Sorts `v` with a buffer that is at least as long. The result lands in `v`, or if `across` in the buffer.
fn ping_pong<T>(
    v: &mut [T],
    sorted: usize,
    buffer: &mut [T],
    across: bool,
    cx: &mut impl Context<T>,
) {
    let len = v.len();
    if len <= cx.leaf_len().max(sorted) {
        cx.sort_leaf(v, sorted);
        if across {
            v.swap_with_slice(&mut buffer[..len]);
        }
        return;
    }
    let (mid, buffer) = (middle(len, sorted), &mut buffer[..len]);
    for (half, sorted) in [(0..mid, sorted), (mid..len, sorted.saturating_sub(mid))] {
        ping_pong(&mut v[half.clone()], sorted, &mut buffer[half], !across, cx);
    }
    let (from, to) = if across { (v, buffer) } else { (buffer, v) };
    let (left, right) = from.split_at_mut(mid);
    merge::across(left, right, to, cx);
}
