//! The default sorts on all of rayon's threads; in place and unstable. Needs the feature `rayon`.
//!
//! They run the same rounds, and sort both sides of a pivot at once, as rayon's own sort does. A slice too short to
//! gain is sorted on the calling thread, and does not start rayon's pool. Comparators that panic or
//! lie are covered by [the contract](crate#the-contract); the calls made depend on the number of
//! threads, and rayon may allocate.
//!
//! # Deadlock
//!
//! A thread of the pool that waits for its other half runs other tasks of that pool meanwhile. If it
//! holds a lock and such a task takes the same one, it never wakes. Do not hold across these calls a
//! lock that other rayon tasks take.

mod rounds;

use core::cmp::Ordering;

use crate::coding::floats::Float;
use crate::orders::{Compare, Keyed, Lent};
use crate::round::Tuned;
use crate::short;
use crate::steps::{self, pick::Job};
use crate::tuning::threads::SHORTEST_SHARED;
use rounds::Parallel;

/// Sorts `v` in ascending order, in place of rayon's `par_sort_unstable`. Unstable: equal elements
/// may change places.
///
/// ```
/// let mut v: Vec<u32> = (0..100_000).map(|i| i * 7919 % 100_003).collect();
/// quickxsort::par::sort(&mut v);
/// assert!(v.is_sorted());
/// ```
#[inline]
pub fn sort<T: Ord + Send>(v: &mut [T]) {
    steps::sort_natural(v, Parallel);
}

/// Sorts `v` by `compare`. Unstable, like [`sort`].
///
/// ```
/// let mut v = [1, 3, 2];
/// quickxsort::par::sort_by(&mut v, |a, b| b.cmp(a));
/// assert_eq!(v, [3, 2, 1]);
/// ```
#[inline]
pub fn sort_by<T: Send, F: Fn(&T, &T) -> Ordering + Sync>(v: &mut [T], compare: F) {
    in_order(v, Compare::new(&compare));
}

/// Sorts `v` by `key`. Unstable, like [`sort`].
///
/// ```
/// let mut v = [4i32, -5, 1];
/// quickxsort::par::sort_by_key(&mut v, |x| x.abs());
/// assert_eq!(v, [1, 4, -5]);
/// ```
#[inline]
pub fn sort_by_key<T: Send, K: Ord, F: Fn(&T) -> K + Sync>(v: &mut [T], key: F) {
    in_order(v, Keyed::new(&key));
}

/// Sorts `f32` or `f64` in the order of [`f64::total_cmp`], as [`crate::sort_floats`] does.
///
/// ```
/// let mut v = [0.5, -1.0, 2.25];
/// quickxsort::par::sort_floats(&mut v);
/// assert_eq!(v, [-1.0, 0.5, 2.25]);
/// ```
#[inline]
pub fn sort_floats<T: Float>(v: &mut [T]) {
    sort(T::total(v));
}

/// Sorts `v` by bytes that each element lends, as [`crate::sort_by_bytes`] does.
///
/// ```
/// let mut v = [(1, "pear"), (2, "fig")];
/// quickxsort::par::sort_by_bytes(&mut v, |(_, name)| name.as_bytes());
/// assert_eq!(v[0].0, 2);
/// ```
#[inline]
pub fn sort_by_bytes<T: Send, F: Fn(&T) -> &[u8] + Sync>(v: &mut [T], key: F) {
    in_order(v, Lent::new(&key));
}

#[inline(always)]
fn in_order<T: Send>(v: &mut [T], order: impl Tuned<T> + Clone + Send) {
    if v.len() < SHORTEST_SHARED || short::is_trivial(v) {
        steps::sort(v, order)
    } else {
        Parallel.run(v, order)
    }
}
