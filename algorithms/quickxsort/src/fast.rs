//! The default sort.

use core::cmp::Ordering;

use crate::fallible::Fallible;
use crate::guard::MergesortStopper;
use crate::sampling::Inherited;
use crate::x::InterleavedMergesort;
use crate::{QuickXsort, runs};

/// Sorts `v` in ascending order, in place of [`slice::sort_unstable`].
///
/// The sort is unstable: equal elements may change places. See [the contract](crate#the-contract).
///
/// ```
/// let mut v = [4, -5, 1, -3, 2];
/// quickxsort::sort(&mut v);
/// assert_eq!(v, [-5, -3, 1, 2, 4]);
/// ```
#[inline]
pub fn sort<T: Ord>(v: &mut [T]) {
    run(v, &mut T::lt);
}

/// Sorts `v` by `compare`, in place of [`slice::sort_unstable_by`]. Unstable, like [`sort`].
///
/// ```
/// let mut v = [0.5, -1.0, 2.25];
/// quickxsort::sort_by(&mut v, f64::total_cmp);
/// assert_eq!(v, [-1.0, 0.5, 2.25]);
/// ```
#[inline]
pub fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(v: &mut [T], mut compare: F) {
    run(v, &mut |a, b| compare(a, b) == Ordering::Less);
}

/// Sorts `v` by `key`, in place of [`slice::sort_unstable_by_key`]. Unstable, like [`sort`]. Keys
/// are computed anew for each comparison.
///
/// ```
/// let mut v = [4i32, -5, 1, -3, 2];
/// quickxsort::sort_by_key(&mut v, |x| x.abs());
/// assert_eq!(v, [1, 2, -3, 4, -5]);
/// ```
#[inline]
pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], mut key: F) {
    run(v, &mut |a, b| key(a).lt(&key(b)));
}

/// Sorts `v` by a comparator that can fail. Unstable, like [`sort`].
///
/// # Errors
///
/// The first error of `compare`, which is not called again. `v` then holds its elements in some
/// order. No unwinding is involved, so this works with `panic = "abort"`.
///
/// ```
/// let by_value = |a: &f64, b: &f64| a.partial_cmp(b).ok_or("not a number");
///
/// let mut v = [2.0, 1.0];
/// assert_eq!(quickxsort::try_sort_by(&mut v, by_value), Ok(()));
/// assert_eq!(v, [1.0, 2.0]);
/// assert_eq!(quickxsort::try_sort_by(&mut [1.0, f64::NAN], by_value), Err("not a number"));
/// ```
pub fn try_sort_by<T, E, F>(v: &mut [T], compare: F) -> Result<(), E>
where
    F: FnMut(&T, &T) -> Result<Ordering, E>,
{
    let mut fallible = Fallible::new(compare);
    run(v, &mut |a, b| fallible.is_less(a, b));
    fallible.outcome()
}

#[inline]
fn run<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], is_less: &mut F) {
    runs::sort_around(v, is_less, |v, is_less| finish(v, 0, is_less));
}

/// The composition, for a `v` whose first `sorted` elements are in order.
#[inline]
pub(crate) fn finish<T, F: FnMut(&T, &T) -> bool>(v: &mut [T], sorted: usize, is_less: &mut F) {
    QuickXsort::new(InterleavedMergesort)
        .sampling(Inherited)
        .guard(MergesortStopper)
        .finish(v, sorted, is_less);
}
