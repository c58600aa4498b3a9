//! Ranking keys as integers that hold a key's leading bits above its index.
//!
//! The safety of [`scratch::arrange`] rests on this file: every index must come out once, whatever the keys
//! are. So no key bit may reach into the index bits, and packed integers may only be sorted, or packed again
//! with their own index.

use core::ops::{BitOr, BitXor};

use quickxsort_core::partition;

use super::Afresh;
use crate::adaptive::before_turn_in_eights;
use crate::scratch::{self, LONGEST_ARRANGEMENT};

pub(super) const INDEX_BITS: u32 = LONGEST_ARRANGEMENT.ilog2();
pub(super) const INDEX: usize = LONGEST_ARRANGEMENT - 1;

/// An unsigned integer: a key's word, or its leading bits above an index.
pub(crate) trait Bits:
    Copy + Ord + Send + Default + BitOr<Output = Self> + BitXor<Output = Self> + Into<u128>
{
    const WIDTH: u32;

    /// The low bits of `bits`.
    fn of(bits: u64) -> Self;
    /// The 64 bits above the lowest `dropped`.
    fn above(self, dropped: u32) -> u64;
}

macro_rules! bits {
    ($($integer:ty),+) => {$(
        impl Bits for $integer {
            const WIDTH: u32 = Self::BITS;

            #[cfg_attr(optimised, inline(always))]
            fn of(bits: u64) -> Self {
                bits as Self
            }

            #[cfg_attr(optimised, inline(always))]
            fn above(self, dropped: u32) -> u64 {
                (self >> dropped) as u64
            }
        }
    )+};
}

bits!(u16, u32, u64, u128);

/// Calls `refine` on each group of two or more in the sorted `packed` that differ only in `index_bits`.
#[cfg_attr(optimised, inline(always))]
fn for_each_group<P: Bits>(packed: &mut [P], index_bits: u32, mut refine: impl FnMut(&mut [P])) {
    let greatest_index = P::of((1 << index_bits) - 1);
    let tied = |a: P, b: P| a ^ b <= greatest_index;
    let mut rest = packed;
    while let start = before_turn_in_eights(rest, |&a, &b| tied(a, b)).saturating_sub(1)
        && start + 1 < rest.len()
    {
        let len = 2 + rest[start + 2..].iter().take_while(|&&x| tied(rest[start], x)).count();
        let group;
        (group, rest) = rest[start..].split_at_mut(len);
        refine(group);
    }
}

/// Sorts a leaf's `packed` keys, and calls `refine` on each group with the same leading bits.
#[cfg_attr(optimised, inline(always))]
pub(super) fn sort_groups(packed: &mut [u64], refine: impl FnMut(&mut [u64])) {
    super::integers(packed, Afresh);
    for_each_group(packed, INDEX_BITS, refine);
}

/// Copies a leaf's indices out of `packed`.
#[cfg_attr(optimised, inline(always))]
pub(super) fn unpack_indices<P: Bits>(packed: &[P], order: &mut [u16]) {
    order.iter_mut().zip(packed).for_each(|(slot, x)| *slot = (x.above(0) as usize & INDEX) as u16);
}

/// Fills `order` with the indices of a leaf's `words`, least first.
pub(super) fn rank_words<W: Bits>(words: &[W], order: &mut [u16]) {
    let differing = differing(words.iter().copied());
    if words.iter().all(|&word| (word == words[0]) | (word ^ words[0] == differing)) {
        // Two values take only one pass.
        let greater = words[0].max(words[0] ^ differing);
        partition(order, &0, &mut |&i, _| words[usize::from(i)] < greater);
        return;
    }
    let packing = Packing::<W, u32>::new(words, differing, INDEX_BITS);
    scratch::with(
        words.len(),
        move |i| packing.pack(i),
        |packed| {
            super::integers(packed, Afresh);
            packing.settle_ties(packed);
            unpack_indices(packed, order);
        },
    );
}

/// The bits in which any of `words` differ.
#[cfg_attr(optimised, inline(always))]
pub(crate) fn differing<W: Bits>(mut words: impl Iterator<Item = W>) -> W {
    let first = words.next().unwrap_or_default();
    words.fold(W::default(), |bits, word| bits | word ^ first)
}

/// A way to pack `words` into a `P` each: as many leading bits as fit above the index.
#[derive(Clone, Copy)]
pub(crate) struct Packing<'a, W, P> {
    words: &'a [W],
    index_bits: u32,
    /// How many low bits do not fit. Those above the differing ones need no room.
    dropped: u32,
    /// Whether the words differ in any of those.
    is_lossy: bool,
    packed: core::marker::PhantomData<P>,
}

impl<'a, W: Bits, P: Bits> Packing<'a, W, P> {
    /// For those of `words` that differ in the bits `differing`. `index_bits` hold any index, and leave room.
    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn new(words: &'a [W], differing: W, index_bits: u32) -> Self {
        let differing: u128 = differing.into();
        let dropped =
            (u128::BITS - differing.leading_zeros()).saturating_sub(P::WIDTH - index_bits);
        let is_lossy = differing.trailing_zeros() < dropped;
        Self { words, index_bits, dropped, is_lossy, packed: core::marker::PhantomData }
    }

    #[cfg(feature = "alloc")]
    pub(crate) fn is_lossy(self) -> bool {
        self.is_lossy
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn pack(self, index: usize) -> P {
        P::of(self.words[index].above(self.dropped) << self.index_bits | index as u64)
    }

    #[cfg_attr(optimised, inline(always))]
    pub(crate) fn index(self, packed: P) -> usize {
        (packed.above(0) & ((1 << self.index_bits) - 1)) as usize
    }

    /// Sorts each group of the sorted `packed` that ties in its leading bits by the next ones. Equal words
    /// stay in the order of their indices.
    pub(crate) fn settle_ties(self, packed: &mut [P]) {
        if !self.is_lossy {
            return;
        }
        for_each_group(packed, self.index_bits, |group| {
            let differing = differing(group.iter().map(|&x| self.words[self.index(x)]));
            if differing != W::default() {
                let next = Self::new(self.words, differing, self.index_bits);
                group.iter_mut().for_each(|x| *x = next.pack(self.index(*x)));
                super::integers(group, Afresh);
                next.settle_ties(group);
            }
        });
    }
}
