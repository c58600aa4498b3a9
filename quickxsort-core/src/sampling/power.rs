//! The true median of a sample of any polynomial size.

use super::{Median, Model, Sample, Sampling};
use crate::rng::Rng;

/// The binary places of the exponent, and of the roots.
const PLACES: u32 = 30;

/// The median of k = 2⌊nᴱ / 2⌋ + 1 random elements. With E = 1/2, the best, it is [`Sqrt`](super::Sqrt).
#[derive(Clone, Copy, Debug)]
pub struct Power {
    exponent: u32,
}

impl Power {
    /// The sampling with E = `exponent`, or `None` unless that lies between 0 and 1.
    pub const fn new(exponent: f64) -> Option<Self> {
        let fixed = Self { exponent: (exponent * (1 << PLACES) as f64) as u32 };
        if 0.0 < exponent && exponent < 1.0 { Some(fixed) } else { None }
    }

    /// `core` has no powers, so this multiplies n^(1/2), n^(1/4) and so on, for each digit 1 of E.
    #[inline]
    fn median(&self, len: usize) -> Median {
        let (mut root, mut power) = ((len as u128) << PLACES, 1 << PLACES);
        for place in (0..PLACES).rev() {
            root = (root << PLACES).isqrt();
            if self.exponent >> place & 1 == 1 {
                power = (power * root) >> PLACES;
            }
        }
        Median((power >> PLACES) as usize | 1)
    }
}

impl Sampling for Power {
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        self.median(v.len()).sample(v, sorted, rng, is_less)
    }

    fn model(&self) -> Model {
        Model::Growing
    }

    fn median_of(&self, len: usize) -> Option<usize> {
        self.median(len).median_of(len)
    }
}
