//! Ranking keys by sorting integers that hold their leading bits above their indices.
//!
//! The safety of [`scratch::arrange`] rests on this file: every index must come out once, whatever the keys
//! are. So packed integers may only be sorted, or packed again with their own index.

use crate::coding::packing::{Bits, Packing, differing};
use crate::kernels::scratch::{self, LONGEST_ARRANGEMENT};
use crate::kernels::{plain, scan};
use crate::tuning::LONGEST_NETWORK;

pub(crate) const INDEX_BITS: u32 = LONGEST_ARRANGEMENT.ilog2();
pub(super) const INDEX: usize = LONGEST_ARRANGEMENT - 1;

/// Calls `refine` on each group of two or more in the sorted `packed` that differ only in `index_bits`.
#[inline]
fn for_each_group<P: Bits>(packed: &mut [P], index_bits: u32, mut refine: impl FnMut(&mut [P])) {
    let greatest_index = P::of((1 << index_bits) - 1);
    let tied = |a: P, b: P| a ^ b <= greatest_index;
    let mut rest = packed;
    while let start = scan::primitives(rest, |&a, &b| tied(a, b)).saturating_sub(1)
        && start + 1 < rest.len()
    {
        let len = 1 + scan::primitives(&rest[start + 1..], |&a, &b| !tied(a, b));
        let group;
        (group, rest) = rest[start..].split_at_mut(len);
        refine(group);
    }
}

/// Sorts a leaf's `packed` keys, and calls `refine` on each group with the same leading bits.
#[inline]
pub(super) fn sort_groups(packed: &mut [u64], refine: impl FnMut(&mut [u64])) {
    plain::integers(packed);
    for_each_group(packed, INDEX_BITS, refine);
}

/// Copies a leaf's indices out of `packed`.
#[inline]
pub(super) fn unpack_indices<P: Bits>(packed: &[P], order: &mut [u16]) {
    order.iter_mut().zip(packed).for_each(|(slot, x)| *slot = (x.above(0) as usize & INDEX) as u16);
}

/// Fills `order` with the indices of a leaf's `words`, least first.
pub(crate) fn rank_words<W: Bits>(words: &[W], order: &mut [u16]) {
    let differing = differing(words.iter().copied());
    let packing = Packing::<W, u32>::new(words, differing, INDEX_BITS);
    scratch::with(
        words.len(),
        move |i| packing.pack(i),
        |packed| {
            plain::integers(packed);
            settle_ties(packing, packed);
            unpack_indices(packed, order);
        },
    );
}

/// Sorts each group of the sorted `packed` that ties in its leading bits by the next ones. Equal words stay in
/// the order of their indices.
pub(crate) fn settle_ties<W: Bits, P: Bits>(packing: Packing<W, P>, packed: &mut [P]) {
    // In a short slice most ties are of equal keys, and checking the order costs less than visiting them.
    let word = |&x: &P| packing.words[packing.index(x)];
    let in_order = |(ok, last): (bool, W), next: W| (ok & (last <= next), next);
    if !packing.is_lossy
        || packed.len() <= LONGEST_NETWORK
            && packed.iter().map(word).fold((true, W::default()), in_order).0
    {
        return;
    }
    for_each_group(packed, packing.index_bits, |group| {
        let differing = differing(group.iter().map(|&x| packing.words[packing.index(x)]));
        if differing != W::default() {
            let next = Packing::new(packing.words, differing, packing.index_bits);
            group.iter_mut().for_each(|x| *x = next.pack(packing.index(*x)));
            plain::integers(group);
            settle_ties(next, group);
        }
    });
}
