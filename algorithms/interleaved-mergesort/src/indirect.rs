//! Large elements are sorted through their indices, and then moved once.

use quickxsort_core::indices;

use crate::levels;

/// Longer segments save rounds of partitioning, which move large elements, until the keys alone
/// outgrow the first-level cache.
pub(crate) const MAX_LEN: usize = 1024;

#[inline(never)]
pub(crate) fn sort<T>(v: &mut [T], sorted: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    indices::with_arrays(v.len(), |[order]| {
        indices::identity(order);
        let elements = &*v;
        let by_element =
            &mut |&a: &u16, &b: &u16| is_less(&elements[usize::from(a)], &elements[usize::from(b)]);
        levels::sort::<u16, MAX_LEN>(order, sorted, by_element);
        indices::permute(v, order);
    });
}
