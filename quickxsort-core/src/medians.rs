//! The median of three keys, and of five, by their indices.

use core::hint::select_unpredictable;

/// The three indices, least key first. The third comparison is spared where it can be, unless `BRANCHLESS`.
#[inline]
pub fn order_three<const BRANCHLESS: bool>(
    [a, b, c]: [usize; 3],
    is_less: &mut impl FnMut(usize, usize) -> bool,
) -> [usize; 3] {
    let swapped = is_less(b, a);
    let (low, high) = (select_unpredictable(swapped, b, a), select_unpredictable(swapped, a, b));
    let below_high = is_less(c, high);
    let below_low = (BRANCHLESS || below_high) && is_less(c, low);
    let middle = select_unpredictable(below_low, low, select_unpredictable(below_high, c, high));
    [select_unpredictable(below_low, c, low), middle, select_unpredictable(below_high, high, c)]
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
