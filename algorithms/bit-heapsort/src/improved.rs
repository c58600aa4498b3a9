//! Improved QuickHeapsort's X (Diekert and Weiß, 2016).

use core::mem;

use quickxsort_core::moves::swap;
use quickxsort_core::{BufferedSorter, Context, Split};

use crate::bits::Bits;

/// ExternalHeapsort whose nodes remember which child is the lesser, from the heap's construction on,
/// and whether they hold a buffer element; α = 1. No two siblings are compared twice, and no buffer
/// element at all.
#[derive(Clone, Copy, Debug, Default)]
pub struct ImprovedExternalHeapsort;

impl BufferedSorter for ImprovedExternalHeapsort {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (v, buffer) = split.into_parts();
        let (len, output) = (v.len(), &mut buffer[..v.len()]);
        let [known, second, vacant] = [len / 2, len / 2, len].map(Bits::new);
        let mut heap = Heap { v, known, second, vacant, cx };
        (0..len / 2).rev().for_each(|root| heap.sift(root));
        for slot in &mut *output {
            mem::swap(slot, &mut heap.v[0]);
            heap.refill_root();
        }
        v.swap_with_slice(output);
    }
}

struct Heap<'a, T, C> {
    v: &'a mut [T],
    /// Whether a node's lesser child is known, and whether that is the second.
    known: Bits,
    second: Bits,
    vacant: Bits,
    cx: &'a mut C,
}

impl<T, C: Context<T>> Heap<'_, T, C> {
    fn lesser_child(&mut self, node: usize) -> Option<usize> {
        let first = 2 * node + 1;
        let holds = |child: usize| child < self.v.len() && !self.vacant.get(child);
        match (holds(first), holds(first + 1)) {
            (true, true) if !self.known.get(node) => {
                self.second.set(node, self.cx.is_less(&self.v[first + 1], &self.v[first]));
                self.known.set(node, true);
            }
            (true, true) => {}
            (any, second) => return (any || second).then_some(first + usize::from(second)),
        }
        Some(first + usize::from(self.second.get(node)))
    }

    /// Follows the lesser children to a leaf, and climbs back to the position of `root`'s element
    /// (McDiarmid and Reed). Below that position, nothing is forgotten.
    fn sift(&mut self, root: usize) {
        let mut node = root;
        while let Some(child) = self.lesser_child(node) {
            node = child;
        }
        while node > root && self.cx.is_less(&self.v[root], &self.v[node]) {
            node = (node - 1) / 2;
        }
        while node > root {
            swap(self.v, root, node);
            node = (node - 1) / 2;
            self.known.set(node, false);
        }
    }

    /// Lets the buffer element at the root sink past the lesser children.
    fn refill_root(&mut self) {
        let mut node = 0;
        while let Some(child) = self.lesser_child(node) {
            swap(self.v, node, child);
            self.known.set(node, false);
            node = child;
        }
        self.vacant.set(node, true);
    }
}
