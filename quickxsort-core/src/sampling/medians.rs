//! A pivot with a guarantee: the median of many small groups' pseudomedians.

use super::{Exact, Sample, Sampling};
use crate::medians::{median_of_five, order_three};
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
            let mut by_index = |a: usize, b: usize| is_less(&v[a], &v[b]);
            let medians =
                [0, 3, 6, 9, 12].map(|i| median_of_three(group * stride + i, &mut by_index));
            let pseudomedian = median_of_five(medians, &mut by_index);
            swap(v, group, pseudomedian);
        }
        Exact::median(&mut v[..groups], is_less)
    }
}

/// Of the three keys from `first` on.
fn median_of_three(first: usize, mut is_less: &mut dyn FnMut(usize, usize) -> bool) -> usize {
    order_three::<false>([first, first + 1, first + 2], &mut is_less)[1]
}
