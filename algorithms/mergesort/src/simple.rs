//! Top-down Mergesort over the simple swap merge.

use quickxsort_core::{BufferedSorter, Context, Split};

use crate::merge;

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
        sort(v, sorted, buffer, cx);
    }
}

fn sort<T>(v: &mut [T], sorted: usize, buffer: &mut [T], cx: &mut impl Context<T>) {
    if v.len() <= cx.leaf_len().max(sorted) {
        return cx.sort_leaf(v, sorted);
    }
    let mid = v.len() / 2;
    sort(&mut v[..mid], sorted, buffer, cx);
    sort(&mut v[mid..], sorted.saturating_sub(mid), buffer, cx);
    merge::from_left(v, &mut buffer[..mid], cx);
}
