//! Mergesort with Reinhardt's merge as X (Reinhardt, 1992): a buffer of a quarter suffices, if it
//! adjoins the segment; and less does, at the price of imbalanced merges.

#![no_std]
#![forbid(unsafe_code)]

use core::hint::select_unpredictable;

use quickxsort_core::moves::{shift_left, shift_right, swap};
use quickxsort_core::{BufferedSorter, Context, Side, Split};
use quickxsort_mergesort::Mergesort;

/// Top-down Mergesort with α = 1/4. Only the last merge needs Reinhardt's method: for each half, a
/// quarter is half a buffer.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reinhardt;

impl BufferedSorter for Reinhardt {
    fn buffer_len(&self, len: usize) -> usize {
        len.div_ceil(4)
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let gap = self.buffer_len(split.segment_len());
        sort_in_pieces(split, gap, cx);
    }
}

/// Mergesort with imbalanced merges (Edelkamp and Weiß, 2019); α = 1/10. It sorts pieces as long as
/// the buffer allows, and merges them in one by one. With a quarter of a buffer it is [`Reinhardt`].
#[derive(Clone, Copy, Debug, Default)]
pub struct ImbalancedMergesort;

impl BufferedSorter for ImbalancedMergesort {
    fn buffer_len(&self, len: usize) -> usize {
        len.div_ceil(10)
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let gap = Reinhardt.buffer_len(split.segment_len()).min(split.buffer_len());
        sort_in_pieces(split, gap, cx);
    }
}

/// Sorts the segment in equal pieces of up to twice `gap`, the length of buffer that is used.
fn sort_in_pieces<T>(split: Split<'_, T>, gap: usize, cx: &mut impl Context<T>) {
    let (side, len, sorted) = (split.side(), split.segment_len(), split.sorted());
    if len <= cx.leaf_len().max(sorted) {
        return cx.sort_leaf(split.into_parts().0, sorted);
    }
    let region = split.into_region();
    let start = if side == Side::Left { 0 } else { region.len() - len - gap };
    let v = &mut region[start..start + len + gap];

    // Each merge moves its runs to the left, so they are moved to the right before it.
    if side == Side::Left {
        shift_right(v, len);
    }
    let (pieces, mut done) = (len.div_ceil(2 * gap).max(2), 0);
    for left in (1..=pieces).rev() {
        let end = done + (len - done) / left;
        let (buffer, segment) = v.split_at_mut(gap);
        Mergesort::sort_with(&mut segment[done..end], sorted.saturating_sub(done), buffer, cx);
        if done > 0 {
            merge(&mut v[..gap + end], gap, gap + done, cx);
            if end < len || side == Side::Right {
                shift_right(&mut v[..gap + end], end);
            }
        }
        done = end;
    }
}

/// Merges the runs `v[gap..mid]` and `v[mid..]` into the front of `v`. The gap is at least half as
/// long as the second run.
fn merge<T>(v: &mut [T], gap: usize, mid: usize, cx: &mut impl Context<T>) {
    let (mut l, mut l_end, mut r, mut r_end) = (gap, mid, mid, v.len());
    let (mut out, mut out_end) = (0, v.len() - gap);

    // From the left, until the output catches up with the first run.
    while out < l && l < l_end && r < r_end {
        let take_right = cx.is_less(&v[r], &v[l]);
        swap(v, out, select_unpredictable(take_right, r, l));
        r += usize::from(take_right);
        l += usize::from(!take_right);
        out += 1;
    }
    // By then the second run has given up `gap` elements, which makes room from the right.
    while l < l_end && r < r_end {
        let take_left = cx.is_less(&v[r_end - 1], &v[l_end - 1]);
        out_end -= 1;
        swap(v, out_end, select_unpredictable(take_left, l_end, r_end) - 1);
        l_end -= usize::from(take_left);
        r_end -= usize::from(!take_left);
    }
    let rest_end = if l < l_end { l_end } else { r_end };
    shift_left(&mut v[out..rest_end], out_end - out);
}

#[cfg(feature = "registry")]
quickxsort_core::register!(
    x "reinhardt",
    Reinhardt,
    "Mergesort with Reinhardt's merge, and a quarter of a buffer",
    quickxsort_mergesort::TOP_DOWN
);

#[cfg(feature = "registry")]
quickxsort_core::register!(
    x "mergesort-imbalanced",
    ImbalancedMergesort,
    "Mergesort that merges short pieces in, with a tenth of a buffer",
    // Five pieces take 2.8n to merge, where balanced merges take n lg 5.
    quickxsort_core::registry::Cost::bounds(-1.2645, -1.2408 + 0.4781)
);
