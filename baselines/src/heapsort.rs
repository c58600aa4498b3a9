//! The Heapsorts among the paper's milestones.

use quickxsort_bit_heapsort::ExternalWeakHeapsort;
use quickxsort_core::moves::swap;

use crate::by_index::IsLess;

/// Wegener, 1993: follow the larger children to a leaf, then climb back to the new element's place.
pub(crate) fn bottom_up<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    for root in (0..v.len() / 2).rev() {
        sift(v, root, is_less);
    }
    for end in (1..v.len()).rev() {
        swap(v, 0, end);
        sift(&mut v[..end], 0, is_less);
    }
}

fn sift<T>(heap: &mut [T], root: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    let mut node = root;
    while let left = 2 * node + 1
        && left < heap.len()
    {
        node = left + usize::from(left + 1 < heap.len() && is_less(&heap[left], &heap[left + 1]));
    }
    while node > root && is_less(&heap[node], &heap[root]) {
        node = (node - 1) / 2;
    }
    while node > root {
        swap(heap, root, node);
        node = (node - 1) / 2;
    }
}

/// Dutton, 1993: a node is no smaller than its right subtree, and a bit says which child is the right.
pub(crate) fn weak<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) {
    let mut flipped = vec![0u8; v.len().div_ceil(8)];
    let mut join = |v: &mut [T], flipped: &mut [u8], above: usize, node: usize| {
        if is_less(&v[above], &v[node]) {
            swap(v, above, node);
            flipped[node / 8] ^= 1 << (node % 8);
        }
    };
    for node in (1..v.len()).rev() {
        // No ancestor is flipped yet, so a node is a left child exactly if it is even.
        join(v, &mut flipped, node >> (node.trailing_zeros() + 1), node);
    }
    for end in (1..v.len()).rev() {
        swap(v, 0, end);
        let mut node = usize::from(end > 1);
        while let left = 2 * node + usize::from(flipped[node / 8] >> (node % 8) & 1)
            && node > 0
            && left < end
        {
            node = left;
        }
        while node > 0 {
            join(v, &mut flipped, 0, node);
            node /= 2;
        }
    }
}

/// Edelkamp and Stiegeler, 2002: a weak heap with leaves on any level, and an output of its own.
pub(crate) fn relaxed_weak(n: usize, is_less: IsLess) -> Vec<usize> {
    let mut output = vec![0; n];
    ExternalWeakHeapsort::drain(&mut Vec::from_iter(0..n), &mut output, &mut |&a, &b| {
        is_less(a, b)
    });
    output
}
