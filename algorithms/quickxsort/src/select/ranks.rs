//! Selecting several ranks at once.

use core::cmp::Ordering;
use core::ops::Range;

use quickxsort_core::{Segment, driver::Wanted};

use super::bounds::check_rank;
use crate::coding::floats::Float;
use crate::kernels::scratch;
use crate::orders::{Compare, Keyed};
use crate::{short, steps};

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
    in_order(ranks, v.len(), &mut |wanted| steps::select_natural(v, wanted));
}

/// [`select_ranks`] in the order of `compare`.
#[track_caller]
pub fn select_ranks_by<T, F: FnMut(&T, &T) -> Ordering>(
    v: &mut [T],
    ranks: &[usize],
    mut compare: F,
) {
    in_order(ranks, v.len(), &mut |wanted| steps::select(v, wanted, Compare::new(&mut compare)));
}

/// [`select_ranks`] in the order of `key`.
#[track_caller]
pub fn select_ranks_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], ranks: &[usize], mut key: F) {
    in_order(ranks, v.len(), &mut |wanted| steps::select(v, wanted, Keyed::new(&mut key)));
}

/// [`select_ranks`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
#[track_caller]
pub fn select_ranks_floats<T: Float>(v: &mut [T], ranks: &[usize]) {
    select_ranks(T::total(v), ranks);
}

/// As many as this take 8 KiB of stack.
const MOST_UNSORTED: usize = 1024;

/// The ranks as the loop gets them.
#[derive(Clone, Copy)]
enum Ranks<'a> {
    Ascending(&'a [usize]),
    Between(&'a Range<usize>),
}

impl Wanted for Ranks<'_> {
    #[inline]
    fn part_of(self, segment: &Segment) -> Option<Range<usize>> {
        match self {
            Self::Ascending(ranks) => ranks.part_of(segment),
            Self::Between(ranks) => ranks.part_of(segment),
        }
    }
}

/// Checks `ranks`, and lends them to `work` in ascending order. If they are too many to sort, it lends the range from
/// the least to the greatest.
#[track_caller]
#[inline]
fn in_order(ranks: &[usize], len: usize, work: &mut dyn FnMut(Ranks)) {
    for &rank in ranks {
        check_rank(rank, len);
    }
    if ranks.is_sorted() {
        work(Ranks::Ascending(ranks));
    } else if ranks.len() <= MOST_UNSORTED {
        let sort = |sorted: &mut [usize]| {
            short::sort_any_by(sorted, &mut usize::lt);
            work(Ranks::Ascending(sorted));
        };
        scratch::with(ranks.len(), |i| ranks[i], sort);
    } else if let (Some(&least), Some(&greatest)) = (ranks.iter().min(), ranks.iter().max()) {
        work(Ranks::Between(&(least..greatest + 1)));
    }
}
