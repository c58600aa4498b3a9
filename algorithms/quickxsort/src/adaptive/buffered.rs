//! Merging two adjacent runs that together fit a buffer on the stack.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;

use quickxsort_core::indices;

use super::search::gallop;
use crate::scratch;

/// With the runs themselves, this fills a first-level cache.
const BYTES: usize = 16_384;

/// Few elements of more bytes fit the buffer, so they are merged through their indices.
const fn is_direct<T>() -> bool {
    size_of::<T>() <= 64 && scratch::capacity::<T>(BYTES) > 0
}

/// The most elements that [`merge`] takes.
pub(super) const fn longest<T>() -> usize {
    if is_direct::<T>() { scratch::capacity::<T>(BYTES) } else { indices::MAX_LEN }
}

/// After this many keys in a row from one run, searching for the end of the streak saves comparisons.
const STREAK: usize = 8;

/// Merges the runs `v[..mid]` and `v[mid..]`.
#[inline]
pub(super) fn merge<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    if const { is_direct::<T>() } {
        return directly(v, mid, is_less);
    }
    indices::with_arrays(v.len(), |[order]| {
        indices::identity(order);
        directly(order, mid, &mut |&a, &b| is_less(&v[usize::from(a)], &v[usize::from(b)]));
        indices::permute(v, order);
    });
}

#[inline]
fn directly<T>(v: &mut [T], mid: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    assert!(mid <= v.len());
    // SAFETY: The room is for all of `v`.
    scratch::room(v.len(), |to| unsafe { through(v, mid, to, is_less) });
}

/// Works from both ends, whose steps do not wait for each other, and gallops through streaks.
///
/// # Safety
///
/// `mid` is within `v`, and `to` has room for all of `v`, elsewhere.
#[inline(never)]
unsafe fn through<T>(
    v: &mut [T],
    mid: usize,
    to: *mut T,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let (from, len) = (v.as_mut_ptr().cast_const(), v.len());
    let (mut l, mut l_end, mut r, mut r_end) = (0, mid, mid, len);

    // SAFETY: `l..l_end` and `r..r_end` are not yet copied, and `front..back` has room for just those.
    // Only they are compared, so a copy has all writes to its element. Each step takes one of them
    // while both ranges last, whatever the answers; a batch is short enough for that. `v` owns the
    // elements until the final copy, so a panic leaves it as it was.
    unsafe {
        let (mut front, mut back) = (to, to.add(len));
        let mut take = |start: usize, count: usize| {
            front.copy_from_nonoverlapping(from.add(start), count);
            front = front.add(count);
        };
        while l < l_end && r < r_end {
            let (before, both_ends) = (l, (l_end - l).min(r_end - r) >= 2 * STREAK);
            // Each step adds one to `l + r`. A plain count would be unrolled, at twice the code.
            let stop = l + r + STREAK;
            while l + r < stop {
                let take_right = is_less(&*from.add(r), &*from.add(l));
                take(select_unpredictable(take_right, r, l), 1);
                r += usize::from(take_right);
                l += usize::from(!take_right);
                if both_ends {
                    let take_left = is_less(&*from.add(r_end - 1), &*from.add(l_end - 1));
                    back = back.sub(1);
                    let taken = select_unpredictable(take_left, l_end, r_end) - 1;
                    back.copy_from_nonoverlapping(from.add(taken), 1);
                    l_end -= usize::from(take_left);
                    r_end -= usize::from(!take_left);
                } else if l == l_end || r == r_end {
                    break;
                }
            }
            // Galloping goes on until both runs' streaks are short. Each search also tells which key
            // comes after the streak.
            let mut patience = if (l - before) % STREAK == 0 { 2 } else { 0 };
            let mut on_left = l > before;
            while patience > 0 && l < l_end && r < r_end {
                let (own, end, other) = if on_left { (l, l_end, r) } else { (r, r_end, l) };
                let streak = gallop(end - own, &mut |i| {
                    let (a, b) = select_unpredictable(on_left, (other, own + i), (own + i, other));
                    is_less(&*from.add(a), &*from.add(b)) != on_left
                });
                take(own, streak);
                take(other, 1);
                (l, r) = if on_left { (l + streak, r + 1) } else { (l + 1, r + streak) };
                patience = if streak >= STREAK / 2 { 2 } else { patience - 1 };
                on_left = !on_left;
            }
        }
        take(if l < l_end { l } else { r }, (l_end - l) + (r_end - r));
        from.cast_mut().copy_from_nonoverlapping(to, len);
    }
}
