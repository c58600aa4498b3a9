//! The order of unsigned integers. It uses vector instructions where the processor has them, and otherwise does what
//! the order of a comparator does.

use quickxsort_core::sampling::Inherited;
use quickxsort_core::{BaseCase, Bounds, Order, Rng, Sample, Side, partition};
use quickxsort_interleaved_mergesort::InterleavedMergesort;
#[cfg(feature = "simd")]
use {
    quickxsort_core::Sampling,
    quickxsort_vector::{Isa, Ninthers, Vector},
};

use crate::coding::unsigned::Unsigned;
use crate::kernels::{merge, scan};
use crate::round::{self, Tuned};
use crate::short;
use crate::tuning::FEW_INTEGERS;

/// Sorts the integers that a kernel has made of its keys. It looks for no runs, and needs little stack.
#[inline(never)]
pub(crate) fn sort<U: Unsigned>(v: &mut [U]) {
    match v.len() {
        ..=FEW_INTEGERS => short::network(v),
        _ => round::sort(v, &mut Integers::new(|_, _| false)),
    }
}

/// The order of the integers `U`.
#[derive(Clone)]
pub(crate) struct Integers<U> {
    #[cfg(feature = "simd")]
    vector: Option<Vector<U>>,
    /// What [`Tuned::try_shortcut`] does.
    shortcut: fn(&mut [U], Bounds<'_, U>) -> bool,
}

impl<U> Integers<U> {
    #[inline]
    pub(crate) fn new(shortcut: fn(&mut [U], Bounds<'_, U>) -> bool) -> Self {
        Self {
            #[cfg(feature = "simd")]
            vector: Vector::detect(),
            shortcut,
        }
    }
}

/// Returns `$result` from the method, if the order has vector instructions.
macro_rules! in_vectors {
    ($order:ident, |$vector:pat_param| $result:expr) => {
        #[cfg(feature = "simd")]
        if let Some($vector) = $order.vector.clone() {
            return $result;
        }
    };
}

#[cfg_attr(not(feature = "simd"), expect(unused_variables))]
impl<U: Unsigned> Order<U> for Integers<U> {
    const FEW: usize = FEW_INTEGERS;

    #[inline]
    fn leaf_len(&self) -> usize {
        in_vectors!(self, |vector| vector.leaf_len());
        InterleavedMergesort::longest::<U>()
    }

    #[inline]
    fn is_less(&mut self, a: &U, b: &U) -> bool {
        a < b
    }

    #[inline]
    fn is_equal(&mut self, a: &U, b: &U) -> bool {
        a == b
    }

    #[inline]
    fn set_aside(&mut self, v: &mut [U], pivot: &U, bounds: Bounds<'_, U>) -> usize {
        in_vectors!(self, |mut vector| vector.set_aside(v, pivot, bounds));
        partition(v, pivot, &mut U::eq)
    }

    #[inline]
    fn partition(&mut self, v: &mut [U], pivot: &U, ties: Side, bounds: Bounds<'_, U>) -> usize {
        in_vectors!(self, |mut vector| vector.partition(v, pivot, ties, bounds));
        partition(v, pivot, &mut U::lt)
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [U], sorted: usize, bounds: Bounds<'_, U>, z: &impl BaseCase) {
        in_vectors!(self, |mut vector| vector.sort_leaf(v, sorted, bounds, z));
        InterleavedMergesort::sort_alone(v, sorted, &mut U::lt);
    }
}

impl<U: Unsigned> Tuned<U> for Integers<U> {
    const IS_INTEGER: bool = true;

    #[inline]
    fn has_fast_leaves(&self) -> bool {
        true
    }

    #[inline]
    fn try_shortcut(&self, v: &mut [U], bounds: Bounds<'_, U>) -> bool {
        (self.shortcut)(v, bounds)
    }

    #[inline]
    fn sample(&mut self, v: &mut [U], sorted: usize, rng: &mut Rng) -> Sample {
        in_vectors!(self, |_| Ninthers.sample(v, sorted, rng, &mut U::lt));
        Sample::inherited(Inherited.top_up(v, sorted, rng))
    }

    #[inline]
    fn scan(&mut self, v: &[U], descending: bool) -> usize {
        if descending { scan::primitives(v, U::lt) } else { scan::primitives(v, U::gt) }
    }

    #[inline]
    fn merge_piece(&mut self, v: &mut [U], mid: usize) {
        in_vectors!(self, |vector| vector.merge(v, mid));
        merge::merge(v, mid, &mut U::lt);
    }
}

/// The name of the instruction set that the sorts of numbers use on this processor: `avx512`, `avx2`,
/// `sse4`, `neon`, `simd128` or `scalar`.
///
/// ```
/// let names = ["avx512", "avx2", "sse4", "neon", "simd128", "scalar"];
/// assert!(names.contains(&quickxsort::instruction_set()));
/// ```
pub fn instruction_set() -> &'static str {
    #[cfg(feature = "simd")]
    if let Some(isa) = Isa::best() {
        return isa.name();
    }
    "scalar"
}
