//! Partitioning on several threads.
//!
//! Elements need not be `Sync`, so threads cannot share a pivot. Integers are copied. Otherwise each
//! thread takes a neighbour of the pivot from the sorted sample; the few keys between those can then
//! land on the left though they belong right, and a merge must follow.

use quickxsort_core::{Bounds, Order, Side};

use super::threads;
use crate::orders::Tuned;

/// The copies of a pivot lie on the stack.
const MOST_SHARES: usize = 64;

/// Partitions `v` around `pivots[0]` in up to `shares` parts at once. Returns how many elements went
/// left, and whether all of those belong there.
pub(super) fn in_shares<T: Send, O: Tuned<T> + Clone + Send>(
    v: &mut [T],
    pivots: &mut [T],
    bounds: Bounds<'_, T>,
    shares: usize,
    order: &mut O,
) -> (usize, bool) {
    let mut shares = shares.min(MOST_SHARES);
    if shares > 1
        && let Some(mut copies) = order.copies::<MOST_SHARES>(&pivots[0])
    {
        return (share_out(v, &mut copies[..shares], order), true);
    }
    shares = shares.min(pivots.len());
    if shares < 2 {
        return (order.partition(v, &pivots[0], Side::Right, bounds), true);
    }
    (share_out(v, &mut pivots[..shares], order), false)
}

/// Partitions one share of `v` by each of `pivots`, and joins what went left.
fn share_out<T: Send, O>(v: &mut [T], pivots: &mut [T], order: &mut O) -> usize
where
    O: Order<T> + Clone + Send,
{
    if let [pivot] = pivots {
        return order.partition(v, pivot, Side::Right, Bounds::default());
    }
    let (shares, half, mut other) = (pivots.len(), pivots.len() / 2, order.clone());
    let (first_pivots, second_pivots) = pivots.split_at_mut(half);
    let (first, second) = v.split_at_mut(v.len() / shares * half);
    let (mut first_below, mut second_below) = (0, 0);
    threads::join(&mut || first_below = share_out(first, first_pivots, order), &mut || {
        second_below = share_out(second, second_pivots, &mut other);
    });
    let misplaced = second_below.min(first.len() - first_below);
    let small = &mut second[second_below - misplaced..second_below];
    threads::swap(&mut first[first_below..][..misplaced], small);
    first_below + second_below
}
