//! The median of three keys, and of five, by their indices.

use core::hint::select_unpredictable;

/// The three indices, least key first. The third comparison is spared where it can be, unless `BRANCHLESS`.
#[inline]
pub fn order_three<const BRANCHLESS: bool>(
    [a, b, c]: [usize; 3],
    is_less: &mut impl FnMut(usize, usize) -> bool,
) -> [usize; 3] {
    // A debug build would expand `select_unpredictable` at each use, and for each order.
    #[inline]
    fn either(condition: bool, yes: usize, no: usize) -> usize {
        select_unpredictable(condition, yes, no)
    }
    let swapped = is_less(b, a);
    let (low, high) = (either(swapped, b, a), either(swapped, a, b));
    let below_high = is_less(c, high);
    let below_low = (BRANCHLESS || below_high) && is_less(c, low);
    let middle = either(below_low, low, either(below_high, c, high));
    [either(below_low, c, low), middle, either(below_high, high, c)]
}

/// Six comparisons: twice, the smaller of two pair minima is below three others, and is dropped.
pub(crate) fn median_of_five(
    five: [usize; 5],
    is_less: &mut dyn FnMut(usize, usize) -> bool,
) -> usize {
    let mut pair = |a, b| if is_less(b, a) { (b, a) } else { (a, b) };
    let mut kept = pair(five[0], five[1]);
    let mut single = five[2];
    for next in [five[3], five[4]] {
        let other = pair(single, next);
        (single, kept) =
            if pair(kept.0, other.0).0 == kept.0 { (kept.1, other) } else { (other.1, kept) };
    }
    pair(single, kept.0).0
}
