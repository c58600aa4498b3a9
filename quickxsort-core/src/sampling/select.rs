//! Finding a sample's median.

use crate::driver::{self, Paper, Parts};
use crate::guard::{BadSplit, Rescue};
use crate::order::{Bounds, Order};
use crate::sampling::Sample;
use crate::segment::Segment;
use crate::x::{Context, Side, Split};

/// The paper's recurrence assumes plain Quickselect, whose mean is known exactly. So samples of up
/// to this length get that, and only longer ones the driver's aimed pivots and tests for ties.
const PLAIN_QUICKSELECT: usize = 255;

/// Permutes `v` so that `v[rank]` is the element of that rank, with none larger before it and none
/// smaller after it. It takes linear time.
pub(super) fn select<T, F>(mut v: &mut [T], mut rank: usize, is_less: &mut F)
where
    F: FnMut(&T, &T) -> bool,
{
    // Plain Quickselect takes 3.4n comparisons on average.
    let mut budget = if v.len() <= PLAIN_QUICKSELECT { 12 * v.len() } else { 0 };
    while v.len() > 1 {
        let Some(rest) = budget.checked_sub(v.len()) else {
            let whole = Segment::whole(v.len(), 0);
            return driver::run(v, whole, rank, &mut Paper(&mut Bare(is_less)));
        };
        budget = rest;
        let (pivot, rest) = v.split_at_mut(1);
        let mid = is_less.partition(rest, &pivot[0], Side::Right, Bounds::default());
        crate::moves::swap(v, 0, mid);
        if rank <= mid {
            v = &mut v[..if rank < mid { mid } else { 0 }];
        } else {
            v = &mut v[mid + 1..];
            rank -= mid + 1;
        }
    }
}

/// A comparator with no other part, which is all that the selection of one rank uses.
struct Bare<'a, F>(&'a mut F);

impl<T, F: FnMut(&T, &T) -> bool> Context<T> for Bare<'_, F> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0(a, b)
    }

    fn leaf_len(&self) -> usize {
        1
    }

    fn sort_leaf(&mut self, _: &mut [T], _: usize) {}
}

impl<T, F: FnMut(&T, &T) -> bool> Parts<T> for Bare<'_, F> {
    fn x_takes(&self, _: usize, _: usize) -> bool {
        false
    }

    fn run_x(&mut self, _: Split<'_, T>) {}

    fn sample(&mut self, _: &mut [T], _: usize) -> Sample {
        Sample::around(1, 0)
    }

    fn rescue(&mut self, _: &mut [T], _: BadSplit) -> Rescue {
        Rescue::Pass
    }

    fn guard_percent(&self) -> Option<u32> {
        None
    }

    fn partition(&mut self, v: &mut [T], pivots: &mut [T], ties: Side, by: Bounds<'_, T>) -> usize {
        self.0.partition(v, &pivots[0], ties, by)
    }
}
