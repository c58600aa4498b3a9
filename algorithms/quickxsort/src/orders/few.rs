//! A few small elements with small keys, on which setting up a leaf would cost more than sorting it. Each
//! element's place is the number of keys that come before its own.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;

pub(super) const LONGEST: usize = 16;

/// Sorts up to [`LONGEST`] elements, computing each key once. The keys are not dropped.
#[inline(never)]
pub(super) fn sort<T, K: Ord>(v: &mut [T], key: &mut impl FnMut(&T) -> K) {
    let (mut keys, len) = ([const { MaybeUninit::uninit() }; LONGEST], v.len());
    assert!(len <= LONGEST && !core::mem::needs_drop::<K>());
    for (slot, element) in keys.iter_mut().zip(&*v) {
        slot.write(key(element));
    }
    let (mut sorted, mut places) = (MaybeUninit::<[T; LONGEST]>::uninit(), [0; LONGEST]);
    let (home, sorted) = (v.as_mut_ptr(), sorted.as_mut_ptr().cast::<T>());
    // SAFETY: `len` keys have been written. The places are a permutation, so each element is copied out
    // once, and back; nothing can panic meanwhile.
    unsafe {
        if rank(core::slice::from_raw_parts(keys.as_ptr().cast::<K>(), len), &mut places) {
            for (i, &place) in places[..len].iter().enumerate() {
                sorted.add(place).copy_from_nonoverlapping(home.add(i), 1);
            }
            home.copy_from_nonoverlapping(sorted, len);
        }
    }
}

/// Finds the place of each key, equal ones in their order. Returns whether those are a permutation, as
/// they are unless the order is inconsistent.
#[inline(never)]
fn rank<K: Ord>(keys: &[K], places: &mut [usize; LONGEST]) -> bool {
    let (mut taken, is_word) = (0u64, super::words::is_word::<K>());
    for (i, key) in keys.iter().enumerate() {
        let mut place = 0;
        for other in keys {
            // No key is compared with itself, unless it is a word.
            let is_other = is_word || !core::ptr::eq(other, key);
            place += usize::from(is_other && super::keys::less(other, key));
        }
        // Equal keys have one count, and take the free places from there on.
        place += (taken >> place).trailing_ones() as usize;
        (places[i], taken) = (place, taken | 1 << place);
    }
    taken == (1 << keys.len()) - 1
}
