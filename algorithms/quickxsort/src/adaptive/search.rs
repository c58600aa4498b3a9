//! Searches for where a test stops holding. They take it as a dynamic call, so that one copy of their
//! code serves every sort.

use core::hint::select_unpredictable;

/// How many of `0..len` pass, in about lg `len` tests.
pub(super) fn bisect(len: usize, passes: &mut dyn FnMut(usize) -> bool) -> usize {
    between(0, len, passes)
}

/// The same, in about 2 lg k tests if k pass.
pub(super) fn gallop(len: usize, passes: &mut dyn FnMut(usize) -> bool) -> usize {
    let (mut low, mut probe) = (0, 0);
    while probe < len && passes(probe) {
        (low, probe) = (probe + 1, 2 * probe + 1);
    }
    between(low, probe.min(len), passes)
}

#[inline(always)]
fn between(mut low: usize, mut high: usize, passes: &mut dyn FnMut(usize) -> bool) -> usize {
    while low < high {
        let mid = low + (high - low) / 2;
        (low, high) = select_unpredictable(passes(mid), (mid + 1, high), (low, mid));
    }
    low
}
