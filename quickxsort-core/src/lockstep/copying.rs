//! The merges of `merge.rs` for a buffer that holds no elements, so that nothing has to be swapped out of it.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::slice;

use super::MOST;
use super::cursor::{Cursor, last_steps, sure_steps};
use super::merge::Long;

/// Merges runs of `from`, and copies the results to `to`. It only reads the runs, so a panic leaves them whole.
///
/// # Safety
///
/// The runs hold elements. Each output is as long as its runs, is valid for writes, and overlaps nothing else.
///
/// # Panics
///
/// If there are more than [`MOST`] merges.
pub unsafe fn merge<T>(
    from: *mut T,
    to: *mut T,
    merges: impl Iterator<Item = Long>,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let (mut cursors, mut count) = ([const { MaybeUninit::uninit() }; MOST], 0);
    for Long { left, right, out } in merges {
        cursors[count].write(Cursor::new(
            left,
            right,
            [out.start, out.end].map(|place| to.wrapping_add(place)),
        ));
        count += 1;
    }
    // SAFETY: The first `count` cursors are written, and the contract gives each of them its runs and its room.
    unsafe {
        let cursors = slice::from_raw_parts_mut(cursors.as_mut_ptr().cast(), count);
        sure_steps([from; 2], cursors, usize::MAX, is_less);
        last_steps(from, cursors, is_less);
    }
}

/// Advances long merges into `to` from both ends, until one is about to use up a run or to close a gap. Their first
/// runs lie in `from`. So do the second, unless `in_place`: then each lies in `to`, between two gaps within its own
/// output. After a panic too, the runs that `merges` are left with are whole.
///
/// # Safety
///
/// As for [`merge`], except that with `in_place` each output contains its second run.
pub unsafe fn advance<T, const N: usize>(
    from: *mut T,
    to: *mut T,
    merges: &mut [Long; N],
    in_place: bool,
    is_less: &mut impl FnMut(&T, &T) -> bool,
) {
    let bases = [from, if in_place { to } else { from }];
    let sure = |Long { left, right, out }: &Long| {
        let gap =
            if in_place { (right.start - out.start).min(out.end - right.end) } else { usize::MAX };
        gap.min(left.len().min(right.len()) / 2)
    };
    while let Some(steps @ 1..) = merges.iter().map(sure).min() {
        let mut cursors = merges.each_ref().map(|Long { left, right, out }| {
            let ends = [out.start, out.end].map(|place| to.wrapping_add(place));
            (Cursor::new(left.clone(), right.clone(), ends), ends)
        });
        for i in 0..steps {
            for (cursor, [front, back]) in &mut cursors {
                // SAFETY: So many steps use up no run, and write only to places that held no element before them.
                unsafe {
                    cursor.step::<0>(bases, front.add(i), is_less);
                    cursor.step::<1>(bases, back.sub(i + 1), is_less);
                }
            }
        }
        for (merge, (cursor, _)) in merges.iter_mut().zip(cursors) {
            let [left, right] = cursor.runs();
            *merge = Long { left, right, out: merge.out.start + steps..merge.out.end - steps };
        }
    }
}
