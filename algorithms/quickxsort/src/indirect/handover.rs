//! Recognising the inputs on which finding the order first, and then moving the elements, does not pay. The
//! standard library's stable sort finishes them in a few passes.

use core::cmp::Ordering;

use crate::tuning::WITNESSES;
use crate::tuning::heap::{FEW_HANDED_OVER, PROBED_SHARE, RUN_PROBES};

/// Whether `len` > 20 elements seem to be in a few runs, or to have very few keys. `compare` takes their indices.
#[inline(always)]
pub(super) fn suits_std(len: usize, mut compare: impl FnMut(usize, usize) -> Ordering) -> bool {
    let probes = (len / PROBED_SHARE).clamp(1, RUN_PROBES);
    let (step, reach) = (len / (probes + 1), (len / PROBED_SHARE).max(WITNESSES));
    let mut in_runs = 0;
    // Lists of one length would meet at the round fractions.
    for start in (1..=probes).map(|probe| probe * step - step / 7) {
        let falls = compare(start, start + 1).is_gt();
        let goes_on = |i: usize| compare(i, i + 1).is_gt() == falls;
        in_runs += usize::from((start + 1..start + reach).all(goes_on));
    }
    if 2 * in_runs > probes {
        return true;
    }
    let pairs = 2 * len.ilog2() as usize;
    let step = len / (pairs + 1);
    let equal = (0..pairs).filter(|i| compare(i * step, (i + 1) * step).is_eq()).count();
    equal * FEW_HANDED_OVER >= pairs
}
