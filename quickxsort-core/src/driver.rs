//! The one QuickXsort loop, which static and dynamic compositions share.

use crate::guard::Rescue;
use crate::moves::{shift_left, shift_right, swap};
use crate::partition::around_sample;
use crate::sampling::Sample;
use crate::x::{Context, Side, Split};

/// The seed of every sort's sample positions.
pub(crate) const SEED: u64 = 0x5155_4943_4b58;

/// Where keys repeat, partitioning sets them aside and X and Z do not. Up to this length the rounds cost
/// more time than that saves.
const LONGEST_WITH_TIES: usize = crate::knob(option_env!("TIED"), 32);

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
    /// The length of the segment that it was cut from.
    parent_len: usize,
}

/// Sorts `v`, whose first `sorted` elements are in order.
pub(crate) fn sort<T>(v: &mut [T], sorted: usize, parts: &mut impl Parts<T>) {
    let known = Known { sorted, floor: None, bad_splits: 0, parent_len: usize::MAX };
    // Values of a zero-sized type are indistinguishable, and may be too many to visit.
    if size_of::<T>() != 0 {
        rounds(v, known, parts);
    }
}

fn rounds<'a, T>(mut v: &'a mut [T], mut known: Known<'a, T>, parts: &mut impl Parts<T>) {
    loop {
        let ties = look_for_ties(v, &mut known.sorted, parts);
        if finish_alone(v, known.sorted, ties, parts) {
            return;
        }
        let Some(sample) = next_sample(v, &mut known, parts) else {
            return;
        };
        let len = v.len();
        // A pivot no greater than the floor equals it; so does all that is no greater than it.
        let repeated = ties != Some(false)
            && (known.floor).is_some_and(|floor| !parts.is_less(floor, &v[sample.pivot]));
        let mid = if repeated {
            around_sample(v, sample, &mut |x, pivot| !parts.is_less(pivot, x))
        } else {
            around_sample(v, sample, &mut |x, pivot| parts.is_less(x, pivot))
        };
        let sides = Sides::new(len, mid, sample);
        let done = if repeated { Some(Side::Left) } else { sides.sort_one_with_x(v, parts) };

        let (left, rest) = v.split_at_mut(mid);
        let (pivot, right) = rest.split_at_mut(1);
        let child =
            |sorted, floor| Known { sorted, floor, bad_splits: known.bad_splits, parent_len: len };
        let left = (left, child(sides.left.sorted, known.floor));
        let right = (right, child(sides.right.sorted, pivot.first()));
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

/// Whether the least keys of the inherited sample `v[..sorted]` are equal, if there is one. If they
/// are, all of `v` may be, so the sorted prefix is extended as far as it goes.
#[inline(always)]
fn look_for_ties<T>(v: &[T], sorted: &mut usize, parts: &mut impl Parts<T>) -> Option<bool> {
    let ties = (2..v.len()).contains(sorted).then(|| !parts.is_less(&v[0], &v[1]));
    if ties == Some(true) {
        let in_order = |pair: &&[T]| !parts.is_less(&pair[1], &pair[0]);
        *sorted += v[*sorted - 1..].windows(2).take_while(in_order).count();
    }
    ties
}

/// Sorts `v` if that takes no partitioning, and says whether it is sorted now.
#[inline(always)]
fn finish_alone<T>(
    v: &mut [T],
    sorted: usize,
    ties: Option<bool>,
    parts: &mut impl Parts<T>,
) -> bool {
    let len = v.len();
    if len <= sorted.max(1) {
        return true;
    }
    if ties == Some(true) && len > LONGEST_WITH_TIES {
        return false;
    }
    if len <= parts.leaf_len() {
        parts.sort_leaf(v, sorted);
        return true;
    }
    let takes = parts.x_takes(len, 0);
    if takes {
        parts.run_x(Split { region: v, side: Side::Left, len, sorted });
    }
    takes
}

/// The sample for the next round, or `None` if the guard has sorted `v`.
#[inline(always)]
fn next_sample<T>(
    v: &mut [T],
    known: &mut Known<'_, T>,
    parts: &mut impl Parts<T>,
) -> Option<Sample> {
    if known.parent_len - v.len() < known.parent_len / 8 {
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

/// One side of a pivot.
#[derive(Clone, Copy)]
struct Extent {
    len: usize,
    sorted: usize,
}

/// Both sides of a pivot.
struct Sides {
    left: Extent,
    right: Extent,
}

impl Sides {
    #[inline]
    fn new(len: usize, mid: usize, sample: Sample) -> Self {
        let extent = |len, share| Extent { len, sorted: if sample.inherited { share } else { 0 } };
        Self {
            left: extent(mid, sample.pivot),
            right: extent(len - mid - 1, sample.len - sample.pivot - 1),
        }
    }

    #[inline]
    fn smaller(&self) -> Side {
        if self.left.len <= self.right.len { Side::Left } else { Side::Right }
    }

    /// The extents of `side` and of the side opposite.
    #[inline]
    fn seen_from(&self, side: Side) -> (Extent, Extent) {
        match side {
            Side::Left => (self.left, self.right),
            Side::Right => (self.right, self.left),
        }
    }

    /// Gives X the larger side if the other is buffer enough, else the smaller, and says which.
    #[inline(always)]
    fn sort_one_with_x<T>(&self, v: &mut [T], parts: &mut impl Parts<T>) -> Option<Side> {
        let fits = |side| {
            let (own, other) = self.seen_from(side);
            // The other side's sample must stay in order, so it is no part of the buffer.
            parts.x_takes(own.len, other.len - other.sorted)
        };
        let side = match (fits(Side::Left), fits(Side::Right)) {
            (false, false) => return None,
            (true, true) if self.smaller() == Side::Right => Side::Left,
            (true, false) => Side::Left,
            (_, true) => Side::Right,
        };
        let (own, other) = self.seen_from(side);
        let mid = self.left.len;
        if own.len <= parts.leaf_len().max(own.sorted) || parts.x_takes(own.len, 0) {
            // It needs no buffer, and is finished where any other segment is.
            return None;
        }

        let start = if side == Side::Left { 0 } else { mid + 1 };
        if own.sorted >= 2 && !parts.is_less(&v[start], &v[start + 1]) {
            // Keys repeat, so partitioning is the cheaper way.
            return None;
        }

        // The pivot and that sample step aside, so that segment and buffer are contiguous.
        let aside = 1 + other.sorted;
        let mut run_x = |region: &mut [T]| {
            parts.run_x(Split { region, side, len: own.len, sorted: own.sorted });
        };
        if side == Side::Left {
            let end = v.len() - aside;
            shift_right(&mut v[mid..], aside);
            run_x(&mut v[..end]);
            shift_left(&mut v[mid..], aside);
        } else {
            swap(v, other.sorted, mid);
            run_x(&mut v[aside..]);
            swap(v, other.sorted, mid);
        }
        Some(side)
    }
}
