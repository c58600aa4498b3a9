//! The sort with the fewest comparisons on random input, for comparators that cost far more than moving an element.
//!
//! It is QuickMergesort with an inherited sample, over leaves of up to a few thousand elements sorted by
//! Combination. On up to 150 random elements it is Ford and Johnson's MergeInsertion. It uses the
//! order and the repeated keys that its input has, but on short input that is nearly sorted, Powersort can
//! compare less. On cheap keys it is several times slower than [`crate::sort_by`]. It is unstable, and keeps
//! [the same contract](crate#the-contract).

mod base;
mod memo;
mod orders;
mod scheme;
mod stopper;
mod survey;

use core::cmp::Ordering;
use core::ops::{Range, RangeBounds};

use crate::fallible::Fallible;
use crate::orders::{Compare, Keyed};
use crate::select::bounds;

/// Sorts `v` in ascending order. Unstable: equal elements may change places.
///
/// ```
/// let mut v = ["pear", "fig", "apple"];
/// quickxsort::frugal::sort(&mut v);
/// assert_eq!(v, ["apple", "fig", "pear"]);
/// ```
pub fn sort<T: Ord>(v: &mut [T]) {
    sort_by(v, T::cmp);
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
pub fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(v: &mut [T], compare: F) {
    scheme::sort(v, Compare::new(compare));
}

/// Sorts `v` by `key`. Unstable, like [`sort`]. The pivot's key is computed once a round,
/// and a leaf remembers 32 KiB of keys.
///
/// ```
/// let mut v = ["pear", "fig", "apple"];
/// quickxsort::frugal::sort_by_key(&mut v, |word| word.len());
/// assert_eq!(v, ["fig", "pear", "apple"]);
/// ```
pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], key: F) {
    scheme::sort(v, Keyed::new(key));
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
    sort_by(v, |a, b| fallible.compare(a, b));
    fallible.outcome()
}

crate::select::selections!("quickxsort::frugal", select, scheme::select);

fn select<T: Ord>(v: &mut [T], ranks: &Range<usize>) {
    scheme::select(v, ranks, Compare::new(T::cmp));
}
