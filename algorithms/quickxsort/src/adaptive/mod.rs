//! Using the order that the input has: keep what is in order, set the rest aside, sort that afresh,
//! and merge.
//!
//! One pass moves runs to the front, where they are merged in Powersort's order (Munro and Wild,
//! 2018). A run goes on past a few keys that are out of place. Where there is no run, probes tell
//! whether a stretch is close enough to sorted to make runs of it block by block. All else gathers
//! behind the runs, and becomes the last of them. On random input that is everything.

mod buffered;
pub(crate) mod merge;
mod powersort;
mod probe;
mod runs;
mod search;
mod tuning;

use quickxsort_core::moves::{rotate, shift_left};

use powersort::Runs;
use runs::Run;
pub(crate) use tuning::Tuning;

/// A way to sort that ignores the input's order.
pub(crate) trait Sorter<T>: Sized {
    /// Whether comparisons are a single instruction that nobody can count.
    const PRIMITIVE: bool = false;

    fn is_less(&mut self, a: &T, b: &T) -> bool;
    fn tuning(&self, n: usize) -> Tuning;
    fn afresh(&mut self, v: &mut [T]);

    /// Merges the runs `v[..mid]` and `v[mid..]`, and returns how many elements that displaced.
    #[inline]
    fn merge(&mut self, v: &mut [T], mid: usize) -> usize {
        merge::merge(v, mid, self)
    }

    /// The same, for runs that together fit a buffer of 16 KiB, or whose indices do.
    #[inline]
    fn merge_piece(&mut self, v: &mut [T], mid: usize) {
        merge::piece(v, mid, &mut |a, b| self.is_less(a, b));
    }
}

/// A shorter run turns up by chance, and saves less than the merge costs.
const SHORTEST_RUN: usize = 8;

/// Up to this length, sorting afresh takes at most 4n comparisons.
pub(crate) const LONGEST_AFRESH: usize = 20;

/// Sorts `v`.
#[inline]
pub(crate) fn sort<T, S: Sorter<T>>(v: &mut [T], sorter: &mut S) {
    if v.len() < 2 || size_of::<T>() == 0 {
        return;
    }
    if S::PRIMITIVE && v.len() <= LONGEST_AFRESH {
        return sorter.afresh(v);
    }
    let first = Run::at_start(v, S::PRIMITIVE, &mut |a, b| sorter.is_less(a, b));
    if first.len == v.len() {
        first.make_ascend(v);
    } else if v.len() <= LONGEST_AFRESH && first.len < SHORTEST_RUN
        || v.len() < sorter.tuning(v.len()).shortest_input
    {
        sorter.afresh(v);
    } else {
        keep_and_merge(v, first, sorter);
    }
}

/// Sorts the primitives `v` if they are one run, and says whether.
#[inline]
pub(crate) fn sort_one_run<T>(v: &mut [T], is_less: &mut impl FnMut(&T, &T) -> bool) -> bool {
    let run = Run::at_start(v, true, is_less);
    if run.len == v.len() {
        run.make_ascend(v);
    }
    run.len == v.len()
}

/// The state of the pass: `v[..end]` is runs, `v[end..next]` is set aside, and the rest is unseen.
struct Pass<'a, T> {
    v: &'a mut [T],
    end: usize,
    next: usize,
}

impl<T> Pass<'_, T> {
    /// Moves the next `len` elements to the end of the runs.
    #[inline(never)]
    fn keep(&mut self, len: usize) {
        let (gap, v) = (self.next - self.end, &mut self.v[self.end..self.next + len]);
        // Swaps move a block as long as the gap, and a short one is quicker to lift out.
        if gap * size_of::<T>() <= 256 && gap < len { rotate(v, gap) } else { shift_left(v, len) }
        self.end += len;
        self.next += len;
    }
}

#[inline(never)]
fn keep_and_merge<T, S: Sorter<T>>(v: &mut [T], first: Run, sorter: &mut S) {
    let (n, tuning) = (v.len(), sorter.tuning(v.len()));
    let (mut pass, mut runs) = (Pass { v, end: 0, next: 0 }, Runs::new(n));
    // Up to here the probes have found order; and this many elements were skipped just now.
    let (mut ordered, mut skipped) = (0, 0);
    let mut first = Some(first);
    while pass.next < n && runs.within_budget() {
        let (from, start) = (pass.next, pass.end);
        let is_less = &mut |a: &T, b: &T| sorter.is_less(a, b);
        let mut run = first.take().unwrap_or_else(|| Run::at_start(&pass.v[from..], S::PRIMITIVE, is_less));
        if run.len >= SHORTEST_RUN {
            pass.next -= run.extend_back(&pass.v[from - skipped..=from], is_less);
            run.keep(&mut pass, tuning.descent_cost, S::PRIMITIVE, is_less);
        }
        skipped = 0;
        if pass.end - start < tuning.shortest_run(n - from, from < ordered) {
            let stretch = from..if n - from < 2 * tuning.stretch { n } else { from + tuning.stretch };
            if from >= ordered && probe::finds_order(pass.v, stretch.clone(), &tuning, ordered > 0, is_less) {
                ordered = stretch.end;
            }
            if from >= ordered {
                let seen = pass.next.max(from);
                (pass.end, pass.next) = (start, seen.max(stretch.end));
                skipped = pass.next - seen;
                continue;
            }
            if let Some(missing) = (start + tuning.block).checked_sub(pass.end) {
                pass.keep(missing.min(n - pass.next));
                sorter.afresh(&mut pass.v[start..pass.end]);
            }
        }
        runs.push(pass.v, pass.end, sorter);
    }

    // A run that ends the input may have started within the last stretch.
    if skipped >= 2 {
        let last = Run::at_end(&pass.v[n - skipped..], &mut |a, b| sorter.is_less(a, b));
        if last.len >= tuning.shortest_run(n - pass.end, false) {
            last.make_ascend(&mut pass.v[n - last.len..]);
            sorter.afresh(&mut pass.v[pass.end..n - last.len]);
            runs.push(pass.v, n - last.len, sorter);
            return runs.finish(pass.v, sorter);
        }
    }
    sorter.afresh(&mut pass.v[pass.end..]);
    runs.finish(pass.v, sorter);
}
