//! Sorts that keep equal elements in their order. Needs the feature `alloc`.
//!
//! Each finds the order as [`argsort_by_key`](crate::argsort_by_key) does, and then moves the elements as
//! [`permute`](crate::permute) does. So it computes each key once, takes n − 1 comparisons on sorted input,
//! and leaves the slice untouched if the key function panics. Beside the order, of 8 bytes an element, it
//! holds first the keys, and then up to a copy of the elements unless they have more than 128 bytes.
//! Up to 20 elements it allocates nothing, unless a key has more than 1 KiB.

#![allow(unsafe_code)]

use super::{Order, order_by_bytes, order_by_key, permute};
use crate::short;
use crate::tuning::SHORT_LEN;

/// Sorts `v` by `key`, in place of [`slice::sort_by_key`] or [`slice::sort_by_cached_key`].
///
/// ```
/// let mut v = [(2, 'a'), (1, 'b'), (2, 'c'), (1, 'd')];
/// quickxsort::stable::sort_by_key(&mut v, |x| x.0);
/// assert_eq!(v, [(1, 'b'), (1, 'd'), (2, 'a'), (2, 'c')]);
/// ```
#[inline]
pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], mut key: F) {
    if short::is_trivial(v) {
    } else if v.len() <= short::longest::<K>() && const { short::keeps::<K>() } {
        short::sort_by_key(v, &mut key);
    } else {
        arrange(v, order_by_key(v, key));
    }
}

/// Sorts `v` by bytes that each element lends.
///
/// ```
/// let mut v = [("pear", 1), ("fig", 2), ("pear", 0)];
/// quickxsort::stable::sort_by_bytes(&mut v, |(name, _)| name.as_bytes());
/// assert_eq!(v, [("fig", 2), ("pear", 1), ("pear", 0)]);
/// ```
#[inline]
pub fn sort_by_bytes<T, F: FnMut(&T) -> &[u8]>(v: &mut [T], mut key: F) {
    if short::is_trivial(v) {
    } else if v.len() <= SHORT_LEN {
        short::sort_by_lent_bytes(v, &mut key);
    } else {
        arrange(v, order_by_bytes(v, key));
    }
}

fn arrange<T>(v: &mut [T], order: Order) {
    let order = match order {
        Order::Ascending => return,
        Order::Descending => return v.reverse(),
        Order::Indices(indices) => indices,
    };
    if cfg!(debug_assertions) {
        permute::check(&order, v.len());
    }
    // SAFETY: `Order::Indices` is a permutation, whatever the keys do: `by_words` and `by_keys` see to that.
    unsafe { permute::apply(v, &order) };
}
