//! `argsort`, and the stable sorts that are built on it. They find the sorted order on the heap, without moving the
//! elements. Equal keys are ordered by their indices, which makes the order stable.

mod by_integers;
mod by_keys;
mod few;
mod handover;
mod permute;
mod sorted;
pub mod stable;
mod tally;

use alloc::vec::Vec;

use crate::tuning::SHORT_LEN;
use crate::types;
pub use permute::permute;
use sorted::Sorted;

/// The indices of the elements of `v`, least first, and equal ones in their order. Needs the feature
/// `alloc`.
///
/// Sorted input takes n − 1 comparisons. Beside its result, it allocates up to 8 bytes an element for
/// integers of up to 64 bits, and up to 24 for anything else.
///
/// ```
/// assert_eq!(quickxsort::argsort(&["pear", "fig", "pear", "apple"]), [3, 1, 0, 2]);
/// ```
pub fn argsort<T: Ord>(v: &[T]) -> Vec<usize> {
    if const { types::may_be_integer_key::<T>() } && types::is_integer_key::<T>() {
        argsort_by_key(v, |x| types::from_integer::<T>(types::to_integer(x)))
    } else if const { types::may_be_string::<T>() } && v.len() > SHORT_LEN && types::is_text::<T>()
    {
        order_of_text(v.iter()).into_indices(v.len())
    } else {
        argsort_with(v, |x| x)
    }
}

/// [`argsort`] in the order of `key`, which is computed once for each element. Needs the feature `alloc`.
///
/// Beside its result, it allocates 8 bytes an element for an integer or a [packed](crate::pack) key of
/// up to 64 bits, and 24 for a wider one. Any other key is kept with its index.
///
/// ```
/// let scores = [0.5, 0.75, 0.25];
/// let best_first = quickxsort::argsort_by_key(&scores, |&x| quickxsort::pack(core::cmp::Reverse(x)));
/// assert_eq!(best_first, [1, 0, 2]);
/// ```
pub fn argsort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &[T], key: F) -> Vec<usize> {
    argsort_with(v, key)
}

/// [`argsort`] by bytes that each element lends, which are asked for once. Needs the feature `alloc`.
///
/// Beside its result, it allocates 24 bytes an element.
///
/// ```
/// let v = [(1, "pear"), (2, "fig")];
/// assert_eq!(quickxsort::argsort_by_bytes(&v, |(_, name)| name.as_bytes()), [1, 0]);
/// ```
pub fn argsort_by_bytes<T, F: FnMut(&T) -> &[u8]>(v: &[T], key: F) -> Vec<usize> {
    argsort_with(v, key)
}

/// [`argsort_by_key`] for a key that may borrow from its element.
#[inline(always)]
fn argsort_with<'a, T, K: Ord>(v: &'a [T], mut key: impl FnMut(&'a T) -> K) -> Vec<usize> {
    if few::takes::<K>(v.len()) {
        let mut order = Vec::from_iter(0..v.len());
        few::sort(&mut order, &mut |&i| key(&v[i]));
        return order;
    }
    order_by_key(v, key, 0).into_indices(v.len())
}

/// The order of `v` by `key`. If the keys are integers, its vector has at least the capacity `room`.
#[inline(never)]
fn order_by_key<'a, T, K: Ord>(v: &'a [T], mut key: impl FnMut(&'a T) -> K, room: usize) -> Sorted {
    if const { types::may_be_integer_key::<K>() } && types::is_integer_key::<K>() {
        by_integers::order::<K>(v.iter().map(|x| types::to_integer(&key(x))), room)
    } else {
        by_keys::order(v.iter().map(key).zip(0..).collect())
    }
}

/// The order of strings or paths.
#[inline(always)]
fn order_of_text<'a, K: ?Sized + 'a>(keys: impl Iterator<Item = &'a K>) -> Sorted {
    let pairs = keys.map(types::bytes).zip(0..);
    #[cfg(all(unix, feature = "std"))]
    if types::is_path::<K>() {
        return by_keys::order(
            pairs.map(|(bytes, i)| (crate::coding::paths::of(bytes), i)).collect(),
        );
    }
    by_keys::order(pairs.collect())
}
