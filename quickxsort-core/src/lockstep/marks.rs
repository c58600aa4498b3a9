//! Whether a merge or a search takes another step cannot be predicted. So those that do are first marked, without a
//! branch, and then the marked ones are served.

use super::MOST;

/// A bit for each of up to [`MOST`] entries. The unsafe code beside this file relies on it to serve just those that
/// are marked.
pub(super) struct Marks(u32);

const _: () = assert!(MOST <= u32::BITS as usize);

impl Marks {
    /// Marks those of `entries` that are wanted.
    #[inline]
    pub(super) fn new<E>(entries: &[E], is_wanted: impl Fn(&E) -> bool) -> Self {
        Self(entries.iter().rev().fold(0, |bits, entry| 2 * bits + u32::from(is_wanted(entry))))
    }

    /// Calls `step` on each marked entry, which stays marked if that returns true. Returns whether any does.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn serve<E>(
        &mut self,
        entries: &mut [E],
        mut step: impl FnMut(&mut E) -> bool,
    ) -> bool {
        let mut rest = core::mem::take(&mut self.0);
        while rest != 0 {
            let i = rest.trailing_zeros();
            self.0 |= u32::from(step(&mut entries[i as usize])) << i;
            rest &= rest - 1;
        }
        self.0 != 0
    }
}
