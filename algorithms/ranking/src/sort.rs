//! Sorting the crate's own numbers.

use core::hint::select_unpredictable;

use quickxsort_core::moves::insert_last;

/// Up to this length a slice is sorted by insertion, which is the quickest on input that is nearly in order.
const LONGEST_INSERTED: usize = 32;

/// Sorts `v` by `key`. It is a plain Mergesort, which takes a fraction of a QuickXsort's time to compile.
pub(crate) fn sort_by_key<T: Copy, K: PartialOrd>(v: &mut [T], key: impl Fn(&T) -> K + Copy) {
    if v.len() <= LONGEST_INSERTED {
        return (2..=v.len())
            .for_each(|len| insert_last(&mut v[..len], &mut |a, b| key(a) < key(b)));
    }
    let mid = v.len() / 2;
    sort_by_key(&mut v[..mid], key);
    sort_by_key(&mut v[mid..], key);
    let (lifted, mut left, mut right) = (v[..mid].to_vec(), 0, mid);
    while left < mid && right < v.len() {
        let takes_right = key(&v[right]) < key(&lifted[left]);
        v[left + right - mid] = *select_unpredictable(takes_right, &v[right], &lifted[left]);
        (left, right) = (left + usize::from(!takes_right), right + usize::from(takes_right));
    }
    v[left + right - mid..right].copy_from_slice(&lifted[left..]);
}
