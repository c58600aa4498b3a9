//! Two merges at once, each from both ends.
//!
//! The plain merge swaps the lesser of two heads with the element where the output goes, takes its two ends in
//! turn, and stops when a run is used up. This one makes the same comparisons, and departs from it for speed:
//!
//! - While every run has 2k elements left, k steps from each end need no test for that.
//! - A swap is slower than a copy, so the output is copied to the stack. Afterwards the buffer elements move to the
//!   places that the runs have left, and the output to theirs.
//! - Short merges mostly consist of last steps, whose number cannot be predicted. Many merges take those in turn.
//!
//! No element is overwritten while comparisons are being made, so a panic loses none. No element is compared after
//! it has been copied, so its copy has every write that was made through a `Cell`.

#![allow(unsafe_code)]

use core::mem::MaybeUninit;
use core::ops::Range;
use core::slice;

use super::MOST;
use super::cursor::{Cursor, ENDS, last_steps, sure_steps};
use super::scratch::{Scratch, capacity};
use crate::prefetch::Pointer;

/// Merges the runs `from[cuts[0]..cuts[1]]` and `from[cuts[1]..cuts[2]]` into the same places of `to`, then the
/// next two, and so on. The elements that were there end up in `from`.
///
/// # Panics
///
/// If the cuts descend or are out of bounds, or if there are no elements, more than the [`capacity`], or more than
/// [`MOST`] merges.
#[inline(never)]
pub fn short<T, F>(from: &mut [T], to: &mut [T], cuts: &[usize], is_less: &mut F)
where
    F: FnMut(&T, &T) -> bool,
{
    let span = cuts[0]..cuts[cuts.len() / 2 * 2];
    let (len, to) = (from[span.clone()].len(), to[span.clone()].as_mut_ptr());
    assert!((1..=capacity::<T>()).contains(&len));
    let mut scratch = MaybeUninit::<Scratch>::uninit();
    let (from, output) = (from.as_mut_ptr(), scratch.as_mut_ptr().cast::<T>());
    let cursors = &mut [const { MaybeUninit::uninit() }; MOST][..cuts.len() / 2];
    for (i, cursor) in cursors.iter_mut().enumerate() {
        let [start, mid, end] = [cuts[2 * i], cuts[2 * i + 1], cuts[2 * i + 2]];
        assert!(start <= mid && mid <= end && end <= span.end);
        let out = [start, end].map(|place| output.wrapping_add(place - span.start));
        cursor.write(Cursor::new(start..mid, mid..end, out));
    }
    // SAFETY: The cuts ascend, so the runs tile the span of `from`, and the outputs tile as much of the scratch.
    // Each merge copies each of its elements. The last two copies complete the exchange, and cannot panic.
    unsafe {
        let cursors = slice::from_raw_parts_mut(cursors.as_mut_ptr().cast(), cursors.len());
        sure_steps([from; 2], cursors, usize::MAX, is_less);
        last_steps(from, cursors, is_less);
        from.add(span.start).copy_from_nonoverlapping(to, len);
        to.copy_from_nonoverlapping(output, len);
    }
}

/// What is left of a long merge.
#[derive(Clone, Debug)]
pub struct Long {
    /// The places of its first run.
    pub left: Range<usize>,
    /// Those of its second.
    pub right: Range<usize>,
    /// Those of its output.
    pub out: Range<usize>,
}

/// Advances both merges into `to`, until one is about to use up a run or to close a gap. Their first runs lie in
/// `from`. So do the second, unless `in_place`: then each lies in `to`, between two gaps within its own output.
/// Keys are loaded ahead by `pointer`.
///
/// # Panics
///
/// If a range is out of bounds, if an output is not as long as its runs, or if the merges overlap.
#[inline(never)]
pub fn long<T, F>(
    from: &mut [T],
    to: &mut [T],
    pair: &mut [Long; 2],
    in_place: bool,
    pointer: Pointer,
    is_less: &mut F,
) where
    F: FnMut(&T, &T) -> bool,
{
    check(pair, from.len(), to.len(), in_place);
    let mut scratch = MaybeUninit::<Scratch>::uninit();
    let (from, to, output) = (from.as_mut_ptr(), to.as_mut_ptr(), scratch.as_mut_ptr().cast::<T>());
    let bases = [from, if in_place { to } else { from }];
    loop {
        let steps = pair.iter().fold(capacity::<T>() / ENDS, |steps, Long { left, right, out }| {
            let gap =
                if in_place { (right.start - out.start).min(out.end - right.end) } else { steps };
            steps.min(gap).min(left.len().min(right.len()) / 2)
        });
        if steps < ENDS {
            return;
        }
        // SAFETY: Each end has room for its steps in the scratch. It also has that many places in `to` which hold
        // no element of a run. It has taken as many from the runs, so each element is overwritten only after it has
        // been copied elsewhere. Nothing can panic among those copies.
        unsafe {
            let area = |end: usize| output.add(end * steps);
            let mut cursors = [0, 1].map(|i| {
                Cursor::new(
                    pair[i].left.clone(),
                    pair[i].right.clone(),
                    [area(2 * i), area(2 * i + 2)],
                )
            });
            sure_steps(bases, &mut cursors, steps, is_less);
            for (i, (old, cursor)) in pair.iter_mut().zip(cursors).enumerate() {
                let ([left, right], out) =
                    (cursor.runs(), old.out.start + steps..old.out.end - steps);
                let front = (old.left.start..left.start, old.right.start, old.out.start);
                let back = (left.end..old.left.end, right.end, out.end);
                for (end, (left, right, out)) in [front, back].into_iter().enumerate() {
                    let (places, taken) = (to.add(out), left.len());
                    bases[0].add(left.start).copy_from_nonoverlapping(places, taken);
                    bases[1].add(right).copy_from_nonoverlapping(places.add(taken), steps - taken);
                    places.copy_from_nonoverlapping(area(2 * i + end), steps);
                }
                // As many keys as were taken have come within reach of the next steps.
                for (base, old, new) in
                    [(bases[0], &old.left, &left), (bases[1], &old.right, &right)]
                {
                    if pointer.is_in::<T>() && new.len() >= steps {
                        let run = slice::from_raw_parts(base.add(new.start), new.len());
                        pointer.fetch(&run[steps - (new.start - old.start)..steps]);
                        pointer.fetch(&run[run.len() - steps..][..old.end - new.end]);
                    }
                }
                *old = Long { left, right, out };
            }
        }
    }
}

/// What [`long`] demands of its merges.
#[inline]
fn check(pair: &[Long; 2], from_len: usize, to_len: usize, in_place: bool) {
    let [a, b] = pair;
    let are_apart = |ranges: &[&Range<usize>], len: usize| {
        ranges.iter().enumerate().all(|(i, x)| {
            x.start <= x.end
                && x.end <= len
                && ranges[..i].iter().all(|y| x.end <= y.start || y.end <= x.start)
        })
    };
    let runs = [&a.left, &b.left, &a.right, &b.right];
    assert!(
        are_apart(&[&a.out, &b.out], to_len)
            && are_apart(&runs[..if in_place { 2 } else { 4 }], from_len)
    );
    for Long { left, right, out } in pair {
        assert!(left.len() + right.len() == out.len());
        assert!(!in_place || [out.start, right.start, right.end, out.end].is_sorted());
    }
}
