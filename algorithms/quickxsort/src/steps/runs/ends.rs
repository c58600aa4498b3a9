//! The order of a short input. Looking inside it would cost more than sorting it, so only the runs at its
//! two ends are kept.

use super::run::Run;
use super::slice::Slice;
use crate::tuning::{BETWEEN_ENDS, SHORTEST_RUN};

/// Sorts the `n` keys, which start with the run `first`, if that and the last run make up most of
/// them, and says whether.
pub(super) fn sort(v: &mut dyn Slice, n: usize, first: Run) -> bool {
    let start = if first.len < SHORTEST_RUN { 0 } else { first.len };
    let last = (n - start >= SHORTEST_RUN).then(|| Run::ending(v, start..n));
    let last = last.filter(|last| last.len >= SHORTEST_RUN);
    let end = n - last.map_or(0, |last| last.len);
    if end - start > (n / BETWEEN_ENDS).max(SHORTEST_RUN - 1) {
        return false;
    }
    // Equal keys make long runs, but partitioning deals with those better.
    let longer =
        last.filter(|last| last.len > start).map_or((first, 0..start), |last| (last, end..n));
    if end - start >= SHORTEST_RUN && longer.0.is_flat(v, longer.1) {
        return false;
    }
    first.make_ascend(v, 0..start);
    last.inspect(|last| last.make_ascend(v, end..n));
    v.sort(start..end);
    for (mid, end) in [(start, end), (end, n)] {
        if 0 < mid && mid < end {
            v.merge_piece(0, mid, end);
        }
    }
    true
}
