//! Selection and partial sorting.

pub(crate) mod bounds;
mod ranks;

use core::cmp::Ordering;
use core::ops::RangeBounds;

use crate::coding::floats::Float;
use crate::orders::{Compare, Keyed};
use crate::steps;
pub use ranks::*;

/// Defines the six functions over `$natural`, which selects in a type's own order, and `$in_order`, which selects
/// in a given one. `$path` is where users find them.
macro_rules! selections {
    ($path:literal, $natural:path, $in_order:path) => {
        /// Puts the element of rank `index` in its place, with none greater before it and none less
        /// after it, in O(n) time. Returns those three parts, as [`slice::select_nth_unstable`] does.
        /// The order within the two sides [can differ](crate#the-contract) between processors and releases.
        ///
        /// # Panics
        ///
        /// If `index` is not less than `v.len()`, before any element moves.
        ///
        /// ```
        /// let mut v = [4, -5, 1, -3, 2];
        #[doc = concat!("let (_, median, _) = ", $path, "::select_nth(&mut v, 2);")]
        /// assert_eq!(*median, 1);
        /// ```
        #[inline]
        #[track_caller]
        pub fn select_nth<T: Ord>(v: &mut [T], index: usize) -> (&mut [T], &mut T, &mut [T]) {
            bounds::nth(v, index, |v, ranks| $natural(v, ranks))
        }

        /// [`select_nth`] in the order of `compare`.
        #[inline]
        #[track_caller]
        pub fn select_nth_by<T, F>(
            v: &mut [T],
            index: usize,
            compare: F,
        ) -> (&mut [T], &mut T, &mut [T])
        where
            F: FnMut(&T, &T) -> Ordering,
        {
            bounds::nth(v, index, |v, ranks| $in_order(v, ranks, Compare::new(compare)))
        }

        /// [`select_nth`] in the order of `key`.
        #[inline]
        #[track_caller]
        pub fn select_nth_by_key<T, K, F>(
            v: &mut [T],
            index: usize,
            key: F,
        ) -> (&mut [T], &mut T, &mut [T])
        where
            K: Ord,
            F: FnMut(&T) -> K,
        {
            bounds::nth(v, index, |v, ranks| $in_order(v, ranks, Keyed::new(key)))
        }

        /// Leaves `v[range]` as a full sort would, with nothing greater before it and nothing less
        /// after it. A range of k elements takes O(n + k log k) time. The order of ties, and that outside the range,
        /// [can differ](crate#the-contract) between processors and releases.
        ///
        /// # Panics
        ///
        /// If `range` is not within `v`, before any element moves.
        ///
        /// ```
        /// let mut v = [4, -5, 1, -3, 2];
        #[doc = concat!($path, "::partial_sort(&mut v, ..2);")]
        /// assert_eq!(v[..2], [-5, -3]);
        /// ```
        #[inline]
        #[track_caller]
        pub fn partial_sort<T: Ord>(v: &mut [T], range: impl RangeBounds<usize>) {
            $natural(v, &bounds::ranks(range, v.len()));
        }

        /// [`partial_sort`] in the order of `compare`.
        #[inline]
        #[track_caller]
        pub fn partial_sort_by<T, F>(v: &mut [T], range: impl RangeBounds<usize>, compare: F)
        where
            F: FnMut(&T, &T) -> Ordering,
        {
            $in_order(v, &bounds::ranks(range, v.len()), Compare::new(compare));
        }

        /// [`partial_sort`] in the order of `key`.
        #[inline]
        #[track_caller]
        pub fn partial_sort_by_key<T, K, F>(v: &mut [T], range: impl RangeBounds<usize>, key: F)
        where
            K: Ord,
            F: FnMut(&T) -> K,
        {
            $in_order(v, &bounds::ranks(range, v.len()), Keyed::new(key));
        }
    };
}
pub(crate) use selections;

selections!("quickxsort", steps::select_natural, steps::select);

/// [`select_nth`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
///
/// ```
/// let mut v = [2.5, -1.0, 9.0, 0.5, 4.0];
/// assert_eq!(*quickxsort::select_nth_floats(&mut v, 2).1, 2.5);
/// ```
#[inline]
#[track_caller]
pub fn select_nth_floats<T: Float>(v: &mut [T], index: usize) -> (&mut [T], &mut T, &mut [T]) {
    bounds::nth(v, index, |v, ranks| steps::select_natural(T::total(v), ranks))
}

/// [`partial_sort`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
#[inline]
#[track_caller]
pub fn partial_sort_floats<T: Float>(v: &mut [T], range: impl RangeBounds<usize>) {
    let ranks = bounds::ranks(range, v.len());
    steps::select_natural(T::total(v), &ranks);
}
