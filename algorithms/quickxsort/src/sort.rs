//! The default sorts.

use core::cmp::Ordering;

use crate::coding::floats::Float;
use crate::fallible::Fallible;
use crate::orders::{Compare, Keyed, Lent};
use crate::steps::{self, SortJob};

/// Sorts `v` in ascending order, in place of [`slice::sort_unstable`].
///
/// The sort is unstable: equal elements may change places, though in [short slices](crate#short-slices) they
/// do not today. Integers and strings take [faster paths](crate#faster-paths). See also
/// [the contract](crate#the-contract).
///
/// ```
/// let mut v = [4, -5, 1, -3, 2];
/// quickxsort::sort(&mut v);
/// assert_eq!(v, [-5, -3, 1, 2, 4]);
/// ```
#[inline]
pub fn sort<T: Ord>(v: &mut [T]) {
    steps::sort_natural(v, SortJob);
}

/// Sorts `f32` or `f64` in the order of [`f64::total_cmp`], keeping every bit of every NaN and zero.
///
/// ```
/// let mut v = [2.25, f64::NAN, 0.0, -0.0, -1.0];
/// quickxsort::sort_floats(&mut v);
/// assert_eq!(format!("{v:?}"), "[-1.0, -0.0, 0.0, 2.25, NaN]");
/// ```
#[inline]
pub fn sort_floats<T: Float>(v: &mut [T]) {
    steps::sort_natural(T::total(v), SortJob);
}

/// Sorts `v` by `compare`, in place of [`slice::sort_unstable_by`]. Unstable, like [`sort`].
///
/// ```
/// let mut v = [1, 3, 2];
/// quickxsort::sort_by(&mut v, |a, b| b.cmp(a));
/// assert_eq!(v, [3, 2, 1]);
/// ```
#[inline]
pub fn sort_by<T, F: FnMut(&T, &T) -> Ordering>(v: &mut [T], compare: F) {
    steps::sort(v, Compare::new(compare));
}

/// Sorts `v` by `key`, in place of [`slice::sort_unstable_by_key`]. Unstable, like [`sort`].
///
/// It [computes few keys](crate#faster-paths), and is at its fastest on integers.
///
/// ```
/// let mut v = [4i32, -5, 1, -3, 2];
/// quickxsort::sort_by_key(&mut v, |x| x.abs());
/// assert_eq!(v, [1, 2, -3, 4, -5]);
/// ```
#[inline]
pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], key: F) {
    steps::sort(v, Keyed::new(key));
}

/// Sorts `v` by a key that each element lends, which [`sort_by_key`] cannot express. Unstable, like [`sort`].
///
/// It replaces `v.sort_unstable_by(|a, b| a.field.cmp(&b.field))`. Seeing the key, it takes the
/// [faster path](crate#faster-paths) for its type, and prefetches what it points to.
///
/// ```
/// let mut v = [(1, String::from("pear")), (2, String::from("fig"))];
/// quickxsort::sort_by_ref(&mut v, |(_, name)| name);
/// assert_eq!(v[0].0, 2);
/// ```
#[inline]
pub fn sort_by_ref<T, K: Ord + ?Sized, F: FnMut(&T) -> &K>(v: &mut [T], key: F) {
    steps::sort(v, Lent::new(key));
}

/// Sorts `v` by bytes that each element lends, as [`sort_by_ref`] does. Unstable, like [`sort`].
///
/// ```
/// let mut v = [(1, String::from("pear")), (2, String::from("fig"))];
/// quickxsort::sort_by_bytes(&mut v, |(_, name)| name.as_bytes());
/// assert_eq!(v[0].0, 2);
/// ```
#[inline]
pub fn sort_by_bytes<T, F: FnMut(&T) -> &[u8]>(v: &mut [T], key: F) {
    sort_by_ref(v, key);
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
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn try_sort_by<T, E, F>(v: &mut [T], compare: F) -> Result<(), E>
where
    F: FnMut(&T, &T) -> Result<Ordering, E>,
{
    let mut fallible = Fallible::new(compare);
    sort_by(v, |a, b| fallible.compare(a, b));
    fallible.outcome()
}
