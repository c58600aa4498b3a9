//! Searches in a sorted run, for the crates of this workspace.

use core::hint::select_unpredictable;

/// How many of `0..len` pass, if those come first. It takes ⌈lg(`len` + 1)⌉ tests at most, where
/// `partition_point` may take one more.
#[inline]
pub fn bisect(len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, len);
    while low < high {
        let mid = low + (high - low) / 2;
        (low, high) = select_unpredictable(passes(mid), (mid + 1, high), (low, mid));
    }
    low
}

/// One step of Hwang and Lin's merge (1972): as [`bisect`], for the first of `short` keys that are merged into `len`.
/// It strides along the long run, and then bisects its last stride. For m and n keys, all steps together take at most
/// m (lg(n / m) + 2) tests.
#[inline]
pub fn hwang_lin(short: usize, len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let (stride, mut start) = (1 << (len / short).max(1).ilog2(), 0);
    while start + stride <= len && passes(start + stride - 1) {
        start += stride;
    }
    start + bisect((len - start).min(stride - 1), &mut |i| passes(start + i))
}
