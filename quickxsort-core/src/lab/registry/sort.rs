//! A sort picked by name, ready to run in any lane.

use core::fmt;
use core::ops::{Deref, Range};
use core::sync::atomic::AtomicUsize;
use core::sync::atomic::Ordering::Relaxed;
use std::string::String;
use std::sync::Arc;
use std::vec::Vec;

use super::comparator::{Observed, Observer};
use super::compose::Dynamic;
use super::elements::Elements;
use super::entry::{self, Entry, Part};
use super::erased::Leaves;
use super::kinds::{Kind, Large, Log, Pair, Pointer, Text, U32, U64};
use super::lane::{AnyBase, AnyGuard, AnySampling, AnySort, AnyX, Instances, Lane};
use crate::base::leaf_len;
use crate::sampling::Model;
use crate::{Rng, driver};

/// A whole sort, a base case on its own, or a composition; from [`Registry::sort`](super::Registry::sort).
/// It displays as a label that parses back to it.
#[derive(Clone)]
pub struct Sort {
    pub(super) label: String,
    pub(super) entry: &'static Entry,
    pub(super) how: How,
}

#[derive(Clone)]
pub(super) enum How {
    Whole(&'static dyn AnySort),
    Base(&'static dyn AnyBase),
    Composed(Composition),
    Preset(Composition),
    Typed,
}

/// A registered part, or one made from its parameter.
pub(super) enum Shared<P: ?Sized + 'static> {
    Registered(&'static P),
    Made(Arc<P>),
}

impl<P: ?Sized> Clone for Shared<P> {
    fn clone(&self) -> Self {
        match self {
            Self::Registered(part) => Self::Registered(part),
            Self::Made(part) => Self::Made(part.clone()),
        }
    }
}

impl<P: ?Sized> Deref for Shared<P> {
    type Target = P;

    fn deref(&self) -> &P {
        match self {
            Self::Registered(part) => part,
            Self::Made(part) => part,
        }
    }
}

/// The four choices of a composed [`Sort`].
#[derive(Clone)]
pub struct Composition {
    pub(super) x: Shared<dyn AnyX>,
    pub(super) base: (&'static Entry, &'static dyn AnyBase),
    pub(super) base_size: Option<usize>,
    pub(super) sampling: Shared<dyn AnySampling>,
    pub(super) guard: (&'static Entry, Shared<dyn AnyGuard>),
    pub(super) guard_percent: Option<u32>,
}

impl Composition {
    /// The base case.
    pub fn base(&self) -> &'static Entry {
        self.base.0
    }

    /// The base case's size within an input of `n` elements.
    pub fn leaf_len(&self, n: usize) -> usize {
        let base = self.base.1;
        leaf_len(self.base_size.unwrap_or(base.size(n)), base.max_len())
    }

    /// The sampling, as the paper's theorems see it.
    pub fn sampling_model(&self) -> Model {
        self.sampling.model()
    }

    /// In a segment of `len`, how many random elements the pivot is the true median of, if it is that.
    pub fn median_of(&self, len: usize) -> Option<usize> {
        self.sampling.median_of(len)
    }

    /// The guard.
    pub fn guard(&self) -> &'static Entry {
        self.guard.0
    }

    /// The share of a segment that a split must take off for the guard to let it pass.
    pub fn guard_share(&self) -> f64 {
        self.guard_percent.map_or(0.125, |percent| f64::from(percent) / 100.0)
    }

    /// The buffer that X needs for `len` elements.
    pub fn buffer_len(&self, len: usize) -> usize {
        self.x.buffer_len(len)
    }

    /// The longest segment that X takes in the lane `L`.
    pub fn x_max_len<L: Lane>(&self) -> usize {
        L::x(&*self.x).max_len()
    }

    /// The α of its X, for the parameter that X has here.
    pub fn alpha(&self) -> f64 {
        entry::alpha(&*self.x)
    }

    /// Whether, within an input of `n` elements, the sampling hands down a sorted sample that the base case sorts
    /// again. This is found by trying both, since no part declares it.
    pub fn discards_inherited_order(&self, n: usize) -> bool {
        let keys = |len: usize| Vec::from_iter(0..len as u32);
        let sampling = Observed::<u32>::sampling(&*self.sampling);
        let sample = sampling.sample(&mut keys(64), 0, &mut Rng::new(driver::SEED), &Ord::cmp);
        let len = self.leaf_len(n).min(64);
        let comparisons = |sorted: usize| {
            let count = AtomicUsize::new(0);
            Observed::<u32>::base(self.base.1).sort(&mut keys(len), sorted, &|a, b| {
                count.fetch_add(1, Relaxed);
                a.cmp(b)
            });
            count.into_inner()
        };
        sample.inherited && len > 2 && comparisons(len - 1) >= comparisons(0)
    }

    /// Its parts, joined for `n` elements in the lane `L`.
    pub(super) fn parts<'a, L: Lane>(
        &'a self,
        n: usize,
        observer: Observer<'a, L::Element>,
    ) -> Dynamic<'a, L> {
        Dynamic {
            x: &*self.x,
            leaves: Leaves { base: L::base(self.base.1), leaf_len: self.leaf_len(n), observer },
            sampling: L::sampling(&*self.sampling),
            guard: L::guard(&*self.guard.1),
            guard_percent: self.guard_percent,
            rng: Rng::new(driver::SEED),
        }
    }
}

