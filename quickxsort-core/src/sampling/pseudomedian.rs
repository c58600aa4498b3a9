//! Medians of medians of small groups, and the paper's practical mix.

use super::select::select;
use super::{Median, Model, Sample, Sampling, Sqrt, gather};
use crate::moves::swap;
use crate::rng::Rng;

/// The median of the medians of g groups of g. A shorter segment takes the median of three.
#[derive(Clone, Copy, Debug)]
pub struct Pseudomedian {
    group: usize,
}

impl Pseudomedian {
    /// Three groups of three: Tukey's ninther.
    pub const OF_9: Self = Self { group: 3 };
    /// Five groups of five.
    pub const OF_25: Self = Self { group: 5 };

    /// Picks the pivot, once each group is partitioned around its middle. Known to be below it
    /// are the lower halves of the groups up to its own, and their medians; likewise above. Those
    /// form the sample, and the rest is left to the partition.
    #[inline]
    fn classify(&self, mut is_less: &mut dyn FnMut(&usize, &usize) -> bool) -> [Class; 25] {
        let (g, half) = (self.group, self.group / 2);
        let mut medians: [usize; 5] = core::array::from_fn(|group| group * g + half);
        select(&mut medians[..g], half, &mut is_less);
        let mut class = [Class::Unknown; 25];
        for (rank, &median) in medians[..g].iter().enumerate() {
            if rank <= half {
                class[median - half..=median].fill(Class::Below);
            }
            if rank >= half {
                class[median..=median + half].fill(Class::Above);
            }
        }
        class[medians[half]] = Class::Pivot;
        class
    }
}

impl Sampling for Pseudomedian {
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        let (g, half) = (self.group, self.group / 2);
        if v.len() < g * g {
            return Median::OF_3.sample(v, sorted, rng, is_less);
        }
        gather(v, g * g, rng);
        for group in v[..g * g].chunks_exact_mut(g) {
            select(group, half, is_less);
        }
        let mut class = self.classify(&mut |&a, &b| is_less(&v[a], &v[b]));
        let mut len = 0;
        for wanted in [Class::Below, Class::Pivot, Class::Above] {
            for i in 0..g * g {
                if class[i] == wanted {
                    class.swap(len, i);
                    swap(v, len, i);
                    len += 1;
                }
            }
        }
        Sample::around(len, len / 2)
    }
}

/// Where a sampled element stands against the pivot.
#[derive(Clone, Copy, PartialEq)]
enum Class {
    Below,
    Pivot,
    Above,
    Unknown,
}

/// The paper's mix: [`Sqrt`], but the pseudomedian of 25 below 20,000 elements, that of 9 below
/// 800, and the median of 3 below 100.
#[derive(Clone, Copy, Debug, Default)]
pub struct Hybrid;

impl Sampling for Hybrid {
    fn sample<T, F>(&self, v: &mut [T], sorted: usize, rng: &mut Rng, is_less: &mut F) -> Sample
    where
        F: FnMut(&T, &T) -> bool,
    {
        match v.len() {
            0..100 => Median::OF_3.sample(v, sorted, rng, is_less),
            100..800 => Pseudomedian::OF_9.sample(v, sorted, rng, is_less),
            800..20_000 => Pseudomedian::OF_25.sample(v, sorted, rng, is_less),
            _ => Sqrt.sample(v, sorted, rng, is_less),
        }
    }

    fn model(&self) -> Model {
        Model::Growing
    }
}
