//! Object-safe faces of the generic traits, one for each lane.

use core::cmp::Ordering;

use super::comparator::{Compares, Observer};
use crate::{
    BadSplit, BaseCase, BufferedSorter, Context, Guard, Rescue, Rng, Sample, Sampling, Split,
};

type Of<'a, L> = Observer<'a, <L as Compares>::Element>;

/// X's context in a dynamic composition: the order is the lane's, and a leaf costs one call.
pub struct Leaves<'a, L: Compares> {
    pub(crate) base: &'a dyn BaseFor<L>,
    pub(crate) leaf_len: usize,
    pub(crate) observer: Of<'a, L>,
}

impl<L: Compares> Context<L::Element> for Leaves<'_, L> {
    #[inline(always)]
    fn is_less(&mut self, a: &L::Element, b: &L::Element) -> bool {
        L::is_less(self.observer)(a, b)
    }

    #[inline]
    fn leaf_len(&self) -> usize {
        self.leaf_len
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [L::Element], sorted: usize) {
        if v.len() > sorted.max(1) {
            self.base.sort(v, sorted, self.observer);
        }
    }

    #[inline]
    fn sort_leaves(&mut self, v: &mut [L::Element], cuts: &[usize]) {
        self.base.sort_leaves(v, cuts, self.observer);
    }
}

pub trait XFor<L: Compares> {
    fn max_len(&self) -> usize;
    fn sort(&self, split: Split<'_, L::Element>, cx: &mut Leaves<'_, L>);
}

impl<L: Compares, X: BufferedSorter> XFor<L> for X {
    fn max_len(&self) -> usize {
        X::max_len::<L::Element>(self)
    }

    fn sort(&self, split: Split<'_, L::Element>, cx: &mut Leaves<'_, L>) {
        X::sort(self, split, cx);
    }
}

pub trait BaseFor<L: Compares> {
    fn sort(&self, v: &mut [L::Element], sorted: usize, observer: Of<'_, L>);
    fn sort_leaves(&self, v: &mut [L::Element], cuts: &[usize], observer: Of<'_, L>);
}

impl<L: Compares, Z: BaseCase> BaseFor<L> for Z {
    fn sort(&self, v: &mut [L::Element], sorted: usize, observer: Of<'_, L>) {
        Z::sort(self, v, sorted, &mut L::is_less(observer));
    }

    fn sort_leaves(&self, v: &mut [L::Element], cuts: &[usize], observer: Of<'_, L>) {
        Z::sort_leaves(self, v, cuts, &mut L::is_less(observer));
    }
}

pub trait SamplingFor<L: Compares> {
    fn sample(&self, v: &mut [L::Element], sorted: usize, rng: &mut Rng, by: Of<'_, L>) -> Sample;
}

impl<L: Compares, S: Sampling> SamplingFor<L> for S {
    fn sample(&self, v: &mut [L::Element], sorted: usize, rng: &mut Rng, by: Of<'_, L>) -> Sample {
        S::sample(self, v, sorted, rng, &mut L::is_less(by))
    }
}

pub trait GuardFor<L: Compares> {
    fn rescue(&self, v: &mut [L::Element], split: BadSplit, observer: Of<'_, L>) -> Rescue;
}

impl<L: Compares, G: Guard> GuardFor<L> for G {
    fn rescue(&self, v: &mut [L::Element], split: BadSplit, observer: Of<'_, L>) -> Rescue {
        G::rescue_after(self, v, split, &mut L::is_less(observer))
    }
}

/// A whole sort. The bounds admit parallel ones.
pub trait WholeSort {
    /// Sorts `v` by `compare`.
    fn sort_by<T: Send, F: Fn(&T, &T) -> Ordering + Sync>(&self, v: &mut [T], compare: F);
}

pub trait SortFor<L: Compares> {
    fn sort(&self, v: &mut [L::Element], observer: Of<'_, L>);
}

impl<L: Compares, W: WholeSort> SortFor<L> for W {
    fn sort(&self, v: &mut [L::Element], observer: Of<'_, L>) {
        self.sort_by(v, L::comparator(observer));
    }
}