impl Sort {
    /// The entry of the whole sort, of the base case on its own, or of the composition's X.
    pub fn entry(&self) -> &'static Entry {
        self.entry
    }

    /// Its parts, if it is composed.
    pub fn composition(&self) -> Option<&Composition> {
        match &self.how {
            How::Composed(composition) => Some(composition),
            _ => None,
        }
    }

    /// The longest input that it takes.
    pub fn max_len(&self) -> usize {
        self.entry.max_len().unwrap_or(usize::MAX)
    }

    /// Sorts `v` in the lane `L`.
    ///
    /// # Panics
    ///
    /// If it is a [`Role::Typed`](super::Role::Typed) sort. May panic if `v` is longer than
    /// [`max_len`](Self::max_len).
    pub fn run<L: Lane>(&self, v: &mut [L::Element], observer: Observer<'_, L::Element>) {
        match &self.how {
            How::Whole(sort) => L::sort(*sort).sort(v, observer),
            How::Base(base) => L::base(*base).sort(v, 0, observer),
            How::Composed(composition) | How::Preset(composition) => {
                driver::sort(v, 0, &mut composition.parts::<L>(v.len(), observer));
            }
            How::Typed => panic!("{self} takes no comparator"),
        }
    }

    /// Sorts `elements` in their own order, inlined; or, given `ranks`, puts those in their places.
    /// Returns false, having done nothing, if it cannot. An empty slice serves to ask.
    ///
    /// # Panics
    ///
    /// May panic if the slice is longer than [`max_len`](Self::max_len), or `ranks` are not within it.
    pub fn run_on(&self, elements: Elements<'_>, ranks: Option<Range<usize>>) -> bool {
        fn plain<K: Kind>(sort: &Sort, v: &mut [K::Element]) {
            sort.run::<K::Plain>(v, &K::compare);
        }
        let direct = match self.entry.part {
            Part::Sort(_, direct) | Part::Typed(direct) => direct,
            _ => |_: Elements<'_>, _| false,
        };
        match elements {
            _ if ranks.is_some() || matches!(self.how, How::Typed) => {
                return direct(elements, ranks);
            }
            Elements::U32(v) => plain::<U32>(self, v),
            Elements::U64(v) => plain::<U64>(self, v),
            Elements::Log(v) => plain::<Log>(self, v),
            Elements::Pointer(v) => plain::<Pointer>(self, v),
            Elements::Text(v) => plain::<Text>(self, v),
            Elements::Pair(v) => plain::<Pair>(self, v),
            Elements::Large(v) => plain::<Large>(self, v),
            Elements::Observed(v, observer) => self.run::<Observed<u32>>(v, observer),
            other => return direct(other, None),
        }
        true
    }
}

impl fmt::Display for Sort {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.label)
    }
}

impl fmt::Debug for Sort {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
