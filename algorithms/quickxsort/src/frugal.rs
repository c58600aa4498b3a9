//! The sort with the fewest comparisons, for comparators that cost far more than moving an element.
//!
//! It is QuickMergesort with an inherited sample, over leaves of a few thousand elements sorted by
//! Combination. Up to 150 elements it is Ford and Johnson's MergeInsertion. On cheap keys it is
//! several times slower than [`crate::sort`]. It is unstable, and keeps
//! [the same contract](crate#the-contract).

use core::cmp::Ordering;

use crate::base::{Combination, MergeInsertion};
use crate::fallible::Fallible;
use crate::guard::MergesortStopper;
use crate::sampling::Inherited;
use crate::x::Mergesort;
use crate::{BaseCase, QuickXsort, runs};

/// Sorts `v` in ascending order. Unstable: equal elements may change places.
///
/// ```
/// let mut v = ["pear", "fig", "apple"];
/// quickxsort::frugal::sort(&mut v);
/// assert_eq!(v, ["apple", "fig", "pear"]);
/// ```
pub fn sort<T: Ord>(v: &mut [T]) {
    run(v, &mut T::lt);
}

/// Sorts `v` by `compare`. Unstable, like [`sort`].
///
/// ```
/// let mut calls = 0;
/// let mut v = [8, 5, 6, 7, 1];
/// quickxsort::frugal::sort_by(&mut v, |a, b| {
///     calls += 1;
///     a.cmp(b)
/// });
/// assert_eq!(v, [1, 5, 6, 7, 8]);
/// assert!(calls <= 7);
/// ```
pub fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(v: &mut [T], mut compare: F) {
    run(v, &mut |a, b| compare(a, b) == Ordering::Less);
}

/// Sorts `v` by `key`. Unstable, like [`sort`]. Keys are computed anew for each comparison.
///
/// ```
/// let mut v = ["pear", "fig", "apple"];
/// quickxsort::frugal::sort_by_key(&mut v, |word| word.len());
/// assert_eq!(v, ["fig", "pear", "apple"]);
/// ```
pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], mut key: F) {
    run(v, &mut |a, b| key(a).lt(&key(b)));
}

/// Sorts `v` by a comparator that can fail. Unstable, like [`sort`].
///
/// # Errors
///
/// As [`crate::try_sort_by`]: the first error of `compare`, with `v` in some order.
///
/// ```
/// use std::num::ParseIntError;
///
/// let by_number = |a: &&str, b: &&str| Ok::<_, ParseIntError>(a.parse::<u32>()?.cmp(&b.parse()?));
///
/// let mut v = ["10", "9"];
/// quickxsort::frugal::try_sort_by(&mut v, by_number)?;
/// assert_eq!(v, ["9", "10"]);
/// assert!(quickxsort::frugal::try_sort_by(&mut ["1", "one"], by_number).is_err());
/// # Ok::<(), ParseIntError>(())
/// ```
pub fn try_sort_by<T, E, F>(v: &mut [T], compare: F) -> Result<(), E>
where
    F: FnMut(&T, &T) -> Result<Ordering, E>,
{
    let mut fallible = Fallible::new(compare);
    run(v, &mut |a, b| fallible.is_less(a, b));
    fallible.outcome()
}

/// Looking for runs wastes about five comparisons on random input, which below this length is more
/// than 0.005 an element.
const SHORTEST_SCANNED: usize = 1000;

fn run<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) {
    let scheme =
        QuickXsort::new(Mergesort).base(Leaves).sampling(Inherited).guard(MergesortStopper);
    if v.len() < SHORTEST_SCANNED {
        scheme.finish(v, 0, is_less);
    } else {
        runs::sort_around(v, is_less, |v, is_less| scheme.finish(v, 0, is_less));
    }
}

/// Up to this length Combination is not reliably better than MergeInsertion, whose worst case is
/// also known.
const LONGEST_MERGE_INSERTION: usize = 150;

/// Longer leaves waste fewer comparisons in merges, but shift more indices with each insertion.
const LEAF_LEN: usize = 2812;

struct Leaves;

impl BaseCase for Leaves {
    fn max_len(&self) -> usize {
        Combination::STRETCHED.max_len()
    }

    fn size(&self, n: usize) -> usize {
        if n <= self.max_len() { n } else { LEAF_LEN }
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        if v.len() <= LONGEST_MERGE_INSERTION && sorted <= 1 {
            MergeInsertion::ORIGINAL.sort(v, sorted, is_less);
        } else {
            Combination::STRETCHED.sort(v, sorted, is_less);
        }
    }
}
