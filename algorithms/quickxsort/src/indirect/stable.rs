//! Sorts that keep equal elements in their order. Needs the feature `alloc`.
//!
//! Each finds the order as [`argsort_by_key`](crate::argsort_by_key) does, and then moves the elements as
//! [`permute`](crate::permute) does. Beside the order, of 8 bytes an element, it holds first the keys, and then up
//! to a copy of the elements unless they have more than 128 bytes. Up to 20 elements it allocates nothing, unless a
//! key has more than 1 KiB.
//!
//! [`sort_by_key`] and [`sort_by_bytes`] compute each key once, take n − 1 comparisons on sorted input, and leave
//! the slice untouched if the key function panics.
//!
//! # Handing over
//!
//! [`sort`] and [`sort_by_ref`] make none of those three promises, and so can look for order first. They hand over
//! to the standard library's stable sort where they can do no better:
//!
//! - on keys that are no [integer key, string or path](crate#faster-paths);
//! - on 21 to 63 elements;
//! - on input that seems to have a few long runs, or up to about four distinct keys.
//!
//! No other sort of this crate calls one of the standard library's. That sort loses no element either, but it
//! may panic if it notices an inconsistent order.

use super::handover::suits_std;
use super::permute::{arrange, room_for};
use super::{by_integers, few, order_by_key, order_of_text};
use crate::short;
use crate::tuning::SHORT_LEN;
use crate::types::{self, is_integer_key, is_string};

/// Sorts `v` in ascending order, in place of [`slice::sort`].
///
/// [Integer keys](crate#faster-paths) that are equal cannot be told apart, so they go to
/// [`crate::sort`], which allocates nothing. Strings and paths go to [`sort_by_ref`]. Any other type, such as a
/// struct or a tuple of mixed fields, goes to `slice::sort`, and gains nothing.
///
/// # Panics
///
/// Where it [hands over](self#handing-over), it may panic on an inconsistent order, as `slice::sort` may.
///
/// ```
/// let mut v = ["pear", "fig", "apple"];
/// quickxsort::stable::sort(&mut v);
/// assert_eq!(v, ["apple", "fig", "pear"]);
/// ```
#[inline]
pub fn sort<T: Ord>(v: &mut [T]) {
    let sort: fn(&mut [T]) = const {
        if types::may_be_integer_key::<T>() || types::may_be_array::<T>() {
            |v| if is_integer_key::<T>() || is_string::<T>() { crate::sort(v) } else { v.sort() }
        } else if types::may_be_string::<T>() {
            |v| {
                if v.len() > 1 && is_known::<T>() {
                    sort_by_ref(v, types::itself)
                } else {
                    v.sort()
                }
            }
        } else {
            <[T]>::sort
        }
    };
    sort(v);
}

/// Sorts `v` by a key that each element lends, in place of `v.sort_by(|a, b| a.field.cmp(&b.field))`.
///
/// # Panics
///
/// Where it [hands over](self#handing-over), it may panic on an inconsistent order, as `slice::sort_by` may.
///
/// ```
/// let mut v = [(String::from("pear"), 1), (String::from("fig"), 2), (String::from("pear"), 0)];
/// quickxsort::stable::sort_by_ref(&mut v, |(name, _)| name);
/// assert_eq!(v.map(|(_, number)| number), [2, 1, 0]);
/// ```
#[inline]
pub fn sort_by_ref<T, K: Ord + ?Sized, F: FnMut(&T) -> &K>(v: &mut [T], mut key: F) {
    if short::is_trivial(v) {
    } else if v.len() <= SHORT_LEN {
        short::sort_by(v, &mut |a, b| types::less_unsized(key(a), key(b)));
    } else {
        long_by_ref(v, key);
    }
}

#[inline(never)]
fn long_by_ref<T, K: Ord + ?Sized>(v: &mut [T], mut key: impl FnMut(&T) -> &K) {
    if !is_known::<K>() || suits_std(v.len(), |a, b| types::compare(key(&v[a]), key(&v[b]))) {
        v.sort_by(|a, b| types::compare(key(a), key(b)));
    } else if const { types::may_lend_integer::<K>() } && types::lends_integer::<K>() {
        let keys = v.iter().map(|x| types::lent_integer(key(x)));
        arrange(v, by_integers::order::<u128>(keys, room_for(v)));
    } else {
        arrange(v, order_of_text(v.iter().map(key)));
    }
}

/// Whether `K` is an integer key, a string or a path.
#[inline(always)]
fn is_known<K: ?Sized>() -> bool {
    types::lends_integer::<K>() || types::is_text::<K>()
}

/// Sorts `v` by `key`, in place of [`slice::sort_by_cached_key`]. Like that, it computes each key once and stores it.
///
/// It can replace [`slice::sort_by_key`] too, and is faster on random input. But that stores no keys, and so is several
/// times as fast where they are cheap and the input is sorted already. For a key that is a field of such input,
/// take [`sort_by_ref`].
///
/// With keys and elements of up to 32 bits, it allocates at most 9 bytes an element.
///
/// ```
/// let mut v = [(2, 'a'), (1, 'b'), (2, 'c'), (1, 'd')];
/// quickxsort::stable::sort_by_key(&mut v, |x| x.0);
/// assert_eq!(v, [(1, 'b'), (1, 'd'), (2, 'a'), (2, 'c')]);
/// ```
#[inline]
pub fn sort_by_key<T, K: Ord, F: FnMut(&T) -> K>(v: &mut [T], mut key: F) {
    if short::is_trivial(v) {
    } else if few::takes::<K>(v.len()) {
        few::sort(v, &mut key);
    } else {
        arrange(v, order_by_key(v, key, room_for(v)));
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
        arrange(v, order_by_key(v, key, 0));
    }
}
