//! Mergesort in passes, with no recursion stack.

use quickxsort_core::{BufferedSorter, Context, Split};

use crate::merge;

/// Bottom-up Mergesort; α = 1/2. A last, lonely run can make a merge very uneven.
#[derive(Clone, Copy, Debug, Default)]
pub struct BottomUpMergesort;

impl BufferedSorter for BottomUpMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (v, buffer) = split.into_parts();
        let mut width = sort_leaves(v, cx);
        while width < v.len() {
            for pair in v.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
                merge::in_place(pair, width, buffer, cx);
            }
            width *= 2;
        }
    }
}

/// Bottom-up Mergesort whose passes alternate in direction (Golin and Sedgewick, 1993); α = 1/2.
/// A run that one pass leaves lonely is the first that the next one merges, so merges stay even.
#[derive(Clone, Copy, Debug, Default)]
pub struct BoustrophedonMergesort;

impl BufferedSorter for BoustrophedonMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (v, buffer) = split.into_parts();
        let len = v.len();
        let mut width = sort_leaves(v, cx);
        if len <= width {
            return;
        }
        // Merges runs of `a` and `b` elements that start `skip` elements into the pass.
        let mut merge = |backward: bool, skip: usize, a: usize, b: usize| {
            let (start, mid) = if backward { (len - skip - a - b, b) } else { (skip, a) };
            merge::in_place(&mut v[start..start + a + b], mid, buffer, cx);
        };

        // A pass meets the runs `first` and `second`, then some of `width`, then `last`.
        let (mut first, mut second) = (width, width.min(len - width));
        let mut last = (len - 1) % width + 1;
        let mut backward = false;
        while first + second + last < len {
            let regular = (len - first - second - last) / width;
            merge(backward, 0, first, second);
            for pair in 0..(regular - 1) / 2 {
                merge(backward, first + second + 2 * pair * width, width, width);
            }
            // `last` may be short, so its neighbour joins it; if any run stays lonely, it is regular.
            merge(backward, len - last - width, width, last);
            let next_second = match regular {
                1 => first + second,
                _ if regular % 2 == 0 => width,
                _ => 2 * width,
            };
            (first, second, last) = (width + last, next_second, first + second);
            (width, backward) = (2 * width, !backward);
        }
        // Two or three runs remain. Of three, the middle one joins the shorter of the others.
        let last = len - first - second;
        if last < first {
            merge(backward, first, second, last);
            merge(backward, 0, first, second + last);
        } else {
            merge(backward, 0, first, second);
            merge(backward, 0, first + second, last);
        }
    }
}

/// Sorts `v` in leaves of one length, the last perhaps shorter, and returns that length.
fn sort_leaves<T>(v: &mut [T], cx: &mut impl Context<T>) -> usize {
    let width = cx.leaf_len();
    for leaf in v.chunks_mut(width) {
        cx.sort_leaf(leaf, 0);
    }
    width
}
