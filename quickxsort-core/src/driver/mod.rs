//! The one QuickXsort loop, which every sort and selection runs.

mod handover;
mod heavy;
mod ranks;
mod segment;
mod ties;

use crate::guard::Rescue;
use crate::order::Bounds;
use crate::sampling::Sample;
use crate::x::{Context, Side, Split};
pub(crate) use ranks::{All, Wanted};
pub use segment::Segment;
use ties::Ties;

/// The seed of every sort's sample positions.
pub(crate) const SEED: u64 = 0x5155_4943_4b58;

/// The five choices, joined to an element type.
pub(crate) trait Parts<T>: Context<T> {
    /// [`Order::LEAF_LEN`](crate::Order::LEAF_LEN).
    const OWN_LEAF_LEN: usize = 0;
    /// [`Order::QUICK`](crate::Order::QUICK). Only such an order is asked for the next three items.
    const QUICK: bool = false;
    const FEW: usize = 0;

    fn is_equal(&mut self, _: &T, _: &T) -> bool {
        false
    }

    fn set_aside(&mut self, _: &mut [T], _: &T, _: Bounds<'_, T>) -> usize {
        0
    }

    /// Whether the order sorts long leaves by its own means, which only a few values beat.
    #[cfg_attr(optimised, inline(always))]
    fn has_quick_leaves(&self) -> bool {
        Self::OWN_LEAF_LEN > 0 && self.leaf_len() > 128
    }

    /// Whether X takes a segment of `len` elements with `buffer` elements to spare.
    fn x_takes(&self, len: usize, buffer: usize) -> bool;
    fn run_x(&mut self, split: Split<'_, T>);
    fn sample(&mut self, v: &mut [T], sorted: usize) -> Sample;
    fn rescue(&mut self, v: &mut [T], bad_splits: u32) -> Rescue;
    /// Partitions `v` around `pivots[0]`, which the upper part of its sample follows.
    fn partition(&mut self, v: &mut [T], pivots: &mut [T], ties: Side, _: Bounds<'_, T>) -> usize;

    fn sort_leaf_within(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>) {
        self.sort_leaf(v, sorted);
    }
}

/// Sorts `v`, whose first `sorted` elements are in order.
pub(crate) fn sort<T>(v: &mut [T], sorted: usize, parts: &mut impl Parts<T>) {
    run(v, Segment::whole(v.len(), sorted), All, parts);
}

/// Puts the `wanted` ranks within `segment` in their places.
pub(crate) fn run<T, W: Wanted>(
    v: &mut [T],
    segment: Segment,
    wanted: W,
    parts: &mut impl Parts<T>,
) {
    // A local copy stays in registers.
    let mut segment = Segment { ..segment };
    loop {
        let sides = if const { W::SELECTS } {
            match wanted.part_of(&segment) {
                Some(ranks) => ranks::narrow(v, segment, ranks, parts),
                None if const { W::SORTS } => return run(v, segment, All, parts),
                None => None,
            }
        } else {
            round(v, segment, parts)
        };
        let Some(sides @ [left, right]) = sides else { return };
        // The loop goes on with the larger side, or with the only one that is wanted.
        let [left_len, right_len] = [wanted.len_of(&left), wanted.len_of(&right)];
        let on_left = left_len > right_len;
        // In the paper's scheme X has sorted one side, and there is no recursion.
        if left_len.min(right_len) > 1 {
            run(v, Segment::either(!on_left, sides), wanted, parts);
        }
        segment = Segment::either(on_left, sides);
    }
}

/// Samples, partitions, and gives one side to X. Returns what is left to do on either side, or
/// `None` if `segment` is finished without a partition.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn round<T, P: Parts<T>>(
    v: &mut [T],
    mut segment: Segment,
    parts: &mut P,
) -> Option<[Segment; 2]> {
    let (v, bounds) = segment.open(v)?;
    let ties = Ties::examine(v, &mut segment, parts);
    let has_ties = ties.or(segment.parent_ties).favour_partitioning(v.len())
        && (!P::QUICK || v.len() > P::FEW + P::FEW / 2);
    if v.len() <= segment.sorted || !has_ties && handover::whole(v, &segment, bounds, parts) {
        return None;
    }
    if const { P::QUICK } && has_ties && heavy::needs_no_sample(&segment, ties) {
        return Some(heavy::round(v, segment, ties, bounds, parts));
    }
    let sample = next_sample(v, &mut segment, parts)?;
    let mut sides = ties.partition(v, &segment, sample, bounds, parts);
    if const { P::OWN_LEAF_LEN == 0 } {
        handover::one_side(v, &mut sides, parts);
    }
    Some(sides)
}

/// The sample for the next round, or `None` if the guard has sorted `v`.
#[cfg_attr(optimised, inline(always))]
fn next_sample<T>(v: &mut [T], segment: &mut Segment, parts: &mut impl Parts<T>) -> Option<Sample> {
    if segment.count_bad_split() {
        match parts.rescue(v, segment.bad_splits) {
            Rescue::Pass => {}
            Rescue::Pivot(sample) => return Some(sample),
            Rescue::Sorted => return None,
        }
    }
    let sample = parts.sample(v, segment.sorted);
    if sample.inherited && sample.len > segment.sorted {
        assert!(sample.len < v.len(), "an inherited sample fills its segment");
        sort(&mut v[..sample.len], segment.sorted, parts);
    }
    Some(sample)
}
