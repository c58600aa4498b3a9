//! ExternalHeapsort as X, which makes QuickHeapsort (Cantone and Cincotti, 2002).

#![no_std]
#![forbid(unsafe_code)]

mod paired;

pub use paired::PairedHeapsort;

use core::mem;

use quickxsort_core::moves::swap;
use quickxsort_core::{BufferedSorter, Context, Side, Split};

/// Heapsort that swaps each extracted element with one of the buffer; α = 1.
///
/// The buffer lies beyond the pivot, so its element is a sentinel: it sinks to a leaf at one
/// comparison a level, and never rises again.
#[derive(Clone, Copy, Debug, Default)]
pub struct ExternalHeapsort;

impl BufferedSorter for ExternalHeapsort {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        sort::<T, Self>(split, cx);
    }
}

/// A way to keep a heap in an array.
trait Heap {
    fn build<T>(heap: &mut [T], is_above: &mut impl FnMut(&T, &T) -> bool);
    fn top_child<T>(
        heap: &[T],
        node: usize,
        is_above: &mut impl FnMut(&T, &T) -> bool,
    ) -> Option<usize>;
}

impl Heap for ExternalHeapsort {
    fn build<T>(heap: &mut [T], is_above: &mut impl FnMut(&T, &T) -> bool) {
        for mut node in (0..heap.len() / 2).rev() {
            while let Some(child) = Self::top_child(heap, node, is_above) {
                if !is_above(&heap[child], &heap[node]) {
                    break;
                }
                swap(heap, node, child);
                node = child;
            }
        }
    }

    #[inline]
    fn top_child<T>(
        heap: &[T],
        node: usize,
        is_above: &mut impl FnMut(&T, &T) -> bool,
    ) -> Option<usize> {
        let left = 2 * node + 1;
        match heap.get(left..)? {
            [] => None,
            [_] => Some(left),
            [a, b, ..] => Some(left + usize::from(is_above(b, a))),
        }
    }
}

fn sort<T, H: Heap>(split: Split<'_, T>, cx: &mut impl Context<T>) {
    let side = split.side();
    let (heap, buffer) = split.into_parts();
    let output = &mut buffer[..heap.len()];
    // The top of the heap is the element farthest from the pivot.
    match side {
        Side::Left => drain::<T, H>(heap, output.iter_mut(), &mut |a, b| cx.is_less(a, b)),
        Side::Right => drain::<T, H>(heap, output.iter_mut().rev(), &mut |a, b| cx.is_less(b, a)),
    }
    heap.swap_with_slice(output);
}

/// Makes `heap` a heap, and empties it into `output`, top first.
fn drain<'a, T: 'a, H: Heap>(
    heap: &mut [T],
    output: impl Iterator<Item = &'a mut T>,
    is_above: &mut impl FnMut(&T, &T) -> bool,
) {
    H::build(heap, is_above);
    for slot in output {
        mem::swap(slot, &mut heap[0]);
        let mut node = 0;
        while let Some(child) = H::top_child(heap, node, is_above) {
            swap(heap, node, child);
            node = child;
        }
    }
}

// It compares buffer elements, so the paper has only bounds, and an estimate from the average case.
#[cfg(feature = "registry")]
quickxsort_core::register!(
    x "external-heapsort",
    ExternalHeapsort,
    "Heapsort with buffer elements as sentinels",
    quickxsort_core::registry::Cost::bounds(0.0, 1.086_071).with_estimate(0.967_444).with_worst(1.086_071)
);
