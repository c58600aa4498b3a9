//! 4-way Mergesort as an X for QuickXsort.

use std::mem;
use std::ops::Range;

use quickxsort_core::registry::Cost;
use quickxsort_core::{BufferedSorter, Context, Split, register};

/// Mergesort that merges four runs at a time, through a tournament; α = 1.
pub struct FourWayMergesort;

impl BufferedSorter for FourWayMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (segment, buffer) = split.into_parts();
        sort(segment, buffer, cx);
    }
}

// The tournament makes the very comparisons of two levels of top-down Mergesort, so it has that cost.
register!(
    x "four-way-mergesort",
    FourWayMergesort,
    "Mergesort that merges four runs at a time",
    Cost::average(-1.2645, -1.2408).merging_leaves()
);

fn sort<T>(v: &mut [T], buffer: &mut [T], cx: &mut impl Context<T>) {
    if v.len() <= cx.leaf_len() {
        return cx.sort_leaf(v, 0);
    }
    let halves = halve(0..v.len(), cx.leaf_len());
    let mut pairs = halves.map(|half| halve(half, cx.leaf_len()));
    for run in pairs.as_flattened() {
        sort(&mut v[run.clone()], buffer, cx);
    }

    // Only swaps, so whatever the comparator does, no element is lost. The buffer's elements pass
    // through the used-up parts of the runs, where nothing compares them.
    let output = &mut buffer[..v.len()];
    let mut winners = pairs.each_ref().map(|pair| play(v, pair.each_ref().map(head), cx));
    for slot in &mut *output {
        let heads = [0, 1].map(|pair| head(&pairs[pair][winners[pair]]));
        let pair = play(v, heads, cx);
        let run = &mut pairs[pair][winners[pair]];
        mem::swap(slot, &mut v[run.start]);
        run.start += 1;
        winners[pair] = play(v, pairs[pair].each_ref().map(head), cx);
    }
    v.swap_with_slice(output);
}

/// The two halves of `run`. A leaf is left whole, beside an empty run.
fn halve(run: Range<usize>, leaf_len: usize) -> [Range<usize>; 2] {
    let mid = if run.len() <= leaf_len { run.end } else { run.start + run.len() / 2 };
    [run.start..mid, mid..run.end]
}

fn head(run: &Range<usize>) -> Option<usize> {
    (!run.is_empty()).then_some(run.start)
}

/// Which of two heads goes first, 0 or 1. A run that is used up loses without a comparison.
fn play<T>(v: &[T], heads: [Option<usize>; 2], cx: &mut impl Context<T>) -> usize {
    match heads {
        [Some(a), Some(b)] => usize::from(cx.is_less(&v[b], &v[a])),
        [first, _] => usize::from(first.is_none()),
    }
}
