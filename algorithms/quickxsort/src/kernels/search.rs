//! Searches for where a test stops holding.

use core::ops::Range;

use quickxsort_core::search::bisect;

/// As [`bisect`], in about 2 lg k tests if k pass.
#[inline]
pub(crate) fn gallop(len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let Range { start, end } = bracket(len, passes);
    start + bisect(end - start, &mut |i| passes(start + i))
}

/// What is left undecided by tests at doubling distances.
#[inline]
pub(crate) fn bracket(len: usize, passes: &mut impl FnMut(usize) -> bool) -> Range<usize> {
    let (mut low, mut probe) = (0, 0);
    while probe < len && passes(probe) {
        (low, probe) = (probe + 1, 2 * probe + 1);
    }
    low..probe.min(len)
}
