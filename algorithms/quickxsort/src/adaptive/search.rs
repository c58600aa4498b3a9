//! Searches for where a test stops holding.

use core::ops::Range;

use quickxsort_core::search::bisect;

use super::keys::Keys;

/// As [`bisect`], in about 2 lg k tests if k pass.
#[cfg_attr(optimised, inline(always))]
pub(super) fn gallop(len: usize, passes: &mut impl FnMut(usize) -> bool) -> usize {
    let Range { start, end } = bracket(len, passes);
    start + bisect(end - start, &mut |i| passes(start + i))
}

/// What is left undecided by tests at doubling distances.
#[cfg_attr(optimised, inline(always))]
fn bracket(len: usize, passes: &mut impl FnMut(usize) -> bool) -> Range<usize> {
    let (mut low, mut probe) = (0, 0);
    while probe < len && passes(probe) {
        (low, probe) = (probe + 1, 2 * probe + 1);
    }
    low..probe.min(len)
}

/// Places that rise, fall or stay. All searches of the pass compare two of these, and so share code.
#[derive(Clone, Copy)]
pub(super) struct Walk {
    first: usize,
    step: isize,
}

impl Walk {
    pub(super) fn at(first: usize) -> Self {
        Self { first, step: 0 }
    }

    pub(super) fn up(first: usize) -> Self {
        Self { first, step: 1 }
    }

    pub(super) fn down(first: usize) -> Self {
        Self { first, step: -1 }
    }

    fn place(self, steps: usize) -> usize {
        self.first.wrapping_add_signed(self.step * steps as isize)
    }

    fn after(self, steps: usize) -> Self {
        Self { first: self.place(steps), ..self }
    }

    /// For how many of `len` steps its key is less than that of `other`, by [`bisect`].
    #[inline(never)]
    pub(super) fn bisect_below(self, other: Self, keys: &mut dyn Keys, len: usize) -> usize {
        bisect(len, &mut |i| keys.is_less(self.place(i), other.place(i)))
    }

    /// The same, by [`gallop`].
    #[inline(never)]
    pub(super) fn gallop_below(self, other: Self, keys: &mut dyn Keys, len: usize) -> usize {
        let Range { start, end } =
            bracket(len, &mut |i| keys.is_less(self.place(i), other.place(i)));
        start + self.after(start).bisect_below(other.after(start), keys, end - start)
    }
}
