//! What is known about the keys, beyond which of two is less.

use crate::base::{BaseCase, each_leaf};
use crate::partition::partition;
use crate::prefetch::Pointer;
use crate::x::Side;

/// An order on `T`, with the fastest ways that it knows to partition and to sort a leaf.
///
/// A closure `is_less` is an order, and is all that the paper's algorithms know of a key. Other
/// orders know that the keys are numbers, or bytes, or costly to compute.
pub trait Order<T> {
    /// The longest segment that the order sorts by its own means. Unless this is 0,
    /// [`sort_leaf`](Self::sort_leaf) stands in for both X and Z, as an X that needs no buffer.
    const LEAF_LEN: usize = 0;

    /// Whether time counts for more than comparisons. No sort of this workspace asks: [`QuickXsort`](crate::QuickXsort)
    /// runs the paper's round on every order, whatever this says.
    const QUICK: bool = false;

    /// Up to this length, the library's fast round sorts a leaf even where one rank is wanted, or where keys
    /// are expected to repeat. The paper's round ignores it.
    const FEW: usize = 16;

    /// [`LEAF_LEN`](Self::LEAF_LEN), or less where that turns out to be too long. It is asked only if that
    /// is not 0.
    #[inline]
    fn leaf_len(&self) -> usize {
        Self::LEAF_LEN
    }

    /// Whether `a` sorts before `b`.
    fn is_less(&mut self, a: &T, b: &T) -> bool;

    /// Whether neither sorts before the other. Only the library's fast round asks.
    #[inline]
    fn is_equal(&mut self, a: &T, b: &T) -> bool {
        !self.is_less(a, b) && !self.is_less(b, a)
    }

    /// Moves the elements of `v` that equal `pivot` to the front, and returns their number. Only the library's
    /// fast round asks; the paper's sets equal keys aside by [`partition`](Self::partition).
    #[inline]
    fn set_aside(&mut self, v: &mut [T], pivot: &T, _: Bounds<'_, T>) -> usize {
        partition(v, pivot, &mut |x, pivot| self.is_equal(x, pivot))
    }

    /// Moves the elements of `v` that belong left of `pivot` to the front, and returns their
    /// number. Keys equal to the pivot go to the side `ties`.
    #[inline]
    fn partition(&mut self, v: &mut [T], pivot: &T, ties: Side, _: Bounds<'_, T>) -> usize {
        match ties {
            Side::Left => partition(v, pivot, &mut |x, pivot| !self.is_less(pivot, x)),
            Side::Right => partition(v, pivot, &mut |x, pivot| self.is_less(x, pivot)),
        }
    }

    /// Sorts the leaf `v`, whose first `sorted` elements are in order. By default `base` does.
    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        base.sort(v, sorted, &mut |a, b| self.is_less(a, b));
    }

    /// Sorts each leaf between two neighbouring `cuts`. By default [`sort_leaf`](Self::sort_leaf) sorts one after
    /// another. An order that leaves them to `base` should call [`BaseCase::sort_leaves`], as a closure does.
    #[inline]
    fn sort_leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase) {
        each_leaf(v, cuts, |leaf| self.sort_leaf(leaf, 0, Bounds::default(), base));
    }

    /// The word of an element that leads to its key, by which keys are loaded ahead.
    #[doc(hidden)]
    #[inline]
    fn pointer(&self) -> Pointer {
        Pointer::NONE
    }
}

impl<T, F: FnMut(&T, &T) -> bool> Order<T> for F {
    #[inline]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self(a, b)
    }

    #[inline]
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        base.sort(v, sorted, self);
    }

    #[inline]
    fn sort_leaves(&mut self, v: &mut [T], cuts: &[usize], base: &impl BaseCase) {
        base.sort_leaves(v, cuts, self);
    }
}

/// The earlier pivots that a segment lies between.
#[derive(Debug)]
#[non_exhaustive]
pub struct Bounds<'a, T> {
    /// No key of the segment is less than this one.
    pub floor: Option<&'a T>,
    /// No key of the segment is greater than this one.
    pub ceiling: Option<&'a T>,
}

impl<T> Default for Bounds<'_, T> {
    fn default() -> Self {
        Self { floor: None, ceiling: None }
    }
}

impl<T> Clone for Bounds<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Bounds<'_, T> {}
