//! Branchless Lomuto partitioning with a moving hole, after Orson Peters and Lukas Bergdoll.

#![allow(unsafe_code)]

use crate::hole::Hole;
use crate::prefetch::Pointer;

/// Comparisons made in a row before their elements move. That spares loop tests, and lets a costly
/// comparator's calls overlap; more would not fit the registers.
const BATCH: usize = 4;

/// Keys are asked for this many elements ahead, which covers the wait for memory.
const AHEAD: usize = 64;

// Out of line, `pivot` is known not to alias `v`, so its key is hoisted out of the loop.
#[inline(never)]
pub(super) fn partition<T, F>(v: &mut [T], pivot: &T, pointer: Pointer, goes_left: &mut F) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    let len = v.len();
    let Some(first) = v.first() else { return 0 };
    pointer.fetch(&v[..len.min(AHEAD)]);
    let first_goes_left = goes_left(first, pivot);
    let base = v.as_mut_ptr();

    // SAFETY: Before `next` moves, the hole is just before it, `v[..left]` goes left, and the rest up
    // to the hole does not; so `left` is in bounds whatever the comparator says. An element is
    // compared in its slot before it moves, and the lifted one before it was lifted, so no write
    // through a `Cell` is lost. If the comparator panics, the hole is filled.
    unsafe {
        let mut hole = Hole::new(base);
        let mut left = 0;
        let mut step = |next: *mut T, is_left: usize| {
            hole.move_to(base.add(left));
            hole.move_to(next);
            left += is_left;
        };
        let (mut next, end) = (base.add(1), base.add(len));
        for _ in 0..(len - 1) / BATCH {
            if const { Pointer::candidates::<T>() > 0 }
                && pointer.is_in::<T>()
                && next.wrapping_add(AHEAD + BATCH) <= end
            {
                pointer.fetch(&*next.add(AHEAD).cast::<[T; BATCH]>());
            }
            // Bytes would be stored one by one and loaded together, which stalls.
            let mut answers = [0; BATCH];
            for (i, answer) in answers.iter_mut().enumerate() {
                *answer = usize::from(goes_left(&*next.add(i), pivot));
            }
            for (i, answer) in answers.into_iter().enumerate() {
                step(next.add(i), answer);
            }
            next = next.add(BATCH);
        }
        while next != end {
            step(next, usize::from(goes_left(&*next, pivot)));
            next = next.add(1);
        }
        hole.move_to(base.add(left));
        left + usize::from(first_goes_left)
    }
}
