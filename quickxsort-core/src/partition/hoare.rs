//! Hoare's partitioning in blocks (Edelkamp and Weiß, BlockQuicksort): comparisons fill lists of
//! misplaced elements without branching, and only those elements move.

use crate::moves::{cycle, swap};
use crate::prefetch::{self, Pointer};
use crate::x::Side;

/// Longer blocks mispredict less often, but leave the cache before their elements are swapped.
const BLOCK: usize = 64;

/// A block is compared and then moved, and neither pass overlaps the other's waits for memory. So each
/// element asks for one of the next block, which need not exist.
#[inline]
fn prefetch<T>(element: *const T) {
    // Selection moves few elements, and loading more of each would slow it.
    const MOST_LINES: usize = 8;
    for line in 0..size_of::<T>().div_ceil(64).min(MOST_LINES) {
        prefetch::line(element.cast::<u8>().wrapping_add(64 * line));
    }
}

/// The misplaced elements of one block, as distances from its outer end.
struct Misplaced {
    offsets: [u8; BLOCK],
    next: usize,
    end: usize,
}

impl Misplaced {
    const NONE: Self = Self { offsets: [0; BLOCK], next: 0, end: 0 };

    /// Takes those of `block`, which lies on `side`. Out of line, `pivot` is known not to alias
    /// `self`, so its key is hoisted out of the loop.
    #[inline(never)]
    fn fill<T, F>(&mut self, block: &[T], side: Side, pivot: &T, goes_left: &mut F)
    where
        F: FnMut(&T, &T) -> bool,
    {
        let mut end = 0;
        let mut note = |offset: usize, misplaced: bool| {
            self.offsets[end % BLOCK] = offset as u8;
            end += usize::from(misplaced);
        };
        if side == Side::Left {
            for (offset, x) in block.iter().enumerate() {
                prefetch((&raw const *x).wrapping_add(BLOCK));
                note(offset, !goes_left(x, pivot));
            }
        } else {
            for (offset, x) in block.iter().rev().enumerate() {
                prefetch((&raw const *x).wrapping_sub(BLOCK));
                note(offset, goes_left(x, pivot));
            }
        }
        (self.next, self.end) = (0, end);
    }

    #[inline]
    fn pending(&self) -> &[u8] {
        &self.offsets[self.next..self.end]
    }
}

#[inline]
pub(super) fn partition<T, F>(v: &mut [T], pivot: &T, pointer: Pointer, goes_left: &mut F) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    in_blocks(v, pointer, &mut |misplaced, block, side| {
        misplaced.fill(block, side, pivot, goes_left)
    })
}

/// The moves, which are most of the code, and the same for every order.
#[inline(never)]
fn in_blocks<T>(
    v: &mut [T],
    pointer: Pointer,
    fill: &mut dyn FnMut(&mut Misplaced, &[T], Side),
) -> usize {
    let (mut left, mut right) = (Misplaced::NONE, Misplaced::NONE);
    // `v[low..high]` is not yet compared; the open blocks are `v[first..low]` and `v[high..last]`.
    let (mut low, mut high) = (0, v.len());
    let (mut first, mut last) = (low, high);
    while low < high {
        if left.pending().is_empty() {
            (first, low) = (low, low + BLOCK.min((high - low).div_ceil(2).max(8)).min(high - low));
            pointer.fetch(&v[low..high.min(low + BLOCK)]);
            fill(&mut left, &v[first..low], Side::Left);
        }
        if right.pending().is_empty() {
            (last, high) = (high, high - BLOCK.min(high - low));
            pointer.fetch(&v[low.max(high.saturating_sub(BLOCK))..high]);
            fill(&mut right, &v[high..last], Side::Right);
        }
        let pairs = left.pending().len().min(right.pending().len());
        let mut indices = (left.pending().iter().zip(right.pending()))
            .flat_map(|(&l, &r)| [first + usize::from(l), last - 1 - usize::from(r)]);
        if let Some(start) = indices.next() {
            cycle(v, start, indices);
        }
        left.next += pairs;
        right.next += pairs;
    }
    // At most one block still has misplaced elements; they move to its inner end.
    for &l in left.pending().iter().rev() {
        low -= 1;
        swap(v, first + usize::from(l), low);
    }
    for &r in right.pending().iter().rev() {
        swap(v, last - 1 - usize::from(r), low);
        low += 1;
    }
    low
}
