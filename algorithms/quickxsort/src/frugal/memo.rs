//! Remembering a leaf's keys by their elements' indices. The frugal base cases work on indices, and move
//! nothing until they have made their last comparison.

use core::cmp::Ordering;

use crate::kernels::scratch;

type ByRememberedKeys<'a, T> = &'a mut dyn FnMut(&T, &T) -> Ordering;

type Slot<K> = Option<(K, u16)>;

const fn slots<K>() -> usize {
    scratch::capacity::<Slot<K>>(32_768)
}

/// Lends `work` a comparator for the elements of `v`, which holds for each until that moves.
///
/// If the keys do not all fit, indices share slots. Binary searches keep coming back to a few.
#[inline(never)]
pub(super) fn lend<T, K: Ord>(
    v: &mut [T],
    key: &mut impl FnMut(&T) -> K,
    mut work: impl FnMut(&mut [T], ByRememberedKeys<T>),
) {
    let (first, len) = (v.as_ptr().addr(), v.len().min(slots::<K>()));
    if const { slots::<K>() < 2 || size_of::<T>() == 0 } {
        return work(v, &mut |a, b| key(a).cmp(&key(b)));
    }
    let with_slots = |slots: &mut [Slot<K>]| {
        work(v, &mut |a, b| {
            let indices = [a, b].map(|x| ((&raw const *x).addr() - first) / size_of::<T>());
            let Ok(pair) = slots.get_disjoint_mut(indices.map(|index| index % len)) else {
                return key(a).cmp(&key(b));
            };
            let mut asked = [a, b].into_iter().zip(indices);
            let [a, b] = pair.map(|slot| {
                let (element, index) = asked.next()?;
                slot.take_if(|(_, owner)| usize::from(*owner) != index);
                Some(&slot.get_or_insert_with(|| (key(element), index as u16)).0)
            });
            a.cmp(&b)
        })
    };
    scratch::with(len, |_| None, with_slots)
}
