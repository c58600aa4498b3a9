//! Selection in linear time: Quickselect while it stays cheap, then the median of medians.

use crate::moves::swap;
use crate::partition::{around_sample, partition};
use crate::rng::Rng;
use crate::sampling::{Sample, gather};

/// Up to this length the pivot is the first element, as in the Quickselect that the paper's
/// recurrence assumes. Beyond it, a sample repays its cost.
const PLAIN_QUICKSELECT: usize = 255;

/// Permutes `v` so that `v[rank]` is the element of that rank, with none larger before it and none
/// smaller after it.
pub(crate) fn select<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], rank: usize, is_less: &mut F) {
    // Plain Quickselect takes 3.4n comparisons on average, and with samples about 2n.
    let budget = v.len() * if v.len() <= PLAIN_QUICKSELECT { 12 } else { 4 };
    select_within(v, rank, budget, is_less);
}

/// Turns to the median of medians once `budget` elements have been partitioned.
fn select_within<T, F>(mut v: &mut [T], mut rank: usize, mut budget: usize, is_less: &mut F)
where
    F: FnMut(&T, &T) -> bool,
{
    while v.len() > 1 {
        let len = v.len();
        let cautious = budget < len && len >= 15;
        budget = budget.saturating_sub(len);
        let sample = if cautious {
            median_of_medians(v, is_less)
        } else if len > PLAIN_QUICKSELECT {
            near_rank(v, rank, is_less)
        } else {
            Sample::around(1, 0)
        };
        let mid = around_sample(v, sample, is_less);
        let mut end = mid + 1;
        if cautious && rank > mid && mid < len / 4 {
            // Only keys equal to the pivot can make this side so short: gather them.
            let (left, right) = v.split_at_mut(end);
            end += partition(right, &left[mid], &mut |x, pivot| !is_less(pivot, x));
        }
        if rank < mid {
            v = &mut v[..mid];
        } else if rank >= end {
            v = &mut v[end..];
            rank -= end;
        } else {
            return;
        }
    }
}

/// A pivot just past `rank`, towards the middle, so that `rank` falls on the short side (after
/// Floyd and Rivest).
fn near_rank<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], rank: usize, is_less: &mut F) -> Sample {
    let k = 2 * v.len().isqrt();
    gather(v, k, &mut Rng::new(v.len() as u64));
    let scaled = (rank as u128 * k as u128 / v.len() as u128) as usize;
    let margin = scaled.min(k - scaled).isqrt() + 1;
    let pivot = (k / 2).clamp(scaled.saturating_sub(margin), scaled + margin);
    select(&mut v[..k], pivot, is_less);
    Sample::around(k, pivot)
}

/// A pivot with 3/10 of `v` on either side (Blum, Floyd, Pratt, Rivest and Tarjan).
fn median_of_medians<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) -> Sample {
    let groups = v.len() / 5;
    for group in 0..groups {
        let members = core::array::from_fn(|i| 5 * group + i);
        let median = median_of_five(members, &mut |a, b| is_less(&v[a], &v[b]));
        swap(v, group, median);
    }
    select_within(&mut v[..groups], groups / 2, 0, is_less);
    Sample::around(groups, groups / 2)
}

/// Six comparisons: twice, the smaller of two pair minima is below three others, and is dropped.
fn median_of_five(five: [usize; 5], is_less: &mut impl FnMut(usize, usize) -> bool) -> usize {
    let mut pair = |a, b| if is_less(b, a) { (b, a) } else { (a, b) };
    let mut kept = pair(five[0], five[1]);
    let mut single = five[2];
    for next in [five[3], five[4]] {
        let other = pair(single, next);
        (single, kept) =
            if pair(kept.0, other.0).0 == kept.0 { (kept.1, other) } else { (other.1, kept) };
    }
    pair(single, kept.0).0
}
