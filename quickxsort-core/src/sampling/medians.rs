//! A pivot with a guarantee: the median of many small groups' pseudomedians.

use super::{Exact, Sample, Sampling};
use crate::moves::swap;
use crate::rng::Rng;

/// One group of 15 for this many elements samples n / 2.2 of them.
const ONE_GROUP_IN: usize = 33;

/// The exact median of pseudomedians of fifteen (Edelkamp and Weiß, 2019). On any distinct keys it
/// leaves an eleventh on each side, which is buffer enough for an X with α = 1/10.
#[derive(Clone, Copy, Debug, Default)]
pub struct MedianOfPseudomedians;

impl Sampling for MedianOfPseudomedians {
    fn sample<T, F>(&self, v: &mut [T], _: usize, _: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        let groups = v.len().div_ceil(ONE_GROUP_IN) | 1;
        if v.len() < 15 * groups {
            return Exact::median(v, is_less);
        }
        let stride = v.len() / groups;
        for group in 0..groups {
            let mut by_place = |a: usize, b: usize| is_less(&v[a], &v[b]);
            let medians =
                [0, 3, 6, 9, 12].map(|i| median_of_three(group * stride + i, &mut by_place));
            let pseudomedian = median_of_five(medians, &mut by_place);
            swap(v, group, pseudomedian);
        }
        Exact::median(&mut v[..groups], is_less)
    }
}

/// Of the three places from `a` on.
fn median_of_three(a: usize, is_less: &mut dyn FnMut(usize, usize) -> bool) -> usize {
    let (low, high) = if is_less(a + 1, a) { (a + 1, a) } else { (a, a + 1) };
    match a + 2 {
        c if !is_less(c, high) => high,
        c if is_less(c, low) => low,
        c => c,
    }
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
