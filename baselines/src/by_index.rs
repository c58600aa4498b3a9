//! Sorts that work on indices through a dynamic comparator, and so are compiled once.

use quickxsort_core::moves::swap;

pub(crate) type IsLess<'a> = &'a mut dyn FnMut(usize, usize) -> bool;

/// Moves the elements into the order that `order` gives for their places.
pub(crate) fn sort<T>(
    v: &mut [T],
    is_less: &mut impl FnMut(&T, &T) -> bool,
    order: fn(usize, IsLess) -> Vec<usize>,
) {
    let mut order = order(v.len(), &mut |a, b| is_less(&v[a], &v[b]));
    for start in 0..v.len() {
        let mut at = start;
        while let from = std::mem::replace(&mut order[at], at)
            && from != start
            && from != at
        {
            swap(v, at, from);
            at = from;
        }
    }
}
