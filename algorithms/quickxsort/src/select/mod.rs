//! Selection and partial sorting.

mod range;
mod ranks;

use core::cmp::Ordering;
use core::ops::RangeBounds;

use crate::Float;
use crate::orders::{self, Compare, Keyed, floats};
pub(crate) use range::Select;
pub use ranks::*;

/// Defines the six functions over `$natural`, `$by` and `$by_key`, which run a [`Select`]. `$path` is
/// where users find them.
macro_rules! selections {
    ($path:literal, $natural:path, $by:path, $by_key:path) => {
        /// Puts the element of rank `index` in its place, with none greater before it and none less
        /// after it, in O(n) time. Returns those three parts, as [`slice::select_nth_unstable`] does.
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
        #[track_caller]
        pub fn select_nth<T: Ord>(v: &mut [T], index: usize) -> (&mut [T], &mut T, &mut [T]) {
            Select::nth(v, index, $natural)
        }

        /// [`select_nth`] in the order of `compare`.
        #[track_caller]
        pub fn select_nth_by<T, F>(
            v: &mut [T],
            index: usize,
            compare: F,
        ) -> (&mut [T], &mut T, &mut [T])
        where
            F: FnMut(&T, &T) -> Ordering,
        {
            Select::nth(v, index, |v, job| $by(v, compare, job))
        }

        /// [`select_nth`] in the order of `key`.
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
            Select::nth(v, index, |v, job| $by_key(v, key, job))
        }

        /// Leaves `v[range]` as a full sort would, with nothing greater before it and nothing less
        /// after it. A range of k elements takes O(n + k log k) time.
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
        #[track_caller]
        pub fn partial_sort<T: Ord>(v: &mut [T], range: impl RangeBounds<usize>) {
            $natural(v, Select::range(range, v.len()));
        }

        /// [`partial_sort`] in the order of `compare`.
        #[track_caller]
        pub fn partial_sort_by<T, F>(v: &mut [T], range: impl RangeBounds<usize>, compare: F)
        where
            F: FnMut(&T, &T) -> Ordering,
        {
            $by(v, compare, Select::range(range, v.len()));
        }

        /// [`partial_sort`] in the order of `key`.
        #[track_caller]
        pub fn partial_sort_by_key<T, K, F>(v: &mut [T], range: impl RangeBounds<usize>, key: F)
        where
            K: Ord,
            F: FnMut(&T) -> K,
        {
            $by_key(v, key, Select::range(range, v.len()));
        }
    };
}
pub(crate) use selections;

selections!("quickxsort", orders::natural, by, by_key);

fn by<T>(v: &mut [T], compare: impl FnMut(&T, &T) -> Ordering, job: Select) {
    job.place(v, Compare::new(compare));
}

fn by_key<T, K: Ord>(v: &mut [T], key: impl FnMut(&T) -> K, job: Select) {
    job.place(v, Keyed::new(key));
}

/// [`select_nth`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
///
/// ```
/// let mut v = [2.5, -1.0, 9.0, 0.5, 4.0];
/// assert_eq!(*quickxsort::select_nth_floats(&mut v, 2).1, 2.5);
/// ```
#[track_caller]
pub fn select_nth_floats<T: Float>(v: &mut [T], index: usize) -> (&mut [T], &mut T, &mut [T]) {
    Select::nth(v, index, floats::select)
}

/// [`partial_sort`] for `f32` or `f64`, in the order of [`f64::total_cmp`]. It keeps every bit.
#[track_caller]
pub fn partial_sort_floats<T: Float>(v: &mut [T], range: impl RangeBounds<usize>) {
    floats::select(v, Select::range(range, v.len()));
}
