//! Selecting several ranks at once.

use core::cmp::Ordering;

use super::range::check_rank;
use crate::orders::{self, Compare, Job, Keyed, Tuned, floats};
use crate::steps::scheme;
use crate::{Float, scratch};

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
    orders::natural(v, Ranks::new(ranks, v.len()));
}

/// [`select_ranks`] in the order of `compare`.
#[track_caller]
pub fn select_ranks_by<T, F: FnMut(&T, &T) -> Ordering>(v: &mut [T], ranks: &[usize], compare: F) {
    Ranks::new(ranks, v.len()).place(v, Compare::new(compare));
}

/// [`select_ranks`] in the order of `key`.
#[track_caller]
pub fn select_ranks_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], ranks: &[usize], key: F) {
    Ranks::new(ranks, v.len()).place(v, Keyed::new(key));
}

/// [`select_ranks`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
#[track_caller]
pub fn select_ranks_floats<T: Float>(v: &mut [T], ranks: &[usize]) {
    floats::select(v, Ranks::new(ranks, v.len()));
}

/// Puts these ranks in their places.
struct Ranks<'a>(&'a [usize]);

const MOST_UNSORTED: usize = 1024;

impl<'a> Ranks<'a> {
    #[track_caller]
    fn new(ranks: &'a [usize], len: usize) -> Self {
        for &rank in ranks {
            check_rank(rank, len);
        }
        Self(ranks)
    }

    /// Lends `work` the ranks in ascending order; or, if they are too many to sort, the least and the
    /// greatest, with `true`.
    fn in_order(self, work: &mut dyn FnMut(&[usize], bool)) {
        let Self(ranks) = self;
        if ranks.is_sorted() {
            work(ranks, false);
        } else if ranks.len() <= MOST_UNSORTED {
            let sort = |sorted: &mut [usize]| {
                crate::sort_by(sorted, usize::cmp);
                work(sorted, false);
            };
            scratch::with(ranks.len(), |i| ranks[i], sort);
        } else {
            let widen =
                |[least, greatest]: [usize; 2], &rank| [least.min(rank), greatest.max(rank)];
            work(&ranks.iter().fold([usize::MAX, 0], widen), true);
        }
    }

    fn place<T, O: Tuned<T>>(self, v: &mut [T], mut order: O) {
        if self.0.is_empty() {
            return;
        }
        order.study(v);
        let scheme = scheme::<O::Sampling>();
        self.in_order(&mut |ranks, is_range| match is_range {
            true => scheme.select(v, ranks[0]..ranks[1] + 1, &mut order),
            false => scheme.select_ranks(v, ranks, &mut order),
        });
    }
}

impl<T> Job<T> for Ranks<'_> {
    const SORTS: bool = false;

    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O) {
        self.place(v, order);
    }
}
