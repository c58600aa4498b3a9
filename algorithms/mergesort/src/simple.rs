//! Top-down Mergesort over the simple swap merge.

use core::iter;
use core::ops::Range;

use quickxsort_core::{BufferedSorter, Context, Split};

use crate::{lockstep, merge};

/// Top-down Mergesort that swaps the shorter run into the buffer before each merge; α = 1/2.
#[derive(Clone, Copy, Debug, Default)]
pub struct SimpleMergesort;

impl BufferedSorter for SimpleMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len / 2
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let sorted = split.sorted();
        let (v, buffer) = split.into_parts();
        let (len, leaf_len) = (v.len(), cx.leaf_len());
        let ends = iter::successors(Some(0), |&start| {
            (start < len).then(|| leaf_end(0..len, start, sorted, leaf_len))
        });
        lockstep::all_leaves(v, ends.skip(1), sorted, cx);
        merge_leaves(v, sorted, buffer, cx);
    }
}

/// The end of that leaf of `run` which holds the element at `place`.
fn leaf_end(run: Range<usize>, place: usize, sorted: usize, leaf_len: usize) -> usize {
    if run.len() <= leaf_len || run.end <= sorted {
        return run.end;
    }
    let mid = run.start + run.len() / 2;
    leaf_end(if place < mid { run.start..mid } else { mid..run.end }, place, sorted, leaf_len)
}

fn merge_leaves<T>(v: &mut [T], sorted: usize, buffer: &mut [T], cx: &mut impl Context<T>) {
    if v.len() <= cx.leaf_len().max(sorted) {
        return;
    }
    let mid = v.len() / 2;
    merge_leaves(&mut v[..mid], sorted, buffer, cx);
    merge_leaves(&mut v[mid..], sorted.saturating_sub(mid), buffer, cx);
    merge::from_left(v, &mut buffer[..mid], cx);
}
