//! The input with its type erased.

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::moves::{rotate, shift_left};
use quickxsort_core::prefetch::SHORTEST_AHEAD;

use crate::orders::Tuned;
use crate::tuning::{LIFTED, STREAK};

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
    /// Merges two runs, and returns how many elements that displaced.
    fn merge(&mut self, start: usize, mid: usize, end: usize) -> usize;
    /// As [`Tuned::merge_piece`].
    fn merge_piece(&mut self, start: usize, mid: usize, end: usize);
}

/// Whether the key at `a` belongs before that at `b`, in rising or in `descending` order.
#[inline(never)]
pub(super) fn precedes(v: &mut dyn Slice, a: usize, b: usize, descending: bool) -> bool {
    let (a, b) = select_unpredictable(descending, (b, a), (a, b));
    v.is_less(a, b)
}

pub(super) struct Input<'a, T, O> {
    pub(super) v: &'a mut [T],
    pub(super) order: &'a mut O,
    pub(super) from_scratch: &'a dyn Fn(&mut [T], &mut O),
    pub(super) merge: &'a dyn Fn(&mut [T], usize, &mut O) -> usize,
}

impl<'a, T, O> Input<'a, T, O> {
    /// An input for one merge, which asks for neither a sort nor another merge.
    pub(super) fn to_merge(v: &'a mut [T], order: &'a mut O) -> Self {
        Self { v, order, from_scratch: &|_, _| unreachable!(), merge: &|_, _, _| unreachable!() }
    }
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
        let (v, order) = (&self.v[range], &mut *self.order);
        let (mut rest, rising) = (v, usize::from(!descending));
        while let Some(pair) = rest.last_chunk::<2>()
            && !order.is_less(&pair[rising], &pair[1 - rising])
        {
            rest = &rest[..rest.len() - 1];
        }
        v.len() - rest.len().saturating_sub(1)
    }

    fn reverse(&mut self, range: Range<usize>) {
        reverse(self.v, range);
    }

    fn rotate(&mut self, start: usize, mid: usize, end: usize) {
        exchange(self.v, start, mid, end, true);
    }

    fn pull_back(&mut self, start: usize, mid: usize, end: usize) {
        // Swaps move a block as long as the gap, and a short one is faster to lift out.
        let gap = mid - start;
        let lifts = gap <= (end - mid).max(LIFTED.0) && gap * size_of::<T>() <= LIFTED.1;
        exchange(self.v, start, mid, end, lifts);
    }

    fn sort(&mut self, range: Range<usize>) {
        // A block is too short for a partition that would prefetch its keys.
        if range.len() <= SHORTEST_AHEAD {
            self.order.pointer().fetch(&self.v[range.clone()]);
        }
        (self.from_scratch)(&mut self.v[range], self.order);
    }

    fn merge(&mut self, start: usize, mid: usize, end: usize) -> usize {
        (self.merge)(&mut self.v[start..end], mid - start, self.order)
    }

    fn merge_piece(&mut self, start: usize, mid: usize, end: usize) {
        let (v, order) = (&mut self.v[start..end], &mut *self.order);
        // Each step waits for its keys, though a very uneven merge gallops past most of them.
        if v.len() / STREAK < (mid - start).min(end - mid) {
            order.pointer().fetch(v);
        }
        order.merge_piece(v, mid - start);
    }
}

// The moves are out of line, so that all orders on one type share them.

#[inline(never)]
fn reverse<T>(v: &mut [T], range: Range<usize>) {
    v[range].reverse();
}

#[inline(never)]
fn exchange<T>(v: &mut [T], start: usize, mid: usize, end: usize, both_in_order: bool) {
    let v = &mut v[start..end];
    if both_in_order { rotate(v, mid - start) } else { shift_left(v, end - mid) }
}
