//! The one pass over the input.
//!
//! It moves runs to the front, where they are merged. A run goes on past a few keys that are out of
//! place. Where there is no run, probes tell whether a stretch is close enough to sorted to make
//! runs of it block by block. All else gathers behind the runs, is sorted from scratch, and becomes the
//! last of them.

use super::powersort::Pending;
use super::probe;
use super::run::{Cursor, Run};
use super::slice::Slice;
use crate::orders::Policy;
use crate::tuning::SHORTEST_RUN;

/// Most short inputs have no run at either end, and are spared the pass.
pub(super) fn may_pay(v: &mut dyn Slice, n: usize, first: Run, policy: &Policy) -> bool {
    first.len >= SHORTEST_RUN
        || policy.looks_inside(n)
        || Run::ending(v, n - SHORTEST_RUN..n).len == SHORTEST_RUN
}

/// Sorts the `n` keys, which start with the run `first`.
pub(super) fn sort(v: &mut dyn Slice, n: usize, first: Run, policy: &Policy) {
    let (mut at, mut pending) = (Cursor { end: 0, next: 0, n }, Pending::new(n));
    let stretch = policy.stretch();
    // Up to here the probes have found order; and this many keys were skipped just now.
    let (mut ordered, mut skipped) = (0, 0);
    while at.next < n && pending.within_budget() {
        let (from, start) = (at.next, at.end);
        let mut run = if from == 0 { first } else { Run::starting(v, from..n) };
        // Equal keys make long runs, but partitioning deals with those in less time.
        let is_flat = policy.saves_time()
            && from >= ordered
            && run.len >= SHORTEST_RUN
            && run.is_flat(v, from..from + run.len);
        if run.len >= SHORTEST_RUN && !is_flat {
            at.next -= run.extend_back(v, from - skipped..from);
            run.keep(v, &mut at, policy);
        }
        skipped = 0;
        if at.end - start < policy.shortest_run(n - from, from < ordered) {
            if from >= ordered {
                let end = if n - from < 2 * stretch { n } else { from + stretch };
                let end = if is_flat { end.max(from + run.len) } else { end };
                if is_flat
                    || !probe::finds_order(
                        v,
                        from..end,
                        n,
                        policy,
                        ordered > 0 && from < ordered + stretch,
                    )
                {
                    skipped = end.saturating_sub(at.next);
                    (at.end, at.next) = (start, at.next + skipped);
                    continue;
                }
                ordered = end;
            }
            if let Some(missing) = (start + policy.block).checked_sub(at.end) {
                at.keep(v, missing.min(n - at.next));
                v.sort(start..at.end);
                if policy.saves_time() {
                    at.set_aside_outliers(v, start);
                }
            }
        }
        pending.push(v, at.end);
    }

    // The last stretch that was skipped may end in a run.
    let mut rest = at.end..n;
    if skipped >= SHORTEST_RUN
        && let last = Run::ending(v, n - skipped..n)
        && last.len >= policy.shortest_run(rest.len(), false)
        && !(policy.saves_time() && last.is_flat(v, n - last.len..n))
    {
        rest.end -= last.len;
        last.make_ascend(v, rest.end..n);
    }
    v.sort(rest.clone());
    pending.push(v, rest.end);
    if !pending.finish(v) {
        v.sort(0..n);
    }
}
