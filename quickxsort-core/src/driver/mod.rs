//! The one QuickXsort loop, which static and dynamic compositions share.

mod sides;
mod ties;

use crate::guard::Rescue;
use crate::partition::around_sample;
use crate::sampling::Sample;
use crate::x::{Context, Side, Split};
use sides::Sides;
use ties::Ties;

/// The seed of every sort's sample positions.
pub(crate) const SEED: u64 = 0x5155_4943_4b58;

/// The four choices, joined to an element type and an order.
pub(crate) trait Parts<T>: Context<T> {
    /// Whether X takes a segment of `len` elements with `buffer` elements to spare.
    fn x_takes(&self, len: usize, buffer: usize) -> bool;
    fn run_x(&mut self, split: Split<'_, T>);
    fn sample(&mut self, v: &mut [T], sorted: usize) -> Sample;
    fn rescue(&mut self, v: &mut [T], bad_splits: u32) -> Rescue;
}

/// What earlier rounds have established about a segment.
struct Known<'a, T> {
    /// This many elements at its front are in order.
    sorted: usize,
    /// An earlier pivot, and no element is less than it.
    floor: Option<&'a T>,
    bad_splits: u32,
    /// The length of the segment that it was cut from, and what that one's sample showed.
    parent: (usize, Ties),
}

/// Sorts `v`, whose first `sorted` elements are in order.
pub(crate) fn sort<T>(v: &mut [T], sorted: usize, parts: &mut impl Parts<T>) {
    let known = Known { sorted, floor: None, bad_splits: 0, parent: (usize::MAX, Ties::Unknown) };
    // Values of a zero-sized type are indistinguishable, and may be too many to visit.
    if size_of::<T>() != 0 {
        rounds(v, known, parts);
    }
}

fn rounds<'a, T>(mut v: &'a mut [T], mut known: Known<'a, T>, parts: &mut impl Parts<T>) {
    loop {
        let ties = Ties::examine(v, &mut known.sorted, parts);
        let keep_partitioning = ties.or(known.parent.1).favour_partitioning(v.len());
        if v.len() <= known.sorted.max(1)
            || !keep_partitioning && finish_alone(v, known.sorted, parts)
        {
            return;
        }
        let Some(mut sample) = next_sample(v, &mut known, parts) else { return };

        let repeated = ties.pivot_repeats(&v[sample.pivot], known.floor, parts);
        let mid = if repeated {
            // Whatever is not greater than this pivot equals it, and is done.
            around_sample(v, sample, &mut |x, pivot| !parts.is_less(pivot, x))
        } else {
            ties.adjust_pivot(v, &mut sample, parts);
            around_sample(v, sample, &mut |x, pivot| parts.is_less(x, pivot))
        };
        let sides = Sides::new(v.len(), mid, sample);
        let done = if repeated { Some(Side::Left) } else { sides.sort_one_with_x(v, parts) };

        let (parent, bad_splits) = ((v.len(), ties), known.bad_splits);
        let side = |v, sorted, floor| (v, Known { sorted, floor, bad_splits, parent });
        let (left, rest) = v.split_at_mut(mid);
        let (pivot, right) = rest.split_at_mut(1);
        let left = side(left, sides.left.sorted, known.floor);
        let right = side(right, sides.right.sorted, pivot.first());
        let (first, next) = match done.unwrap_or(sides.smaller()) {
            Side::Left => (left, right),
            Side::Right => (right, left),
        };
        if done.is_none() {
            rounds(first.0, first.1, parts);
        }
        (v, known) = next;
    }
}

/// Sorts `v` if Z takes it, or X does without a buffer, and says whether.
#[inline(always)]
fn finish_alone<T>(v: &mut [T], sorted: usize, parts: &mut impl Parts<T>) -> bool {
    let len = v.len();
    if len <= parts.leaf_len() {
        parts.sort_leaf(v, sorted);
    } else if parts.x_takes(len, 0) {
        parts.run_x(Split { region: v, side: Side::Left, len, sorted });
    } else {
        return false;
    }
    true
}

/// The sample for the next round, or `None` if the guard has sorted `v`.
#[inline(always)]
fn next_sample<T>(
    v: &mut [T],
    known: &mut Known<'_, T>,
    parts: &mut impl Parts<T>,
) -> Option<Sample> {
    let (parent_len, _) = known.parent;
    if parent_len - v.len() < parent_len / 8 {
        known.bad_splits += 1;
        match parts.rescue(v, known.bad_splits) {
            Rescue::Pass => {}
            Rescue::Pivot(sample) => return Some(sample),
            Rescue::Sorted => return None,
        }
    }
    let sample = parts.sample(v, known.sorted);
    if sample.inherited && sample.len > known.sorted {
        assert!(sample.len < v.len(), "an inherited sample fills its segment");
        sort(&mut v[..sample.len], known.sorted, parts);
    }
    Some(sample)
}
