//! Selecting several ranks at once.

use core::cmp::Ordering;

use super::bounds::check_rank;
use crate::coding::floats::Float;
use crate::kernels::{plain, scratch};
use crate::orders::{Compare, Keyed};
use crate::steps;

/// Runs `$select` with `$ranks` of `$v` as the loop wants them: a list or a range, which are two types.
macro_rules! select {
    ($ranks:ident, $v:ident, |$wanted:ident| $select:expr) => {
        in_order($ranks, $v.len(), &mut |$wanted, is_range| {
            if is_range {
                let $wanted = &($wanted[0]..$wanted[1] + 1);
                $select
            } else {
                $select
            }
        })
    };
}

/// Puts each of `ranks` in its place, as [`select_nth`](crate::select_nth) would, in O(n log k) time for
/// k of them. They may come in any order, and repeat.
///
/// Ranks that are not in ascending order are sorted on the stack. If there are more than 1024 such, all
/// of `v` from the least rank to the greatest is sorted.
///
/// # Panics
///
/// If a rank is not less than `v.len()`, before any element moves.
///
/// ```
/// let mut v = [7, 3, 8, 0, 5, 1, 6, 2, 4];
/// quickxsort::select_ranks(&mut v, &[2, 4, 6]);
/// assert_eq!([v[2], v[4], v[6]], [2, 4, 6]);
/// ```
#[track_caller]
pub fn select_ranks<T: Ord>(v: &mut [T], ranks: &[usize]) {
    select!(ranks, v, |wanted| steps::select_natural(v, wanted));
}

/// [`select_ranks`] in the order of `compare`.
#[track_caller]
pub fn select_ranks_by<T, F: FnMut(&T, &T) -> Ordering>(
    v: &mut [T],
    ranks: &[usize],
    mut compare: F,
) {
    select!(ranks, v, |wanted| steps::select(v, wanted, Compare::new(&mut compare)));
}

/// [`select_ranks`] in the order of `key`.
#[track_caller]
pub fn select_ranks_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], ranks: &[usize], mut key: F) {
    select!(ranks, v, |wanted| steps::select(v, wanted, Keyed::new(&mut key)));
}

/// [`select_ranks`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
#[track_caller]
pub fn select_ranks_floats<T: Float>(v: &mut [T], ranks: &[usize]) {
    select_ranks(T::total(v), ranks);
}

/// As many as this take 8 KiB of stack.
const MOST_UNSORTED: usize = 1024;

/// Checks `ranks`, and lends `work` them in ascending order; or, if they are too many to sort, the least and the
/// greatest, with `true`.
#[track_caller]
fn in_order(ranks: &[usize], len: usize, work: &mut dyn FnMut(&[usize], bool)) {
    for &rank in ranks {
        check_rank(rank, len);
    }
    if ranks.is_sorted() {
        work(ranks, false);
    } else if ranks.len() <= MOST_UNSORTED {
        let sort = |sorted: &mut [usize]| {
            plain::sort_by(sorted, &mut usize::lt);
            work(sorted, false);
        };
        scratch::with(ranks.len(), |i| ranks[i], sort);
    } else {
        let widen = |[least, greatest]: [usize; 2], &rank| [least.min(rank), greatest.max(rank)];
        work(&ranks.iter().fold([usize::MAX, 0], widen), true);
    }
}
