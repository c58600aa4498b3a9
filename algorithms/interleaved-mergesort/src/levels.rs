//! Bottom-up Mergesort between a slice and scratch space on the stack.
//!
//! At each level the slice is cut into 2ᵏ runs whose lengths differ by at most one, the longer ones
//! first. Merging run i with run i + 2ᵏ⁻¹ keeps that shape, so a level's loops all take the same
//! number of steps, and the branch predictor learns them.

#![allow(unsafe_code)]

use core::mem::{self, MaybeUninit};
use core::slice;

use quickxsort_core::types::is_frozen;

use crate::merge::{LONGEST_UNFROZEN, Merge};
use crate::network::{self, LONGEST_PIECE};

/// Where the elements are. Dropping it brings them home, on return and on unwinding alike.
struct Owner<T> {
    at: *mut T,
    home: *mut T,
    len: usize,
}

impl<T> Drop for Owner<T> {
    fn drop(&mut self) {
        if self.at != self.home {
            // SAFETY: `at` is then the scratch space, and holds all `len` elements.
            unsafe { self.home.copy_from_nonoverlapping(self.at, self.len) };
        }
    }
}

/// Sorts up to `CAPACITY` elements, of which the first `sorted` are in order. Whatever `is_less` says,
/// and if it panics, `v` keeps each element once.
#[inline(never)]
pub(crate) fn sort<T, const CAPACITY: usize>(
    v: &mut [T],
    sorted: usize,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let len = v.len();
    assert!(len <= CAPACITY && (len <= LONGEST_UNFROZEN || is_frozen::<T>()));
    let levels = (len.max(LONGEST_PIECE) - 1).ilog2() + 1 - LONGEST_PIECE.ilog2();
    let (short, longer) = (len >> levels, len % (1 << levels));
    let home = v.as_mut_ptr();
    let mut start = 0;
    for piece in 0..1 << levels {
        let end = start + short + usize::from(piece < longer);
        if end > sorted {
            // SAFETY: The pieces tile `v`.
            network::sort(
                unsafe { slice::from_raw_parts_mut(home.add(start), end - start) },
                is_less,
            );
        }
        start = end;
    }

    let mut scratch = MaybeUninit::<[T; CAPACITY]>::uninit();
    let mut spare = scratch.as_mut_ptr().cast::<T>();
    let mut owner = Owner { at: home, home, len };
    for level in (0..levels).rev() {
        // SAFETY: `owner.at` and `spare` are `v` and the scratch space, in either order, and `len`
        // fits both. A level compares and writes to elements only at `owner.at`, which keeps owning
        // them if it panics or fails. With any level at all, no run is empty.
        if !unsafe { merge_level(owner.at, spare, len, level, is_less) } {
            return;
        }
        mem::swap(&mut owner.at, &mut spare);
    }
}

/// Merges 2^(`level` + 1) runs at `from` into half as many at `to`. Returns false if the order
/// proves inconsistent, and `to` then holds nothing of use.
///
/// # Safety
///
/// `from` has `len` elements, at least one for each run; `to` has room for them, elsewhere. Unless
/// `T` is frozen, `len` is at most [`LONGEST_UNFROZEN`].
#[cfg_attr(not(debug_assertions), inline(always))]
unsafe fn merge_level<T>(
    from: *const T,
    to: *mut T,
    len: usize,
    level: u32,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) -> bool {
    let merges = 1 << level;
    let (short, longer) = (len >> (level + 1), len % (2 * merges));
    let middle = merges * short + longer.min(merges);
    let (mut left, mut right) = (0..0, middle..middle);
    let mut next_merge = |i: usize| {
        left = left.end..left.end + short + usize::from(i < longer);
        right = right.end..right.end + short + usize::from(i + merges < longer);
        let out = left.start + (right.start - middle);
        // SAFETY: The runs tile `0..len`, and so do the outputs.
        unsafe { Merge::new(from, left.clone(), right.clone(), to.add(out)) }
    };

    // A merge has `len >> level` elements or one more: at most one more step at each end.
    let steps = ((len >> level) - 1) / 2;
    // SAFETY: `steps` is within both ends' limits in every merge, and `finish` is told of them.
    unsafe {
        if merges == 1 {
            let mut only = next_merge(0);
            for _ in 0..steps {
                only.front(is_less);
                only.back(is_less);
            }
            return only.finish(steps, is_less);
        }
        for pair in 0..merges / 2 {
            let (mut a, mut b) = (next_merge(2 * pair), next_merge(2 * pair + 1));
            for _ in 0..steps {
                a.front(is_less);
                b.front(is_less);
                a.back(is_less);
                b.back(is_less);
            }
            if !(a.finish(steps, is_less) && b.finish(steps, is_less)) {
                return false;
            }
        }
    }
    true
}
