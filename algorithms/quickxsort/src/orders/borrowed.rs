//! Keys that the elements lend, which take whichever of the other orders suits their type.
//!
//! An unsized type has no constant layout to pick by. Picking once at the entry point would therefore compile
//! all steps for each order. So this order picks in each of its methods, where the optimiser removes the choice.

use quickxsort_core::prefetch::Pointer;
use quickxsort_core::{BaseCase, Bounds, Order, Side};
use quickxsort_interleaved_mergesort::InterleavedMergesort;

use super::compare::Comparator;
use super::{Bytes, Compare, Keyed, Tuned};
use crate::coding::pack::Packed;
use crate::kernels::pointers;
use crate::kernels::scratch::arranged_len;
use crate::short;
use crate::types::{self, is_lent_word, is_string, lent_word, may_lend_word};

/// The comparator of the keys that `F` lends.
#[derive(Clone)]
pub(crate) struct ByRef<F>(pub(crate) F);

impl<T, K: Ord + ?Sized, F: FnMut(&T) -> &K> Comparator<T> for ByRef<F> {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        types::less_unsized(self.0(a), self.0(b))
    }

    #[inline]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        types::equal(self.0(a), self.0(b))
    }

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        short::sort_by(v, &mut |a, b| types::less_unsized(self.0(a), self.0(b)));
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize) {
        InterleavedMergesort::sort_alone(v, sorted, &mut |a, b| self.is_less(a, b));
    }
}

/// The order of the keys that `F` lends.
pub(crate) struct Borrowed<F>(Compare<ByRef<F>>);

impl<F> Borrowed<F> {
    #[inline]
    pub(crate) fn new(key: F) -> Self {
        Self(Compare::new(ByRef(key)))
    }
}

/// Evaluates `$body` with the order for keys `K`.
macro_rules! pick {
    ($self:ident, |$order:ident| $body:expr) => {{
        let (pointer, key) = ($self.0.pointer, &mut $self.0.by.0);
        if const { may_lend_word::<K>() } && is_lent_word::<K>() {
            let mut $order = Keyed { key: words(key), pointer };
            $body
        } else if is_string::<K>() {
            let mut $order = Bytes { key: strings(key), pointer };
            $body
        } else {
            let $order = &mut $self.0;
            $body
        }
    }};
}

#[inline(always)]
fn words<T, K: ?Sized>(key: &mut impl FnMut(&T) -> &K) -> impl FnMut(&T) -> Packed {
    move |x| lent_word(key(x))
}

#[inline(always)]
#[allow(unsafe_code)]
fn strings<T, K: ?Sized>(key: &mut impl FnMut(&T) -> &K) -> impl FnMut(&T) -> &[u8] {
    // SAFETY: The bytes last while `x` is borrowed and `K` is valid. The compiler cannot see that the second holds
    // for each borrow, as it does since the closure stays within one method of the order.
    move |x| unsafe { &*core::ptr::from_ref(types::bytes(key(x))) }
}

impl<T, K: Ord + ?Sized, F: FnMut(&T) -> &K> Order<T> for Borrowed<F> {
    const QUICK: bool = true;
    const LEAF_LEN: usize = arranged_len::<T>();

    #[inline]
    fn leaf_len(&self) -> usize {
        if is_lent_word::<K>() {
            arranged_len::<T>()
        } else if is_string::<K>() {
            <Bytes<fn(&T) -> &[u8]> as Order<T>>::LEAF_LEN
        } else {
            self.0.leaf_len()
        }
    }

    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0.is_less(a, b)
    }

    #[inline]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        self.0.is_equal(a, b)
    }

    #[inline]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, bounds: Bounds<'_, T>) -> usize {
        self.0.set_aside(v, pivot, bounds)
    }

    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, bounds: Bounds<'_, T>) -> usize {
        pick!(self, |order| order.partition(v, pivot, ties, bounds))
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, bounds: Bounds<'_, T>, z: &impl BaseCase) {
        pick!(self, |order| order.sort_leaf(v, sorted, bounds, z));
    }

    #[inline]
    fn pointer(&self) -> Pointer {
        self.0.pointer
    }
}

impl<T, K: Ord + ?Sized, F: FnMut(&T) -> &K> Tuned<T> for Borrowed<F> {
    #[inline(always)]
    fn has_fast_leaves(&self) -> bool {
        is_lent_word::<K>() || is_string::<K>()
    }

    #[inline(always)]
    fn sort_short(&mut self, v: &mut [T]) {
        self.0.sort_short(v);
    }

    #[inline]
    fn find_pointer(&mut self, v: &[T]) {
        self.0.pointer = pointers::by_asking(v, |x| pointers::to_key(x, self.0.by.0(x)));
    }
}
