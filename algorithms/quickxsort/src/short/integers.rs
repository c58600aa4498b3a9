//! Up to 20 elements that compare as integers. Equal ones cannot be told apart, so any network will do.

use core::hint::select_unpredictable;

use quickxsort_core::types::is_integer;

use crate::coding::packing::Bits;
use crate::kernels::plain::few_integers;
use crate::tuning::SHORT_LEN;
use crate::types::{from_word, word};

/// Sorts the words `v` without a branch on their order, and says whether. It leaves them to insertion if they
/// start in order, as they do where a few keys have been pushed, or if they have more than 64 bits.
#[cfg_attr(not(debug_assertions), inline(always))]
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
#[cfg_attr(not(debug_assertions), inline(always))]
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
    if size_of::<T>() > 1 && is_integer::<T>() {
        return few_integers(v);
    }
    let words = &mut [W::default(); SHORT_LEN][..v.len()];
    words.iter_mut().zip(&*v).for_each(|(slot, x)| *slot = W::of(word(x) as u64));
    few_integers(words);
    v.iter_mut().zip(words).for_each(|(x, word)| *x = from_word((*word).into()));
}
