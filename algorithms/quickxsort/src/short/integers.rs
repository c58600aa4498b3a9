//! Up to 20 elements that compare as integers. Equal ones cannot be told apart, so any network will do.

use core::hint::select_unpredictable;

use quickxsort_core::{Bounds, NoBase, Order};

use super::LONGEST;
use crate::orders::numbers::Vector;
use crate::orders::packing::Bits;
use crate::orders::words::{from_word, word};
use crate::x::InterleavedMergesort;

/// Sorts the words `v` without a branch on their order, and says whether. It leaves them to insertion if they
/// start in order, as they do where a few keys have been pushed, or if they have more than 64 bits.
#[cfg_attr(optimised, inline(always))]
pub(super) fn try_sort<T: Ord>(v: &mut [T]) -> bool {
    let low = |x: &T| word(x) as u64;
    match &*v {
        _ if size_of::<T>() > size_of::<u64>() => return false,
        [a, b, c, d, _, ..] if (low(a) <= low(b)) & (low(b) <= low(c)) & (low(c) <= low(d)) => {
            return false;
        }
        [_, _, _, _, _, ..] => (const { scrambled::<T>() })(v),
        _ => sort_up_to_four(v),
    }
    true
}

/// One network for 2, 3 and 4 words, so that not even the length is branched on.
#[cfg_attr(optimised, inline(always))]
fn sort_up_to_four<T>(v: &mut [T]) {
    let order = |a: u64, b: u64| (a.min(b), a.max(b));
    let (len, last, third) = (v.len(), v.len() - 1, (v.len() - 1).min(2));
    let (a, b) = order(word(&v[0]) as u64, word(&v[1]) as u64);
    let c = select_unpredictable(len > 2, word(&v[third]) as u64, u64::MAX);
    let d = select_unpredictable(len > 3, word(&v[last]) as u64, u64::MAX);
    let (c, d) = order(c, d);
    let ((a, c), (b, d)) = (order(a, c), order(b, d));
    let (b, c) = order(b, c);
    // The padding is written first, and then overwritten.
    for (index, word) in [(last, d), (third, c), (1, b), (0, a)] {
        v[index] = from_word(word.into());
    }
}

const fn scrambled<T: Ord>() -> fn(&mut [T]) {
    match size_of::<T>() {
        ..=2 => sort_as::<T, u16>,
        3..=4 => sort_as::<T, u32>,
        _ => sort_as::<T, u64>,
    }
}

#[inline(never)]
fn sort_as<T: Ord, W: Bits>(v: &mut [T]) {
    if size_of::<T>() > 1 && quickxsort_core::types::is_integer::<T>() {
        return sort(v);
    }
    let words = &mut [W::default(); LONGEST][..v.len()];
    words.iter_mut().zip(&*v).for_each(|(slot, x)| *slot = W::of(word(x) as u64));
    sort(words);
    v.iter_mut().zip(words).for_each(|(x, word)| *x = from_word((*word).into()));
}

/// Sorts up to 32 primitive integers by a network, in vectors if they are more than a few.
#[cfg_attr(optimised, inline(always))]
pub(super) fn sort<W: Ord>(v: &mut [W]) {
    if v.len() <= InterleavedMergesort::FEW {
        InterleavedMergesort::sort_few(v, &mut W::lt);
    } else if let Some(mut vector) = Vector::<W>::detect() {
        vector.sort_leaf(v, 0, Bounds::default(), &NoBase);
    } else {
        InterleavedMergesort::sort_alone(v, 0, &mut W::lt);
    }
}
