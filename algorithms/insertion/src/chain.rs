//! Binary insertion into a list of indices, which the other insertion-based base cases share.

use core::hint::select_unpredictable;
use core::ops::Range;

/// Where a binary search among `m` ≥ 1 elements looks first, counting from 0. Its paths differ by at
/// most one comparison, and the short ones lie on the left, where MergeInsertion's elements tend.
#[inline]
pub const fn first_probe(m: usize) -> usize {
    let power = 1 << m.ilog2();
    if m - power + 1 > power / 2 { m - power } else { power / 2 - 1 }
}

/// Indices of elements in sorted order, with room to grow.
#[derive(Debug)]
pub struct Chain<'a> {
    slots: &'a mut [u16],
    len: usize,
}

impl<'a> Chain<'a> {
    /// The chain `slots[..len]`.
    #[inline]
    pub fn new(slots: &'a mut [u16], len: usize) -> Self {
        Self { slots, len }
    }

    /// The indices, in the order of their elements.
    #[inline]
    pub fn as_slice(&self) -> &[u16] {
        &self.slots[..self.len]
    }

    /// Appends `index`.
    #[inline]
    pub fn push(&mut self, index: u16) {
        self.slots[self.len] = index;
        self.len += 1;
    }

    /// Inserts `index` by comparing `v[index]` with the chain's elements at the positions `among`, and
    /// returns its position.
    #[inline]
    pub fn insert<T, F>(
        &mut self,
        index: u16,
        among: Range<usize>,
        v: &[T],
        is_less: &mut F,
    ) -> usize
    where
        F: FnMut(&T, &T) -> bool,
    {
        let position = among.start + search(&self.slots[among], &v[usize::from(index)], v, is_less);
        self.slots.copy_within(position..self.len, position + 1);
        self.slots[position] = index;
        self.len += 1;
        position
    }
}

/// The search that [`first_probe`] describes, as a perfect tree whose first `single` leaves are one
/// gap each, and whose others are two gaps that one more comparison tells apart.
#[inline]
fn search<T, F: FnMut(&T, &T) -> bool>(chain: &[u16], x: &T, v: &[T], is_less: &mut F) -> usize {
    let gaps = chain.len() + 1;
    let leaves = 1usize << gaps.ilog2();
    let single = 2 * leaves - gaps;
    let first_gap = |leaf: usize| leaf + leaf.saturating_sub(single);
    let mut is_before = |position: usize| is_less(x, &v[usize::from(chain[position])]);

    let (mut leaf, mut step) = (0, leaves / 2);
    while step > 0 {
        leaf = select_unpredictable(is_before(first_gap(leaf + step) - 1), leaf, leaf + step);
        step /= 2;
    }
    let gap = first_gap(leaf);
    gap + usize::from(leaf >= single && !is_before(gap))
}
