//! The one pass over the input, which collects its runs.
//!
//! It goes from left to right, and moves each run that is worth keeping to the front, where it is merged with the
//! others. A run is carried on past a few keys that are out of place. Where there is no long run, a probe tells whether
//! the next stretch is nearly sorted. If it is, sorting it block by block makes runs that hardly overlap.
//!
//! All other keys gather behind the runs. At the end they are sorted from scratch, and become the last run.

use super::powersort::Pending;
use super::run::{Progress, Run};
use super::slice::Slice;
use super::{Policy, RunProbe};
use crate::tuning::SHORTEST_RUN;

/// Sorts the `n` keys, which start with the run `first`, if they may have order, and says whether it did.
pub(super) fn try_sort(v: &mut dyn Slice, n: usize, first: Run, policy: &Policy) -> bool {
    // A short input can have runs that are worth keeping only at its two ends.
    let may_pay = first.len >= SHORTEST_RUN
        || policy.probe.is_some()
        || n >= 2 * policy.long_run
        || Run::ending(v, n - SHORTEST_RUN..n).len == SHORTEST_RUN;
    if may_pay {
        sort(v, n, first, policy);
    }
    may_pay
}

fn sort(v: &mut dyn Slice, n: usize, first: Run, policy: &Policy) {
    let (mut at, mut pending) = (Progress { end: 0, next: 0, n }, Pending::new(n));
    let mut stretch = policy.long_run;
    // The probe has found order up to the index `ordered`. The `skipped` keys just before `at.next` were set aside unseen.
    let (mut ordered, mut skipped) = (0, 0);
    while at.next < n && pending.within_budget() {
        let (from, start) = (at.next, at.end);
        let mut run = if from == 0 { first } else { Run::starting(v, from..n) };
        // Equal keys make long runs, but partitioning deals with those in less time.
        let is_flat = policy.saves_time
            && from >= ordered
            && run.len >= SHORTEST_RUN
            && run.is_flat(v, from..from + run.len);
        if run.len >= SHORTEST_RUN && !is_flat {
            at.next -= run.extend_back(v, from - skipped..from);
            run.keep(v, &mut at, policy);
        }
        skipped = 0;
        // If the run is too short to keep, the stretch is either set aside or made into runs.
        if at.end - start < policy.shortest_run(from..n, from < ordered) {
            if from >= ordered {
                let end = if n - from < 2 * stretch { n } else { from + stretch };
                let end = if is_flat { end.max(from + run.len) } else { end };
                let follows_order = ordered > 0 && from < ordered + stretch;
                let finds_order =
                    |probe: &RunProbe| probe.finds_order(v, from..end, n, follows_order);
                if is_flat || !policy.probe.as_ref().is_some_and(finds_order) {
                    stretch = policy.long_run.min(2 * stretch);
                    skipped = end.saturating_sub(at.next);
                    (at.end, at.next) = (start, at.next + skipped);
                    continue;
                }
                ordered = end;
            }
            if let Some(missing) = (start + policy.block()).checked_sub(at.end) {
                at.keep(v, missing.min(n - at.next));
                v.sort(start..at.end);
            }
        }
        pending.push(v, at.end);
        // The next run is likely to start close by. Without a probe to see that, the skips start short, and double.
        stretch = if policy.probe.is_some() { policy.long_run } else { SHORTEST_RUN };
    }

    // The last stretch that was skipped may end in a run.
    let mut rest = at.end..n;
    if skipped >= SHORTEST_RUN
        && let last = Run::ending(v, n - skipped..n)
        && last.len >= policy.shortest_run(rest.clone(), false)
        && !(policy.saves_time && last.is_flat(v, n - last.len..n))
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
