//! The one pass over the input.
//!
//! It moves runs to the front, where they are merged. A run goes on past a few keys that are out of
//! place. Where there is no run, probes tell whether a stretch is close enough to sorted to make
//! runs of it block by block. All else gathers behind the runs, is sorted afresh, and becomes the
//! last of them.

use super::keys::Keys;
use super::powersort::Pending;
use super::runs::{Cursor, Run};
use super::{SHORTEST_RUN, Tuning, probe};

/// Most short inputs have no run at either end, and are spared the pass.
pub(super) fn may_pay(keys: &mut dyn Keys, n: usize, first: Run, tuning: &Tuning) -> bool {
    first.len >= SHORTEST_RUN
        || tuning.looks_inside(n)
        || Run::ending(keys, n - SHORTEST_RUN..n).len == SHORTEST_RUN
}

/// Sorts the `n` keys, which start with the run `first`.
pub(super) fn sort(keys: &mut dyn Keys, n: usize, first: Run, tuning: &Tuning) {
    let (mut at, mut pending) = (Cursor { end: 0, next: 0, n }, Pending::new(n));
    let stretch = tuning.stretch();
    // Up to here the probes have found order; and this many keys were skipped just now.
    let (mut ordered, mut skipped) = (0, 0);
    while at.next < n && pending.within_budget() {
        let (from, start) = (at.next, at.end);
        let mut run = if from == 0 { first } else { Run::starting(keys, from..n) };
        // Equal keys make long runs, but partitioning deals with those in less time.
        let is_flat = tuning.is_quick()
            && from >= ordered
            && run.len >= SHORTEST_RUN
            && run.is_flat(keys, from..from + run.len);
        if run.len >= SHORTEST_RUN && !is_flat {
            at.next -= run.extend_back(keys, from - skipped..from);
            run.keep(keys, &mut at, tuning);
        }
        skipped = 0;
        if at.end - start < tuning.shortest_run(n - from, from < ordered) {
            if from >= ordered {
                let end = if n - from < 2 * stretch { n } else { from + stretch };
                let end = if is_flat { end.max(from + run.len) } else { end };
                if is_flat
                    || !probe::finds_order(
                        keys,
                        from..end,
                        n,
                        tuning,
                        ordered > 0 && from < ordered + stretch,
                    )
                {
                    skipped = end.saturating_sub(at.next);
                    (at.end, at.next) = (start, at.next + skipped);
                    continue;
                }
                ordered = end;
            }
            if let Some(missing) = (start + tuning.block).checked_sub(at.end) {
                at.keep(keys, missing.min(n - at.next));
                keys.afresh(start..at.end);
                if tuning.is_quick() {
                    at.drop_strays(keys, start);
                }
            }
        }
        pending.push(keys, at.end);
    }

    // The last stretch that was skipped may end in a run.
    let mut rest = at.end..n;
    if skipped >= SHORTEST_RUN
        && let last = Run::ending(keys, n - skipped..n)
        && last.len >= tuning.shortest_run(rest.len(), false)
        && !(tuning.is_quick() && last.is_flat(keys, n - last.len..n))
    {
        rest.end -= last.len;
        last.make_ascend(keys, rest.end..n);
    }
    keys.afresh(rest.clone());
    pending.push(keys, rest.end);
    if !pending.finish(keys) {
        keys.afresh(0..n);
    }
}
