//! The contract of a base case Z.

/// An algorithm Z for short segments, and for the leaves of a merging X.
pub trait BaseCase {
    /// The longest slice that [`sort`](Self::sort) can take.
    fn max_len(&self) -> usize;

    /// The length up to which Z is used within an input of `n` elements, capped at
    /// [`max_len`](Self::max_len). The default is the paper's 20·⌊lg n⌋.
    fn size(&self, n: usize) -> usize {
        20 * n.max(1).ilog2() as usize
    }

    /// Sorts `v`. Its first `sorted` elements are in order already, which Z is free to ignore.
    ///
    /// # Panics
    ///
    /// May panic if `v` is longer than [`max_len`](Self::max_len).
    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F);

    /// Sorts each of the leaves `v[cuts[0]..cuts[1]]`, `v[cuts[1]..cuts[2]]`, and so on. By default it sorts
    /// one after another. Z may instead take one step in each in turn, so that their comparisons overlap in time.
    /// Each leaf should get the comparisons that [`sort`](Self::sort) would give it.
    ///
    /// # Panics
    ///
    /// May panic if a leaf is longer than [`max_len`](Self::max_len), or if the cuts descend or are out of bounds.
    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        each_leaf(v, cuts, |leaf| self.sort(leaf, 0, is_less));
    }

    /// This base case with a fixed size.
    fn up_to(self, size: usize) -> UpTo<Self>
    where
        Self: Sized,
    {
        UpTo { base: self, size }
    }
}

/// Lets `sort` sort each leaf between two `cuts` that has more than one element.
#[inline]
pub fn each_leaf<T>(v: &mut [T], cuts: &[usize], mut sort: impl FnMut(&mut [T])) {
    for ends in cuts.windows(2) {
        if let leaf @ [_, _, ..] = &mut v[ends[0]..ends[1]] {
            sort(leaf);
        }
    }
}

/// The size in force: one that Z can take, and at which recursion ends.
#[inline]
pub(crate) fn leaf_len(size: usize, max_len: usize) -> usize {
    size.min(max_len).max(1)
}

/// No base case: recursion goes down to single elements.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoBase;

impl BaseCase for NoBase {
    fn max_len(&self) -> usize {
        1
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, _: &mut [T], _: usize, _: &mut F) {}
}

/// A base case with a fixed size, from [`BaseCase::up_to`].
#[derive(Clone, Copy, Debug)]
pub struct UpTo<Z> {
    base: Z,
    size: usize,
}

impl<Z: BaseCase> BaseCase for UpTo<Z> {
    fn max_len(&self) -> usize {
        self.base.max_len()
    }

    fn size(&self, _: usize) -> usize {
        self.size
    }

    fn sort<T, F: FnMut(&T, &T) -> bool>(&self, v: &mut [T], sorted: usize, is_less: &mut F) {
        self.base.sort(v, sorted, is_less);
    }

    fn sort_leaves<T, F: FnMut(&T, &T) -> bool>(
        &self,
        v: &mut [T],
        cuts: &[usize],
        is_less: &mut F,
    ) {
        self.base.sort_leaves(v, cuts, is_less);
    }
}
