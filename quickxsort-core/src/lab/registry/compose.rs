//! The driver's parts in a dynamic composition.

use super::erased::{GuardFor, Leaves, SamplingFor};
use super::lane::{AnyX, Lane};
use crate::driver::Parts;
use crate::{BadSplit, Bounds, Context, Order, Rescue, Rng, Sample, Side, Split};

pub(crate) struct Dynamic<'a, L: Lane> {
    pub(crate) x: &'a dyn AnyX,
    pub(crate) leaves: Leaves<'a, L>,
    pub(crate) sampling: &'a dyn SamplingFor<L>,
    pub(crate) guard: &'a dyn GuardFor<L>,
    pub(crate) guard_percent: Option<u32>,
    pub(crate) rng: Rng,
}

impl<L: Lane> Context<L::Element> for Dynamic<'_, L> {
    #[inline(always)]
    fn is_less(&mut self, a: &L::Element, b: &L::Element) -> bool {
        self.leaves.is_less(a, b)
    }

    fn leaf_len(&self) -> usize {
        self.leaves.leaf_len
    }

    fn sort_leaf(&mut self, v: &mut [L::Element], sorted: usize) {
        self.leaves.sort_leaf(v, sorted);
    }
}

impl<L: Lane> Parts<L::Element> for Dynamic<'_, L> {
    fn x_takes(&self, len: usize, buffer: usize) -> bool {
        len <= L::x(self.x).max_len() && self.x.buffer_len(len) <= buffer
    }

    fn run_x(&mut self, split: Split<'_, L::Element>) {
        L::x(self.x).sort(split, &mut self.leaves);
    }

    fn sample(&mut self, v: &mut [L::Element], sorted: usize) -> Sample {
        (self.sampling).sample(v, sorted, &mut self.rng, self.leaves.observer)
    }

    fn rescue(&mut self, v: &mut [L::Element], split: BadSplit) -> Rescue {
        self.guard.rescue(v, split, self.leaves.observer)
    }

    fn guard_percent(&self) -> Option<u32> {
        self.guard_percent
    }

    fn partition(
        &mut self,
        v: &mut [L::Element],
        pivots: &mut [L::Element],
        ties: Side,
        bounds: Bounds<'_, L::Element>,
    ) -> usize {
        L::is_less(self.leaves.observer).partition(v, &pivots[0], ties, bounds)
    }
}
