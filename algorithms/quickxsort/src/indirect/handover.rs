//! Recognising the inputs on which finding the order first, and then moving the elements, does not pay. The
//! standard library's stable sort finishes them in a few passes.

use core::cmp::Ordering;

use crate::tuning::WITNESSES;
use crate::tuning::heap::{FEW_HANDED_OVER, LONGEST_WITHOUT_HEAP, PROBED_SHARE};

/// Whether `len` elements are only a few, or seem to be in a few runs, or to have very few distinct keys. `compare`
/// takes their indices.
#[inline(always)]
pub(super) fn suits_std(len: usize, mut compare: impl FnMut(usize, usize) -> Ordering) -> bool {
    if len <= LONGEST_WITHOUT_HEAP {
        return true;
    }
    let (step, reach) = (len / 4, (len / PROBED_SHARE).max(WITNESSES));
    let mut is_in_run = |quarter: usize| {
        // Lists of one length would meet at the round fractions, so each probe starts a little before.
        let start = quarter * step - step / 7;
        let falls = compare(start, start + 1).is_gt();
        (start + 1..start + reach).all(|i| compare(i, i + 1).is_gt() == falls)
    };
    if is_in_run(2) && (is_in_run(1) || is_in_run(3)) {
        return true;
    }
    let pairs = 2 * len.ilog2() as usize;
    let step = len / (pairs + 1);
    let equal = (0..pairs).filter(|i| compare(i * step, (i + 1) * step).is_eq()).count();
    equal * FEW_HANDED_OVER >= pairs
}
