//! Binary search, for the crates of this workspace.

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
