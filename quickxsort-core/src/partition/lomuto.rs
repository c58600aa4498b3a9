//! Branchless Lomuto partitioning with a moving hole, after Orson Peters and Lukas Bergdoll.

#![allow(unsafe_code)]

use core::mem::ManuallyDrop;
use core::ptr;

const BATCH: usize = crate::knob(option_env!("BATCH"), 4);

/// An element lifted out of the slice, and the one slot that holds no element. Dropping it fills
/// the slot, on return and on unwinding alike.
struct Hole<T> {
    lifted: ManuallyDrop<T>,
    at: *mut T,
}

impl<T> Drop for Hole<T> {
    fn drop(&mut self) {
        // SAFETY: `at` is a slot of the slice whose element lives elsewhere.
        unsafe { ptr::copy_nonoverlapping(&*self.lifted, self.at, 1) };
    }
}

// Out of line, `pivot` is known not to alias `v`, so its key is hoisted out of the loop.
#[inline(never)]
pub(super) fn partition<T, F>(v: &mut [T], pivot: &T, goes_left: &mut F) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    let len = v.len();
    let Some(first) = v.first() else { return 0 };
    let first_goes_left = goes_left(first, pivot);
    let base = v.as_mut_ptr();

    // SAFETY: Before step `i`, the hole is at `i - 1`, `v[..left]` goes left and `v[left..i - 1]`
    // does not; `left < i < len` whatever the comparator says. An element is compared in its slot
    // before it moves, and the lifted one before it was lifted, so no write through a `Cell` is
    // lost. Whenever the comparator runs, `hole` names the one vacant slot.
    unsafe {
        let mut hole = Hole { lifted: ManuallyDrop::new(base.read()), at: base };
        let mut left = 0;
        let mut step = |hole: &mut Hole<T>, next: *mut T, is_left: bool| {
            ptr::copy(base.add(left), next.sub(1), 1);
            ptr::copy_nonoverlapping(next, base.add(left), 1);
            hole.at = next;
            left += usize::from(is_left);
        };
        let (mut next, end) = (base.add(1), base.add(len));
        for _ in 0..(len - 1) / BATCH {
            let mut answers = [false; BATCH];
            for (i, answer) in answers.iter_mut().enumerate() {
                *answer = goes_left(&*next.add(i), pivot);
            }
            for (i, answer) in answers.into_iter().enumerate() {
                step(&mut hole, next.add(i), answer);
            }
            next = next.add(BATCH);
        }
        while next != end {
            step(&mut hole, next, goes_left(&*next, pivot));
            next = next.add(1);
        }
        ptr::copy(base.add(left), hole.at, 1);
        hole.at = base.add(left);
        left + usize::from(first_goes_left)
    }
}
