//! A pivot that is cheap beside a vector pass.

use quickxsort_core::medians::order_three;
use quickxsort_core::moves::swap;
use quickxsort_core::{Rng, Sample, Sampling};

/// The median of three medians of three, to a depth at which about √n / 2 keys are sampled. They
/// are evenly spaced from a random offset, and only the pivot moves, so the partition compares the
/// others again.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ninthers;

impl Sampling for Ninthers {
    #[inline]
    fn sample<T, F>(&self, v: &mut [T], _: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        if v.len() >= 9 {
            let depth = (v.len().ilog2() / 3).max(2) - 2;
            let span = v.len() / 3usize.pow(depth);
            let pivot = remedian(v, 0, span, depth, rng, is_less);
            swap(v, 0, pivot);
        }
        Sample::around(1, 0)
    }
}

/// The index of the pseudomedian of 3^`depth` stretches of `span` ≥ 9 keys, from `start` on.
fn remedian<T, F>(
    v: &[T],
    start: usize,
    span: usize,
    depth: u32,
    rng: &mut Rng,
    is_less: &mut F,
) -> usize
where
    F: FnMut(&T, &T) -> bool,
{
    // `array::map` is not inlined here.
    let three = if depth == 0 {
        let stride = span / 9;
        let first = start + rng.below(stride);
        let from =
            |i: usize| [first + i * stride, first + (i + 1) * stride, first + (i + 2) * stride];
        [median(v, from(0), is_less), median(v, from(3), is_less), median(v, from(6), is_less)]
    } else {
        let third = span * 3usize.pow(depth - 1);
        let mut part = |i: usize| remedian(v, start + i * third, span, depth - 1, rng, is_less);
        [part(0), part(1), part(2)]
    };
    median(v, three, is_less)
}

#[inline]
fn median<T>(v: &[T], three: [usize; 3], is_less: &mut impl FnMut(&T, &T) -> bool) -> usize {
    order_three::<true>(three, &mut |a, b| is_less(&v[a], &v[b]))[1]
}
