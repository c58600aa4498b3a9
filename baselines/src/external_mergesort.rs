//! QuickMergesort's Mergesort with a buffer of its own, as in the paper's experiments. It has the same recursion, leaves
//! and merge steps, but copies elements where X has to swap them.
//!
//! The buffer only ever holds copies. A run that has been copied there stays whole in the slice until it is merged
//! back, and that merge restores it if the comparator panics. So the slice never loses an element or a write.

#![allow(unsafe_code)]

use std::hint::select_unpredictable;
use std::{mem, ptr, slice};

use quickxsort_core::lockstep::copying;
use quickxsort_core::lockstep::merge::Long;
use quickxsort_core::{BufferedSorter, Context, Split};
use quickxsort_mergesort::lockstep::{self, LONGEST_UNCUT, Moves, comparator, cut};

/// As an X it asks for no buffer, so it gets the whole input, and nothing is partitioned.
pub(crate) struct ExternalMergesort;

impl BufferedSorter for ExternalMergesort {
    fn buffer_len(&self, _: usize) -> usize {
        0
    }

    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>) {
        let (sorted, (v, _)) = (split.sorted(), split.into_parts());
        let mut space = Box::<[T]>::new_uninit_slice(v.len() / 2);
        let (start, len) = (space.as_mut_ptr().cast::<T>(), space.len());
        // SAFETY: The copies fill the space, which makes it a valid slice. They are neither compared nor dropped.
        let buffer = unsafe {
            start.copy_from_nonoverlapping(v.as_ptr(), len);
            slice::from_raw_parts_mut(start, len)
        };
        lockstep::sort::<Copies, T>(v, sorted, buffer, cx);
    }
}

/// It duplicates elements, and is sound only in the order in which [`lockstep::sort`] calls it.
struct Copies;

impl Moves for Copies {
    fn run<T>(from: &mut [T], to: &mut [T]) {
        drop(Pending::whole(from, to));
    }

    fn level<T>(from: &mut [T], to: &mut [T], cuts: &[usize], cx: &mut impl Context<T>) {
        let (start, end) = (cuts[0], cuts[cuts.len() - 1]);
        let restore = Pending::whole(&mut from[start..end], &mut to[start..end]);
        let Pending { from, to, .. } = restore;
        let merges = (0..cuts.len() / 2).map(|i| {
            let [start, mid, end] = [0, 1, 2].map(|j| cuts[2 * i + j] - start);
            Long { left: start..mid, right: mid..end, out: start..end }
        });
        // SAFETY: The cuts ascend, so the merges tile both slices. After a panic, the guard makes those alike.
        unsafe {
            match (merges.clone().next(), merges.len()) {
                (Some(only), 1) if end - start > LONGEST_UNCUT => {
                    let runs = slice::from_raw_parts(from, end - start);
                    copying::merge(
                        from,
                        to,
                        cut(runs, runs, only, cx).into_iter(),
                        &mut comparator(cx),
                    );
                }
                (Some(only), 1) => {
                    let mut rest = [only];
                    copying::advance(from, to, &mut rest, false, &mut comparator(cx));
                    copying::merge(from, to, rest.into_iter(), &mut comparator(cx));
                }
                _ => copying::merge(from, to, merges, &mut comparator(cx)),
            }
        }
        mem::forget(restore);
    }

    fn into_gap<T>(run: &mut [T], v: &mut [T], cx: &mut impl Context<T>) {
        let (mid, len) = (run.len(), v.len());
        let whole = Long { left: 0..mid, right: mid..len, out: 0..len };
        let pending =
            Pending { from: run.as_mut_ptr(), to: v.as_mut_ptr(), merges: [whole.clone()] };
        if len <= LONGEST_UNCUT {
            return pending.merge(cx);
        }
        let Pending { from, to, .. } = pending;
        // SAFETY: These are the two slices again, and the guard writes to neither before it is dropped.
        let merges = unsafe {
            cut(slice::from_raw_parts(from, mid), slice::from_raw_parts(to, len), whole, cx)
        };
        mem::forget(pending);
        Pending { from, to, merges }.merge(cx);
    }
}

/// Merges into `to` of a first run in `from` with a second in `to`. Dropping it moves the runs into their outputs as
/// they are, on return and on unwinding alike.
struct Pending<T, const N: usize> {
    from: *mut T,
    to: *mut T,
    merges: [Long; N],
}

impl<T> Pending<T, 1> {
    /// All of `from`, bound for `to`.
    fn whole(from: &mut [T], to: &mut [T]) -> Self {
        let len = from.len();
        let merges = [Long { left: 0..len, right: len..len, out: 0..len }];
        Self { from: from.as_mut_ptr(), to: to[..len].as_mut_ptr(), merges }
    }
}

impl<T, const N: usize> Pending<T, N> {
    /// Works from both ends for as long as both gaps are open, and then from one.
    fn merge(mut self, cx: &mut impl Context<T>) {
        let Self { from, to, .. } = self;
        // SAFETY: Each second run moves to the left, into its own output. No comparison comes before all are there.
        // The last steps are taken only while both runs have an element, and so while the gap before the second is open.
        unsafe {
            for merge in &mut self.merges {
                place_second_run(to, merge, merge.left.len() / 2);
            }
            copying::advance(from, to, &mut self.merges, true, &mut comparator(cx));
            for merge in &mut self.merges {
                place_second_run(to, merge, merge.left.len());
                let Long { left, right, out } = merge;
                while left.start < left.end && right.start < right.end {
                    let heads = [to.add(right.start), from.add(left.start)];
                    let take_right = cx.is_less(&*heads[0], &*heads[1]);
                    to.add(out.start).copy_from_nonoverlapping(
                        select_unpredictable(take_right, heads[0], heads[1]),
                        1,
                    );
                    right.start += usize::from(take_right);
                    left.start += usize::from(!take_right);
                    out.start += 1;
                }
            }
        }
    }
}

impl<T, const N: usize> Drop for Pending<T, N> {
    fn drop(&mut self) {
        for merge in &mut self.merges {
            // SAFETY: The output is as long as both runs, and holds no element but those of the second.
            unsafe {
                place_second_run(self.to, merge, merge.left.len());
                self.to
                    .add(merge.out.start)
                    .copy_from_nonoverlapping(self.from.add(merge.left.start), merge.left.len());
            }
        }
    }
}

/// Moves the second run of `merge` so that a `gap` of its output lies before it.
///
/// # Safety
///
/// The run lies in `to`. So do its new places, which hold no other element.
unsafe fn place_second_run<T>(to: *mut T, Long { right, out, .. }: &mut Long, gap: usize) {
    let (start, len) = (out.start + gap, right.len());
    // SAFETY: By the contract; `copy` allows overlap.
    unsafe { ptr::copy(to.add(right.start), to.add(start), len) };
    *right = start..start + len;
}
