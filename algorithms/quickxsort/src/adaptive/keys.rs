//! The input with its type erased.

use core::hint::select_unpredictable;
use core::ops::Range;

use quickxsort_core::moves::{rotate, shift_left};

use crate::orders::Tuned;

/// A slice, by the places of its elements. Behind this, the second step is compiled once for all types.
pub(super) trait Keys {
    fn is_less(&mut self, a: usize, b: usize) -> bool;
    /// As [`Tuned::scan`].
    fn scan(&mut self, places: Range<usize>, descending: bool) -> usize;
    /// The same, from the end of `places`.
    fn scan_back(&mut self, places: Range<usize>, descending: bool) -> usize;

    fn reverse(&mut self, places: Range<usize>);
    /// Exchanges `start..mid` and `mid..end`, both of which keep their order.
    fn rotate(&mut self, start: usize, mid: usize, end: usize);
    /// The same in `end - mid` swaps, but only `mid..end` keeps its order.
    fn pull_back(&mut self, start: usize, mid: usize, end: usize);

    fn afresh(&mut self, places: Range<usize>);
    /// As [`Tuned::merge_runs`].
    fn merge(&mut self, start: usize, mid: usize, end: usize) -> usize;
    /// As [`Tuned::merge_piece`].
    fn merge_piece(&mut self, start: usize, mid: usize, end: usize);
}

/// Whether the key at `a` belongs before that at `b`, in rising or in `descending` order.
#[inline(never)]
pub(super) fn precedes(keys: &mut dyn Keys, a: usize, b: usize, descending: bool) -> bool {
    let (a, b) = select_unpredictable(descending, (b, a), (a, b));
    keys.is_less(a, b)
}

pub(super) struct Input<'a, T, O> {
    pub(super) v: &'a mut [T],
    pub(super) order: &'a mut O,
}

impl<T, O: Tuned<T>> Keys for Input<'_, T, O> {
    #[inline(never)]
    fn is_less(&mut self, a: usize, b: usize) -> bool {
        self.order.is_less(&self.v[a], &self.v[b])
    }

    #[inline(never)]
    fn scan(&mut self, places: Range<usize>, descending: bool) -> usize {
        self.order.scan(&self.v[places], descending)
    }

    fn scan_back(&mut self, places: Range<usize>, descending: bool) -> usize {
        let (v, order) = (&self.v[places], &mut *self.order);
        let (mut rest, rising) = (v, usize::from(!descending));
        while let Some(pair) = rest.last_chunk::<2>()
            && !order.is_less(&pair[rising], &pair[1 - rising])
        {
            rest = &rest[..rest.len() - 1];
        }
        v.len() - rest.len().saturating_sub(1)
    }

    fn reverse(&mut self, places: Range<usize>) {
        reverse(self.v, places);
    }

    fn rotate(&mut self, start: usize, mid: usize, end: usize) {
        exchange(self.v, start, mid, end, true);
    }

    fn pull_back(&mut self, start: usize, mid: usize, end: usize) {
        // Swaps move a block as long as the gap, and a short one is quicker to lift out.
        let gap = mid - start;
        let lifts = gap <= (end - mid).max(16) && gap * size_of::<T>() <= 256;
        exchange(self.v, start, mid, end, lifts);
    }

    fn afresh(&mut self, places: Range<usize>) {
        // A block is too short for a partition that would ask for its keys.
        if places.len() <= 2048 {
            self.order.fetch(&self.v[places.clone()]);
        }
        self.order.afresh(&mut self.v[places]);
    }

    fn merge(&mut self, start: usize, mid: usize, end: usize) -> usize {
        self.order.merge_runs(&mut self.v[start..end], mid - start)
    }

    fn merge_piece(&mut self, start: usize, mid: usize, end: usize) {
        let (v, order) = (&mut self.v[start..end], &mut *self.order);
        // Each step waits for its keys, though a very uneven merge skips most of them.
        if v.len() / 8 < (mid - start).min(end - mid) {
            order.fetch(v);
        }
        order.merge_piece(v, mid - start);
    }
}

// The moves are out of line, so that all orders on one type share them.

#[inline(never)]
fn reverse<T>(v: &mut [T], places: Range<usize>) {
    v[places].reverse();
}

#[inline(never)]
fn exchange<T>(v: &mut [T], start: usize, mid: usize, end: usize, both_in_order: bool) {
    let v = &mut v[start..end];
    if both_in_order { rotate(v, mid - start) } else { shift_left(v, end - mid) }
}
