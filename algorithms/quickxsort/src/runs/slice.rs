//! The input behind a trait object, which hides the types of its elements and its order.

use core::ops::Range;

use quickxsort_core::moves::{rotate, shift_left};
use quickxsort_core::prefetch::SHORTEST_AHEAD;

use crate::kernels::merge;
use crate::round::Tuned;
use crate::tuning::{MOST_BYTES_ROTATED, STREAK};

/// A slice, by the indices of its elements. Behind this, the pass is compiled once for all types.
pub(super) trait Slice {
    fn is_less(&mut self, a: usize, b: usize) -> bool;
    /// As [`Tuned::scan`].
    fn scan(&mut self, range: Range<usize>, descending: bool) -> usize;
    /// The same, from the end of `range`.
    fn scan_back(&mut self, range: Range<usize>, descending: bool) -> usize;

    fn reverse(&mut self, range: Range<usize>);
    /// Exchanges `start..mid` and `mid..end`, both of which keep their order.
    fn rotate(&mut self, start: usize, mid: usize, end: usize);
    /// The same in `end - mid` swaps, but only `mid..end` keeps its order.
    fn pull_back(&mut self, start: usize, mid: usize, end: usize);

    fn sort(&mut self, range: Range<usize>);
    /// The most keys that [`merge_piece`](Self::merge_piece) takes.
    fn longest_piece(&self) -> usize;
    /// As [`Tuned::merge_piece`].
    fn merge_piece(&mut self, start: usize, mid: usize, end: usize);
}

/// The one implementation of [`Slice`].
pub(super) struct Input<'a, T, O> {
    pub(super) v: &'a mut [T],
    pub(super) order: &'a mut O,
    pub(super) from_scratch: fn(&mut [T], &mut O),
}

impl<T, O: Tuned<T>> Slice for Input<'_, T, O> {
    #[inline(never)]
    fn is_less(&mut self, a: usize, b: usize) -> bool {
        self.order.is_less(&self.v[a], &self.v[b])
    }

    #[inline(never)]
    fn scan(&mut self, range: Range<usize>, descending: bool) -> usize {
        self.order.scan(&self.v[range], descending)
    }

    fn scan_back(&mut self, range: Range<usize>, descending: bool) -> usize {
        let (v, rising) = (&self.v[range], usize::from(!descending));
        let mut first = v.len().saturating_sub(1);
        while first > 0 && !self.order.is_less(&v[first - 1 + rising], &v[first - rising]) {
            first -= 1;
        }
        v.len() - first
    }

    fn reverse(&mut self, range: Range<usize>) {
        self.v[range].reverse();
    }

    fn rotate(&mut self, start: usize, mid: usize, end: usize) {
        rotate(&mut self.v[start..end], mid - start);
    }

    fn pull_back(&mut self, start: usize, mid: usize, end: usize) {
        // The swaps take blocks as long as the gap. Where that is short, one rotation is faster.
        match (mid - start) * size_of::<T>() <= MOST_BYTES_ROTATED {
            true => self.rotate(start, mid, end),
            false => shift_left(&mut self.v[start..end], end - mid),
        }
    }

    fn sort(&mut self, range: Range<usize>) {
        // A block is too short for a partition that would prefetch its keys.
        if range.len() <= SHORTEST_AHEAD {
            self.order.pointer().fetch(&self.v[range.clone()]);
        }
        (self.from_scratch)(&mut self.v[range], self.order);
    }

    fn longest_piece(&self) -> usize {
        merge::longest::<T>()
    }

    fn merge_piece(&mut self, start: usize, mid: usize, end: usize) {
        let (v, order) = (&mut self.v[start..end], &mut *self.order);
        // Prefetching all keys pays, unless the merge is so uneven that it will gallop past most of them.
        if v.len() / STREAK < (mid - start).min(end - mid) {
            order.pointer().fetch(v);
        }
        order.merge_piece(v, mid - start);
    }
}
