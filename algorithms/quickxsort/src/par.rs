//! The default sort on all of rayon's threads; in place and unstable.
//!
//! Its rounds are those of the sequential sort, with both sides sorted at once. In the first rounds,
//! when there are more threads than segments, the partitioning is shared out too. Comparators that
//! panic or lie are covered by [the contract](crate#the-contract); the calls made depend on the
//! number of threads, and rayon may allocate.

use core::cmp::Ordering;

use quickxsort_core::moves::shift_right;
use quickxsort_core::partition;
use rayon::prelude::*;

use crate::sampling::{Inherited, Rng};
use crate::{fast, runs};

/// A shorter task does not repay handing it to another thread.
const SHORTEST_TASK: usize = 4096;

/// Sorts `v` in ascending order, in place of rayon's `par_sort_unstable`. Unstable: equal elements
/// may change places.
///
/// ```
/// let mut v: Vec<u32> = (0..100_000).map(|i| i * 7919 % 100_003).collect();
/// quickxsort::par::sort(&mut v);
/// assert!(v.is_sorted());
/// ```
pub fn sort<T: Ord + Send>(v: &mut [T]) {
    run(v, &T::lt);
}

/// Sorts `v` by `compare`. Unstable, like [`sort`].
///
/// ```
/// let mut v = [1, 3, 2];
/// quickxsort::par::sort_by(&mut v, |a, b| b.cmp(a));
/// assert_eq!(v, [3, 2, 1]);
/// ```
pub fn sort_by<T: Send, F: Fn(&T, &T) -> Ordering + Sync>(v: &mut [T], compare: F) {
    run(v, &|a, b| compare(a, b) == Ordering::Less);
}

/// Sorts `v` by `key`. Unstable, like [`sort`]. Keys are computed anew for each comparison.
///
/// ```
/// let mut v = [4i32, -5, 1];
/// quickxsort::par::sort_by_key(&mut v, |x| x.abs());
/// assert_eq!(v, [1, 4, -5]);
/// ```
pub fn sort_by_key<T: Send, K: Ord, F: Fn(&T) -> K + Sync>(v: &mut [T], key: F) {
    run(v, &|a, b| key(a).lt(&key(b)));
}

fn run<T: Send, F: Fn(&T, &T) -> bool + Sync>(v: &mut [T], mut is_less: &F) {
    runs::sort_around(v, &mut is_less, |v, is_less| {
        round(v, 0, rayon::current_num_threads(), *is_less);
    });
}

/// Sorts `v`, whose first `sorted` elements are in order, with about `threads` threads to itself.
fn round<T, F>(v: &mut [T], sorted: usize, threads: usize, mut is_less: &F)
where
    T: Send,
    F: Fn(&T, &T) -> bool + Sync,
{
    let len = v.len();
    if len < 2 * SHORTEST_TASK {
        return fast::finish(v, sorted, &mut is_less);
    }
    let sample_len = Inherited.top_up(v, sorted, &mut Rng::new(len as u64));
    let (sample, rest) = v.split_at_mut(sample_len);
    if sample_len > sorted {
        round(sample, sorted, threads, is_less);
    }
    let Some(cut) = Inherited.cut(sample, &mut is_less) else {
        // One key dominates, and the driver sets such keys aside in linear time.
        return fast::finish(v, sample_len, &mut is_less);
    };

    // `T` need not be `Sync`, so threads cannot share a pivot: each takes a neighbour of it.
    let shares = threads.min(len / SHORTEST_TASK).min(sample_len - cut);
    let below = partition_in_shares(rest, &mut sample[cut..cut + shares], is_less);
    shift_right(&mut v[cut..sample_len + below], sample_len - cut);

    let mid = cut + below;
    let side = |v: &mut [T], sorted| {
        if mid.min(len - mid) < len / 8 {
            // Only the driver has a guard.
            fast::finish(v, sorted, &mut { is_less });
        } else {
            round(v, sorted, threads.div_ceil(2), is_less);
        }
    };
    let (left, right) = v.split_at_mut(mid);
    rayon::join(|| side(left, cut), || side(right, sample_len - cut));
    if shares > 1 {
        // The few keys between the first pivot and the last may be on either side.
        runs::merge(v, mid, &mut is_less);
    }
}

/// Partitions one share of `v` by each of `pivots`, moves all that was less than its pivot to the
/// front, and returns how many those are.
fn partition_in_shares<T, F>(v: &mut [T], pivots: &mut [T], mut is_less: &F) -> usize
where
    T: Send,
    F: Fn(&T, &T) -> bool + Sync,
{
    if let [pivot] = pivots {
        return partition(v, pivot, &mut is_less);
    }
    let (shares, half) = (pivots.len(), pivots.len() / 2);
    let (first_pivots, second_pivots) = pivots.split_at_mut(half);
    let (first, second) = v.split_at_mut(v.len() / shares * half);
    let (first_below, second_below) = rayon::join(
        || partition_in_shares(first, first_pivots, is_less),
        || partition_in_shares(second, second_pivots, is_less),
    );
    let misplaced = second_below.min(first.len() - first_below);
    let large = first[first_below..][..misplaced].par_chunks_mut(SHORTEST_TASK);
    let small = second[second_below - misplaced..second_below].par_chunks_mut(SHORTEST_TASK);
    large.zip(small).for_each(|(large, small)| large.swap_with_slice(small));
    first_below + second_below
}
