//! The steps of merges that copy their output, from both ends.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;
use core::ops::Range;

use super::marks::Marks;
use crate::conditional::{as_number, copy_either};
use crate::types::is_integer;

/// The ends that are worked on in turn. They fill the wait for a cheap comparison, and more do not fit the registers.
pub(super) const ENDS: usize = 4;

/// Where a merge stands. Each array has the front first, and then the back.
pub(super) struct Cursor<T> {
    /// What is left of each run, in units from that run's base.
    left: [usize; 2],
    right: [usize; 2],
    /// The output's place, less the sum of the runs' places. It never changes.
    out: [*mut T; 2],
}

impl<T> Cursor<T> {
    /// Places count elements if an instruction can scale an index by their size, and otherwise bytes.
    const UNIT: usize = if matches!(size_of::<T>(), 2 | 4 | 8) { size_of::<T>() } else { 1 };
    const STRIDE: usize = if size_of::<T>() == 0 { 1 } else { size_of::<T>() / Self::UNIT };

    /// A merge whose least elements go up from `front`, and whose greatest go down from `back`.
    #[inline]
    pub(super) fn new(left: Range<usize>, right: Range<usize>, [front, back]: [*mut T; 2]) -> Self {
        let out =
            [front.wrapping_sub(left.start + right.start), back.wrapping_sub(left.end + right.end)];
        let in_units = |run: Range<usize>| [run.start * Self::STRIDE, run.end * Self::STRIDE];
        Self { left: in_units(left), right: in_units(right), out }
    }

    /// What is left of the runs, in elements.
    #[inline]
    pub(super) fn runs(&self) -> [Range<usize>; 2] {
        [self.left, self.right].map(|[start, end]| start / Self::STRIDE..end / Self::STRIDE)
    }

    /// The place for the next element from an `end`.
    #[inline]
    fn place(&self, end: usize) -> *mut T {
        self.out[end]
            .wrapping_byte_add((self.left[end] + self.right[end]) * Self::UNIT)
            .wrapping_sub(end)
    }

    #[inline]
    fn is_open(&self) -> bool {
        (self.left[0] < self.left[1]) & (self.right[0] < self.right[1])
    }

    /// So many steps from each end cannot pass the end of a run, whatever the comparator says.
    #[inline]
    fn sure_steps(&self) -> usize {
        (self.left[1] - self.left[0]).min(self.right[1] - self.right[0]) / (2 * Self::STRIDE)
    }

    /// Copies the least element to `to`, or the greatest if `END` is 1.
    ///
    /// # Safety
    ///
    /// Both runs have an element, counting from their `bases`. `to` is valid for writes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) unsafe fn step<const END: usize>(
        &mut self,
        bases: [*mut T; 2],
        to: *mut T,
        is_less: &mut impl FnMut(&T, &T) -> bool,
    ) {
        // SAFETY: By the contract.
        let is_inverted = unsafe {
            let left = bases[0].byte_add(self.left[END] * Self::UNIT).sub(END);
            let right = bases[1].byte_add(self.right[END] * Self::UNIT).sub(END);
            let is_inverted = is_less(&*right, &*left);
            let (if_so, if_not) = if END == 0 { (right, left) } else { (left, right) };
            copy_either(is_inverted, if_so, if_not, to);
            is_inverted
        };
        // After a comparison of integers, each of these sums is one addition with carry.
        let (so, not) = match is_integer::<T>() {
            true => (usize::from(is_inverted), usize::from(!is_inverted)),
            false => (as_number(is_inverted), 1 - as_number(is_inverted)),
        };
        if END == 0 {
            self.right[0] += so * Self::STRIDE;
            self.left[0] += not * Self::STRIDE;
        } else {
            self.left[1] -= so * Self::STRIDE;
            self.right[1] -= not * Self::STRIDE;
        }
    }

    /// Takes a step into the merge's own output, and returns whether both runs still have an element.
    ///
    /// # Safety
    ///
    /// Both have one now, counting from `base`, and the output has room.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn last_step<const END: usize>(
        &mut self,
        base: *mut T,
        is_less: &mut impl FnMut(&T, &T) -> bool,
    ) -> bool {
        // SAFETY: By the contract.
        unsafe { self.step::<END>([base; 2], self.place(END), is_less) };
        self.is_open()
    }
}

/// Takes steps that need no test in each two of `cursors`, but at most `most` from each end.
///
/// # Safety
///
/// The runs hold elements, counting from their `bases`. Each output has room for those steps, or for its runs.
#[inline(never)]
pub(super) unsafe fn sure_steps<T, F>(
    bases: [*mut T; 2],
    cursors: &mut [Cursor<T>],
    most: usize,
    is_less: &mut F,
) where
    F: FnMut(&T, &T) -> bool,
{
    for [first, second] in cursors.as_chunks_mut::<2>().0 {
        // Local copies stay in registers.
        let (mut a, mut b, mut allowed) = (Cursor { ..*first }, Cursor { ..*second }, most);
        let mut steps = allowed.min(a.sure_steps().min(b.sure_steps()));
        loop {
            let places = [a.place(0), b.place(0), a.place(1), b.place(1)];
            for i in 0..steps {
                // SAFETY: By the contract, and since the steps are sure.
                unsafe {
                    a.step::<0>(bases, places[0].add(i), is_less);
                    b.step::<0>(bases, places[1].add(i), is_less);
                    a.step::<1>(bases, places[2].sub(i), is_less);
                    b.step::<1>(bases, places[3].sub(i), is_less);
                }
            }
            allowed -= steps;
            steps = allowed.min(a.sure_steps().min(b.sure_steps()));
            // A few steps do not repay the mispredicted end of their loop.
            if steps < ENDS {
                break;
            }
        }
        (first.left, first.right, second.left, second.right) = (a.left, a.right, b.left, b.right);
    }
}

/// Finishes the merges.
///
/// # Safety
///
/// They are at most [`MOST`](super::MOST). The runs hold elements, counting from `base`. Each output has room for
/// just what is left of its runs.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) unsafe fn last_steps<T, F>(base: *mut T, cursors: &mut [Cursor<T>], is_less: &mut F)
where
    F: FnMut(&T, &T) -> bool,
{
    let mut open = Marks::new(cursors, Cursor::is_open);
    // SAFETY: By the contract, and since only open merges are marked. After the loop, at most one run of each merge
    // has elements.
    unsafe {
        while open.serve(cursors, |cursor| cursor.last_step::<0>(base, is_less))
            && open.serve(cursors, |cursor| cursor.last_step::<1>(base, is_less))
        {}
        for cursor in cursors {
            let [left, right] = cursor.runs();
            let (len, to) = ((left.end - left.start) + (right.end - right.start), cursor.place(0));
            let rest = base.add(select_unpredictable(left.is_empty(), right.start, left.start));
            match len {
                0 => {}
                // On random runs the rest is nearly always so short. Copying some of it twice spares a branch.
                1..=4 => {
                    for i in [0, (len - 1) / 2, len / 2, len - 1] {
                        to.add(i).copy_from_nonoverlapping(rest.add(i), 1);
                    }
                }
                _ => to.copy_from_nonoverlapping(rest, len),
            }
        }
    }
}
