//! Finding the sorted order without moving the elements. Ties are told apart by their indices, so the order
//! is stable.

mod by_keys;
mod by_words;
mod handover;
mod order;
mod permute;
pub mod stable;
mod tally;

use alloc::vec::Vec;

use crate::short;
use crate::tuning::SHORT_LEN;
use crate::types;
use order::Order;
pub use permute::permute;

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
    if v.len() <= short::longest::<T>() {
        return match const { types::may_be_word::<T>() } && types::is_word::<T>() {
            true => short_order(v, types::word),
            false => short_order(v, |x| x),
        };
    }
    let order = if const { types::may_be_word::<T>() } && types::is_word::<T>() {
        by_words::order(v.iter().map(|x| types::word(x)), 0)
    } else if const { types::may_be_string::<T>() } && types::is_text::<T>() {
        order_of_text(v.iter())
    } else {
        by_keys::order(v.iter().zip(0..).collect())
    };
    order.into_indices(v.len())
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
    if v.len() <= short::longest::<K>() && const { short::keeps::<K>() } {
        return short_order(v, key);
    }
    order_by_key(v, key, 0).into_indices(v.len())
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
    if v.len() <= SHORT_LEN {
        return short_order(v, key);
    }
    order_by_bytes(v, key).into_indices(v.len())
}

#[inline(always)]
fn short_order<'a, T, K: Ord>(v: &'a [T], mut key: impl FnMut(&'a T) -> K) -> Vec<usize> {
    let mut order = Vec::from_iter(0..v.len());
    short::sort_by_key(&mut order, &mut |&i| key(&v[i]));
    order
}

#[inline(never)]
fn order_by_key<T, K: Ord>(v: &[T], mut key: impl FnMut(&T) -> K, room: usize) -> Order {
    if const { types::may_be_word::<K>() } && types::is_word::<K>() {
        by_words::order(v.iter().map(|x| types::word(&key(x))), room)
    } else {
        let mut pairs = Vec::with_capacity(v.len());
        for (x, index) in v.iter().zip(0..) {
            pairs.push((key(x), index));
        }
        by_keys::order(pairs)
    }
}

#[inline(never)]
fn order_by_bytes<T>(v: &[T], key: impl FnMut(&T) -> &[u8]) -> Order {
    by_keys::order_of_bytes(v.iter().map(key).zip(0..).collect())
}

/// The order of keys that are words, strings or paths.
#[inline(always)]
fn order_by_ref<T, K: ?Sized>(v: &[T], mut key: impl FnMut(&T) -> &K) -> Order {
    if const { types::may_lend_word::<K>() } && types::is_lent_word::<K>() {
        return by_words::order(v.iter().map(|x| types::lent_word(key(x)).0), permute::room_for(v));
    }
    order_of_text(v.iter().map(key))
}

/// The order of strings or paths.
#[inline(always)]
fn order_of_text<'a, K: ?Sized + 'a>(keys: impl Iterator<Item = &'a K>) -> Order {
    let pairs = keys.map(types::bytes).zip(0..).collect();
    #[cfg(all(unix, feature = "std"))]
    if types::is_path::<K>() {
        return by_keys::order_of_paths(pairs);
    }
    by_keys::order_of_bytes(pairs)
}
