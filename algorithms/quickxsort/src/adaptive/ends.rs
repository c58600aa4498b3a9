//! The order of a short input. Looking inside it would cost more than sorting it, so only the runs at its
//! two ends are kept.

use super::SHORTEST_RUN;
use super::keys::Keys;
use super::runs::Run;

/// Sorts the `n` keys, which start with the run `first`, if that and the last run make up two thirds of
/// them, and says whether.
pub(super) fn sort(keys: &mut dyn Keys, n: usize, first: Run) -> bool {
    let start = if first.len < SHORTEST_RUN { 0 } else { first.len };
    let last = (n - start >= SHORTEST_RUN).then(|| Run::ending(keys, start..n));
    let last = last.filter(|last| last.len >= SHORTEST_RUN);
    let end = n - last.map_or(0, |last| last.len);
    if end - start > (n / 3).max(SHORTEST_RUN - 1) {
        return false;
    }
    // Equal keys make long runs, but partitioning deals with those better.
    let longer =
        last.filter(|last| last.len > start).map_or((first, 0..start), |last| (last, end..n));
    if end - start >= SHORTEST_RUN && longer.0.is_flat(keys, longer.1) {
        return false;
    }
    first.make_ascend(keys, 0..start);
    last.inspect(|last| last.make_ascend(keys, end..n));
    keys.afresh(start..end);
    for (mid, end) in [(start, end), (end, n)] {
        if 0 < mid && mid < end {
            keys.merge_piece(0, mid, end);
        }
    }
    true
}
