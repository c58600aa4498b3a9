//! The contract between the driver and X.

use crate::base::each_leaf;
use crate::prefetch::Pointer;

/// An algorithm X: sorts a segment, using another as its buffer.
pub trait BufferedSorter {
    /// How many buffer elements a segment of `len` elements needs: about α·`len`.
    ///
    /// An X that needs none gets every segment within [`max_len`](Self::max_len) unpartitioned.
    fn buffer_len(&self, len: usize) -> usize;

    /// The longest segment of `T` that X wants. Where both sides of a pivot are longer, the driver
    /// recurses into the smaller one.
    fn max_len<T>(&self) -> usize {
        usize::MAX
    }

    /// Sorts the segment of `split`, and leaves its buffer permuted but whole.
    ///
    /// The comparator may panic, lie, or write through a `Cell`. X must then still end, and keep
    /// every element and write. Safe code that only swaps cannot lose either.
    fn sort<T>(&self, split: Split<'_, T>, cx: &mut impl Context<T>);
}

/// What X may call on: the order, and the base case Z.
pub trait Context<T> {
    /// Whether `a` sorts before `b`.
    fn is_less(&mut self, a: &T, b: &T) -> bool;

    /// The longest slice that [`sort_leaf`](Self::sort_leaf) takes; at least 1.
    fn leaf_len(&self) -> usize;

    /// Sorts `v`, whose first `sorted` elements are in order already, with Z.
    fn sort_leaf(&mut self, v: &mut [T], sorted: usize);

    /// Sorts each of the leaves `v[cuts[0]..cuts[1]]`, `v[cuts[1]..cuts[2]]`, and so on, with Z. None may be longer
    /// than [`leaf_len`](Self::leaf_len). Given eight or more, most base cases are about twice as fast as by
    /// [`sort_leaf`](Self::sort_leaf), with the same comparisons.
    fn sort_leaves(&mut self, v: &mut [T], cuts: &[usize]) {
        each_leaf(v, cuts, |leaf| self.sort_leaf(leaf, 0));
    }

    /// The word of an element that leads to its key, where the order knows one.
    #[doc(hidden)]
    fn pointer(&self) -> Pointer {
        Pointer::NONE
    }
}

/// The side of the pivot on which a segment stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The buffer follows the segment, and none of its keys is smaller than one of the segment's.
    Left,
    /// The buffer precedes the segment, and none of its keys is larger than one of the segment's.
    Right,
}

/// A segment and its buffer, side by side.
#[derive(Debug)]
pub struct Split<'a, T> {
    pub(crate) region: &'a mut [T],
    pub(crate) side: Side,
    pub(crate) len: usize,
    pub(crate) sorted: usize,
}

impl<'a, T> Split<'a, T> {
    /// The side of the pivot on which the segment stands.
    pub fn side(&self) -> Side {
        self.side
    }

    /// The segment's length.
    pub fn segment_len(&self) -> usize {
        self.len
    }

    /// The buffer's length, which is at least what X asked for.
    pub fn buffer_len(&self) -> usize {
        self.region.len() - self.len
    }

    /// How many of the segment's first elements are in order already. X is free to ignore this.
    pub fn sorted(&self) -> usize {
        self.sorted
    }

    /// The segment and the buffer, which is at least as long as X asked for.
    pub fn into_parts(self) -> (&'a mut [T], &'a mut [T]) {
        match self.side {
            Side::Left => self.region.split_at_mut(self.len),
            Side::Right => {
                let (buffer, segment) = self.region.split_at_mut(self.region.len() - self.len);
                (segment, buffer)
            }
        }
    }

    /// The segment and the buffer as one slice, in the order that [`side`](Self::side) gives.
    pub fn into_region(self) -> &'a mut [T] {
        self.region
    }
}
