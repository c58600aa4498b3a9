//! A galloping search for where a test stops holding.

use quickxsort_core::search::bisect;

/// As [`bisect`], in about 2 lg k tests if k pass. It tests at doubling distances, and bisects what that leaves open.
#[inline]
pub(crate) fn gallop(len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let (mut low, mut probe) = (0, 0);
    while probe < len && passes(probe) {
        (low, probe) = (probe + 1, 2 * probe + 1);
    }
    low + bisect(probe.min(len) - low, &mut |i| passes(low + i))
}
