//! Mergesort in passes, with no recursion stack.
//!
//! Only the leaves are sorted in lockstep. The kernel merges from both ends, which on a sample that is partly in
//! order would cost these variants up to 0.06 comparisons an element more.

use quickxsort_core::{BufferedSorter, Context, Split};

use crate::{lockstep, merge};

/// Bottom-up Mergesort; α = 1/2. A last, lonely run can make a merge very uneven.
#[derive(Clone, Copy, Debug, Default)]
pub struct BottomUpMergesort;

impl BufferedSorter for BottomUpMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (v, buffer) = split.into_parts();
        let (len, mut width) = (v.len(), cx.leaf_len());
        lockstep::all_leaves(v, (1..=len.div_ceil(width)).map(|i| len.min(i * width)), 0, cx);
        while width < len {
            for pair in v.chunks_mut(2 * width).filter(|pair| pair.len() > width) {
                merge::in_place(pair, width, buffer, cx);
            }
            width *= 2;
        }
    }
}

/// Bottom-up Mergesort whose passes alternate in direction (Golin and Sedgewick, 1993); α = 1/2.
///
/// Merging a lonely run first in the next pass still leaves uneven merges. So the runs of a pass are
/// cut evenly, and none is ever lonely: that makes the comparisons of top-down Mergesort.
#[derive(Clone, Copy, Debug, Default)]
pub struct BoustrophedonMergesort;

impl BufferedSorter for BoustrophedonMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (v, buffer) = split.into_parts();
        let len = v.len();
        let passes = len.div_ceil(cx.leaf_len()).next_power_of_two().ilog2();
        // Where the run `i` of 2^`level` starts.
        let start = |i: usize, level: u32| ((i as u128 * len as u128) >> level) as usize;
        lockstep::all_leaves(v, (1..=1 << passes).map(|i| start(i, passes)), 0, cx);
        for level in (0..passes).rev() {
            let backward = (passes - level) % 2 == 1;
            for turn in 0..1 << level {
                let i = if backward { (1 << level) - 1 - turn } else { turn };
                let (first, mid) = (start(i, level), start(2 * i + 1, level + 1));
                merge::in_place(&mut v[first..start(i + 1, level)], mid - first, buffer, cx);
            }
        }
    }
}
