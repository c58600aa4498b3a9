//! ExternalWeakHeapsort (Edelkamp and Weiß, 2014).

use core::mem;

use quickxsort_core::moves::swap;
use quickxsort_core::{BufferedSorter, Context, Split};

use crate::bits::Bits;

/// A weak heap whose root goes to the buffer, with no last element brought up in its place; α = 1.
///
/// Siblings' subtrees differ in size by at most one, so for any length it makes the comparisons of
/// top-down Mergesort.
#[derive(Clone, Copy, Debug, Default)]
pub struct ExternalWeakHeapsort;

impl ExternalWeakHeapsort {
    /// Swaps the elements of `heap` into `output`, least first.
    ///
    /// # Panics
    ///
    /// If `output` is shorter than `heap`.
    pub fn drain<T>(heap: &mut [T], output: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
        let len = heap.len();
        let mut heap =
            WeakHeap { v: heap, flipped: Bits::new(len), vacant: Bits::new(len), is_less };
        heap.build(0, 1);
        for slot in &mut output[..len] {
            mem::swap(slot, &mut heap.v[0]);
            heap.refill_root();
        }
    }
}

impl BufferedSorter for ExternalWeakHeapsort {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (heap, buffer) = split.into_parts();
        Self::drain(heap, buffer, &mut |a, b| cx.is_less(a, b));
        heap.swap_with_slice(&mut buffer[..heap.len()]);
    }
}

/// No element of a node's right subtree is less than the node's. The root, 0, has only the right
/// child 1. A vacant node holds a buffer element, and has no right subtree.
struct WeakHeap<'a, T, F> {
    v: &'a mut [T],
    /// Whether a node's children have changed sides.
    flipped: Bits,
    vacant: Bits,
    is_less: &'a mut F,
}

/// A level lists all first children and then all second ones, which keeps the last level balanced.
#[inline]
fn child(node: usize, second: bool) -> usize {
    node + (1 << (node.ilog2() + u32::from(second)))
}

#[inline]
fn parent(node: usize) -> usize {
    let level = (1 << node.ilog2()) / 2;
    if level == 0 { 0 } else { level + node % level }
}

impl<T, F: FnMut(&T, &T) -> bool> WeakHeap<'_, T, F> {
    /// Makes `above` the least of itself and the subtree of `node`.
    fn build(&mut self, above: usize, node: usize) {
        if node < self.v.len() {
            self.build(above, child(node, false));
            self.build(node, child(node, true));
            self.join(above, node);
        }
    }

    /// The same, if `above` is the least of the left subtree already.
    fn join(&mut self, above: usize, node: usize) {
        if (self.is_less)(&self.v[node], &self.v[above]) {
            swap(self.v, above, node);
            self.flipped.flip_if(node, true);
        }
    }

    /// The root's former children lie along the leftmost path. The deepest moves up, and meets the rest.
    fn refill_root(&mut self) {
        let (mut node, mut deepest) = (1, 0);
        while node < self.v.len() {
            deepest = if self.vacant.get(node) { deepest } else { node };
            node = child(node, self.flipped.get(node));
        }
        if deepest == 0 {
            return;
        }
        swap(self.v, 0, deepest);
        self.vacant.set(deepest, true);
        self.flipped.flip_if(deepest, true);
        node = parent(deepest);
        while node > 0 {
            if !self.vacant.get(node) {
                self.join(0, node);
            }
            node = parent(node);
        }
    }
}
