//! The pairs of element type and comparator for which registered algorithms are compiled, and the
//! faces of an algorithm that has them all.

use std::boxed::Box;
use std::string::String;

use super::comparator::{Compares, Observed, Plain};
use super::erased::{BaseFor, GuardFor, SamplingFor, SortFor, XFor};
use super::values::{Large, Log, Pair, Pointer, Probe, Record, Text, U32, U64};
use crate::sampling::Model;
use crate::{BaseCase, BufferedSorter, Guard, Sampling};

/// An element type and a way to compare it. The set of lanes is fixed.
pub trait Lane: Compares + Instances {}

impl<L: Compares + Instances> Lane for L {}

/// Picks a lane's instance out of an algorithm that has one for every lane.
pub trait Instances: Compares {
    fn x(x: &dyn AnyX) -> &dyn XFor<Self>;
    fn base(base: &dyn AnyBase) -> &dyn BaseFor<Self>;
    fn sampling(sampling: &dyn AnySampling) -> &dyn SamplingFor<Self>;
    fn guard(guard: &dyn AnyGuard) -> &dyn GuardFor<Self>;
    fn sort(sort: &dyn AnySort) -> &dyn SortFor<Self>;
}

macro_rules! lanes {
    ($($lane:ty),+ $(,)?) => {
        lanes!(@every EveryX: XFor; $($lane),+);
        lanes!(@every EveryBase: BaseFor; $($lane),+);
        lanes!(@every EverySampling: SamplingFor; $($lane),+);
        lanes!(@every EveryGuard: GuardFor; $($lane),+);
        lanes!(@every AnySort: SortFor; $($lane),+);
        $(impl Instances for $lane {
            fn x(x: &dyn AnyX) -> &dyn XFor<Self> { x }
            fn base(base: &dyn AnyBase) -> &dyn BaseFor<Self> { base }
            fn sampling(sampling: &dyn AnySampling) -> &dyn SamplingFor<Self> { sampling }
            fn guard(guard: &dyn AnyGuard) -> &dyn GuardFor<Self> { guard }
            fn sort(sort: &dyn AnySort) -> &dyn SortFor<Self> { sort }
        })+
    };
    (@every $every:ident: $one:ident; $($lane:ty),+) => {
        pub trait $every: Send + Sync $(+ $one<$lane>)+ {}
        impl<P: Send + Sync $(+ $one<$lane>)+> $every for P {}
    };
}

lanes! {
    Plain<U32>, Plain<U64>, Plain<Log>, Plain<Pointer>, Plain<Text>, Plain<Pair>, Plain<Large>,
    Observed<u32>, Observed<u64>, Observed<Box<Record<9>>>, Observed<String>, Observed<(u32, u64)>,
    Observed<Record<63>>, Observed<Probe<0>>, Observed<Probe<62>>,
}

pub trait AnyX: EveryX {
    fn buffer_len(&self, len: usize) -> usize;
}

impl<X: BufferedSorter + Send + Sync> AnyX for X {
    fn buffer_len(&self, len: usize) -> usize {
        X::buffer_len(self, len)
    }
}

pub trait AnyBase: EveryBase {
    fn max_len(&self) -> usize;
    fn size(&self, n: usize) -> usize;
}

impl<Z: BaseCase + Send + Sync> AnyBase for Z {
    fn max_len(&self) -> usize {
        Z::max_len(self)
    }

    fn size(&self, n: usize) -> usize {
        Z::size(self, n)
    }
}

pub trait AnySampling: EverySampling {
    fn model(&self) -> Model;
    fn median_of(&self, len: usize) -> Option<usize>;
}

impl<S: Sampling + Send + Sync> AnySampling for S {
    fn model(&self) -> Model {
        S::model(self)
    }

    fn median_of(&self, len: usize) -> Option<usize> {
        S::median_of(self, len)
    }
}

pub trait AnyGuard: EveryGuard {
    fn percent(&self) -> Option<u32>;
}

impl<G: Guard + Send + Sync> AnyGuard for G {
    fn percent(&self) -> Option<u32> {
        G::percent(self)
    }
}
