//! ExternalHeapsort whose leaves remember a comparison by their positions.

use quickxsort_core::moves::swap;
use quickxsort_core::{BufferedSorter, Context, Split};

use crate::{ExternalHeapsort, Heap};

/// [`ExternalHeapsort`] with over n fewer comparisons, and still no extra bits; α = 1.
///
/// Of two leaves with one parent, the left is kept the higher (after Diekert and Weiß, 2016), as if the right
/// were its child. That saves the last comparison of every extraction. The heap is built bottom-up (Wegener,
/// 1993).
#[derive(Clone, Copy, Debug, Default)]
pub struct PairedHeapsort;

impl BufferedSorter for PairedHeapsort {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        crate::sort::<T, Self>(split, cx);
    }
}

impl Heap for PairedHeapsort {
    fn build<T>(heap: &mut [T], is_above: &mut impl FnMut(&T, &T) -> bool) {
        let first_leaf = heap.len() / 2;
        let parent = |node: usize| {
            if node.is_multiple_of(2) && node > first_leaf { node - 1 } else { (node - 1) / 2 }
        };
        for root in (0..heap.len()).rev() {
            // Most elements belong near the leaves, so their place is sought from there.
            let mut node = root;
            while let Some(child) = Self::top_child(heap, node, is_above) {
                node = child;
            }
            while node > root && !is_above(&heap[node], &heap[root]) {
                node = parent(node);
            }
            while node > root {
                swap(heap, root, node);
                node = parent(node);
            }
        }
    }

    #[inline]
    fn top_child<T>(
        heap: &[T],
        node: usize,
        is_above: &mut impl FnMut(&T, &T) -> bool,
    ) -> Option<usize> {
        let (left, first_leaf) = (2 * node + 1, heap.len() / 2);
        if left < first_leaf {
            ExternalHeapsort::top_child(heap, node, is_above)
        } else if node < first_leaf {
            Some(left)
        } else {
            Some(node + 1).filter(|&right| right.is_multiple_of(2) && right < heap.len())
        }
    }
}

// Against `external-heapsort`, extraction saves n, and construction takes up to n / 4 more. The estimate is the
// greatest b that we measure within a doubling of n.
#[cfg(feature = "registry")]
quickxsort_core::register!(
    x "external-heapsort-paired",
    PairedHeapsort,
    "external-heapsort with its leaves in ordered pairs",
    quickxsort_core::registry::Cost::bounds(-1.0, 0.336_071).with_estimate(-0.16).with_worst(0.336_071)
);
