//! The pairs of element type and comparator for which registered algorithms are compiled.

use core::cell::Cell;
use core::cmp::Ordering;
use core::marker::PhantomData;
use std::boxed::Box;
use std::string::String;

use super::erased::*;
use super::kinds::{Kind, Large, Log, Pair, Pointer, Record, Text, U32, U64};

/// A comparator that is called dynamically, so that it can count, or play the adversary.
pub type Observer<'a, T> = &'a (dyn Fn(&T, &T) -> Ordering + Sync + 'a);

/// An element type and a way to compare it. The set of lanes is fixed.
pub trait Lane: Order + Instances {}

impl<L: Order + Instances> Lane for L {}

/// The lane in which the order of the kind `K` is inlined, and the observer is ignored.
#[derive(Debug)]
pub struct Plain<K>(PhantomData<K>);

/// The lane in which the observer makes every comparison of `T`.
#[derive(Debug)]
pub struct Observed<T>(PhantomData<T>);

pub trait Order: Sized + 'static {
    type Element: Send;

    /// The lane's comparator. In a plain lane it is zero-sized, like a user's closure.
    fn comparator(
        observer: Observer<'_, Self::Element>,
    ) -> impl Fn(&Self::Element, &Self::Element) -> Ordering + Sync;

    #[inline(always)]
    fn is_less(
        observer: Observer<'_, Self::Element>,
    ) -> impl Fn(&Self::Element, &Self::Element) -> bool {
        let compare = Self::comparator(observer);
        move |a, b| compare(a, b) == Ordering::Less
    }
}

impl<K: Kind> Order for Plain<K> {
    type Element = K::Element;

    #[inline(always)]
    fn comparator(
        _: Observer<'_, K::Element>,
    ) -> impl Fn(&K::Element, &K::Element) -> Ordering + Sync {
        K::compare
    }
}

impl<T: Send + 'static> Order for Observed<T> {
    type Element = T;

    #[inline(always)]
    fn comparator(observer: Observer<'_, T>) -> impl Fn(&T, &T) -> Ordering + Sync {
        observer
    }
}

/// The conformance kit's element: it has an identity, and a tally that the comparator writes to.
/// `PAD` words of padding send it down the paths for larger types.
#[derive(Debug)]
#[cfg_attr(not(feature = "conformance"), allow(dead_code))]
pub struct Probe<const PAD: usize> {
    pub(crate) id: u32,
    pub(crate) touches: Cell<u32>,
    pub(crate) padding: [u32; PAD],
}

/// Picks a lane's instance out of an algorithm that has one for every lane.
pub trait Instances: Order {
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
        lanes!(@every EverySort: SortFor; $($lane),+);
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
