//! Partitioning strings. All those of a segment start with the bytes that its bounds share, so a comparison starts
//! after them, and takes the next eight bytes as one integer.

use core::convert::identity;

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{Bounds, partition_ahead};

use crate::coding::prefix::{prefix_at, prefix_of_long, shared_len, suffix};
use crate::tuning::STRINGS_PROBED;

/// An order whose keys are strings.
pub(super) trait StringKeys<T> {
    /// Lets `see` look at the bytes of the key of `x`, which may exist only for that long.
    fn with_bytes<R>(&mut self, x: &T, see: impl FnOnce(&mut Self, &[u8]) -> R) -> R;
}

/// How many leading bytes all strings within `bounds` share.
pub(super) fn depth<T>(bounds: Bounds<'_, T>, keys: &mut impl StringKeys<T>) -> usize {
    let (Some(floor), Some(ceiling)) = (bounds.floor, bounds.ceiling) else { return 0 };
    keys.with_bytes(floor, |keys, a| keys.with_bytes(ceiling, |_, b| shared_len(a, b, 0)))
}

/// Moves to the front the elements whose strings are less than that of `pivot`, and counts them.
#[inline]
pub(super) fn partition<T, S: StringKeys<T>>(
    v: &mut [T],
    pivot: &T,
    bounds: Bounds<'_, T>,
    pointer: Pointer,
    keys: &mut S,
) -> usize {
    let depth = depth(bounds, keys);
    keys.with_bytes(pivot, |keys, bytes| {
        let (prefix, rest) = (prefix_at(bytes, depth), suffix(bytes, depth));
        let (mut tied, mut are_long) = (0, true);
        let probed = if v.len() >= STRINGS_PROBED * STRINGS_PROBED / 2 { v.len() } else { 0 };
        for i in (0..probed).step_by(v.len() / STRINGS_PROBED + 1) {
            keys.with_bytes(&v[i], |_, x| {
                tied += usize::from(prefix_at(x, depth) == prefix);
                are_long &= x.len() >= size_of::<u64>();
            });
        }
        // Where prefixes often tie, comparing them first only adds a branch that mispredicts.
        let prefixes_differ = probed > 0 && tied <= 1;
        // A closure takes an attribute only as an argument.
        let mut goes_left = identity(
            #[cfg_attr(not(debug_assertions), inline(always))]
            move |x: &T, _: &T| {
                keys.with_bytes(
                    x,
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |_, x| {
                        if prefixes_differ
                            && let own = if are_long {
                                prefix_of_long(x, depth)
                            } else {
                                prefix_at(x, depth)
                            }
                            && own != prefix
                        {
                            return own < prefix;
                        }
                        suffix(x, depth) < rest
                    },
                )
            },
        );
        partition_ahead(v, pivot, pointer.past(depth), &mut goes_left)
    })
}
