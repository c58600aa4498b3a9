//! Searches for where a test stops holding.

use core::hint::select_unpredictable;

/// How many of `0..len` pass, in about lg `len` tests.
#[inline(always)]
pub(super) fn bisect(len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, len);
    while low < high {
        let mid = low + (high - low) / 2;
        (low, high) = select_unpredictable(passes(mid), (mid + 1, high), (low, mid));
    }
    low
}

/// The same, in about 2 lg k tests if k pass.
#[inline(always)]
pub(super) fn gallop(len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut probe) = (0, 0);
    while probe < len && passes(probe) {
        (low, probe) = (probe + 1, 2 * probe + 1);
    }
    low + bisect(probe.min(len) - low, &mut |i| passes(low + i))
}
