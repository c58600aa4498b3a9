//! A stable sort of a few elements, without the heap.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

use crate::kernels::insertion;
use crate::kernels::scratch::Values;
use crate::tuning::heap::LONGEST_WITHOUT_HEAP;
use crate::tuning::{LARGEST_INSERTED, SHORT_LEN, WITNESSES};
use crate::types::{is_integer_key, less, may_be_integer_key, to_integer};
use crate::{permutation, short};

/// Whether [`sort`] takes `len` elements with keys `K`.
#[inline(always)]
pub(super) fn takes<K>(len: usize) -> bool {
    (const { short::keeps::<K>() }) && len <= SHORT_LEN
        || const { may_be_integer_key::<K>() }
            && len <= LONGEST_WITHOUT_HEAP
            && is_integer_key::<K>()
}

/// Sorts `v` by `key`. All keys are computed once, before any element moves.
#[inline(always)]
pub(super) fn sort<T, K: Ord>(v: &mut [T], key: &mut impl FnMut(&T) -> K) {
    if const { may_be_integer_key::<K>() } && v.len() > SHORT_LEN {
        by_integers(v, key);
    } else if v.len() > 1 {
        short::sort_by_key(v, key);
    }
}

/// Integers are so cheap to compare that their descents are counted first. If nearly all keys rise, or all fall, they
/// are inserted.
#[inline(never)]
fn by_integers<T, K: Ord>(v: &mut [T], key: &mut impl FnMut(&T) -> K) {
    let mut room = [const { MaybeUninit::uninit() }; LONGEST_WITHOUT_HEAP];
    let mut keys = Values::from_fn(&mut room[..v.len()], |i| key(&v[i]));
    let keys = keys.all();
    let descents = keys.windows(2).filter(|pair| less(&pair[1], &pair[0])).count();
    if descents == 0 {
    } else if const { size_of::<T>() <= LARGEST_INSERTED }
        && !(WITNESSES..v.len() - 1).contains(&descents)
    {
        insertion::sort_in_tandem(keys, v, &mut less);
    } else {
        let key = |i: usize| to_integer(&keys[i]);
        // SAFETY: That leaves a permutation.
        unsafe {
            permutation::sort(v, &mut |_, order| permutation::integers::rank_by::<K>(order, key))
        };
    }
}
