//! The frugal sorts' orders. They also tell equal keys from others, which costs no further call.

use core::cmp::Ordering;

use quickxsort_core::{BaseCase, Bounds, Order};

use super::survey::{Finding, replay, sort_if_random};
use crate::adaptive::RunOrder;
use crate::orders::keys::{Keyed, Leaves};
use crate::scratch;

pub(super) trait ThreeWay<T>: RunOrder<T> {
    /// Runs [`sort_if_random`].
    fn survey(&mut self, v: &mut [T]) -> Option<Finding>;
}

pub(super) struct Compare<F>(pub(super) F);

impl<T, F: FnMut(&T, &T) -> Ordering> Order<T> for Compare<F> {
    #[cfg_attr(optimised, inline(always))]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        self.0(a, b) == Ordering::Less
    }

    fn sort_leaf(&mut self, v: &mut [T], sorted: usize, _: Bounds<'_, T>, base: &impl BaseCase) {
        replay(v, sorted, base, &[], &mut self.0);
    }
}

impl<T, F: FnMut(&T, &T) -> Ordering> RunOrder<T> for Compare<F> {}

impl<T, F: FnMut(&T, &T) -> Ordering> ThreeWay<T> for Compare<F> {
    fn survey(&mut self, v: &mut [T]) -> Option<Finding> {
        sort_if_random(v, &mut self.0)
    }
}

type Comparator<'a, T> = &'a mut dyn FnMut(&T, &T) -> Ordering;

/// Leaves that remember keys by their elements' places. The frugal base cases work on indices, and
/// move nothing until they have made their last comparison.
pub(super) struct Memo;

type Slot<K> = Option<(K, u16)>;

const fn slots<K>() -> usize {
    scratch::capacity::<Slot<K>>(32_768)
}

impl Memo {
    /// Lends `work` a comparator for the elements of `v`, which holds for each until that moves.
    ///
    /// If the keys do not all fit, places share slots. Binary searches keep coming back to a few.
    #[inline(never)]
    fn lend<T, K: Ord>(
        v: &mut [T],
        key: &mut impl FnMut(&T) -> K,
        mut work: impl FnMut(&mut [T], Comparator<T>),
    ) {
        let (first, len) = (v.as_ptr().addr(), v.len().min(slots::<K>()));
        if const { slots::<K>() < 2 || size_of::<T>() == 0 } {
            return work(v, &mut |a, b| key(a).cmp(&key(b)));
        }
        let with_slots = |slots: &mut [Slot<K>]| {
            work(v, &mut |a, b| {
                let places = [a, b].map(|x| ((&raw const *x).addr() - first) / size_of::<T>());
                let Ok(pair) = slots.get_disjoint_mut(places.map(|place| place % len)) else {
                    return key(a).cmp(&key(b));
                };
                let mut asked = [a, b].into_iter().zip(places);
                let [a, b] = pair.map(|slot| {
                    let (element, place) = asked.next()?;
                    slot.take_if(|(_, owner)| usize::from(*owner) != place);
                    Some(&slot.get_or_insert_with(|| (key(element), place as u16)).0)
                });
                a.cmp(&b)
            })
        };
        scratch::with(len, |_| None, with_slots)
    }
}

impl<T, K: Ord> Leaves<T, K> for Memo {
    const LEN: usize = 0;
    const QUICK: bool = false;

    fn sort(v: &mut [T], sorted: usize, key: &mut impl FnMut(&T) -> K, base: &impl BaseCase) {
        Self::lend(v, key, |v, compare| replay(v, sorted, base, &[], compare));
    }
}

impl<T, K: Ord, F: FnMut(&T) -> K> ThreeWay<T> for Keyed<F, Memo> {
    fn survey(&mut self, v: &mut [T]) -> Option<Finding> {
        let mut finding = None;
        Memo::lend(v, &mut self.key, |v, compare| finding = sort_if_random(v, compare));
        finding
    }
}
