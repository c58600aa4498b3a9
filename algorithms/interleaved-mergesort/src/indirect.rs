//! Large elements are sorted through their indices, and then moved once.

use quickxsort_core::indices;

use crate::levels;
use crate::types::Index;

/// Longer segments save rounds of partitioning, which move large elements, until the keys alone
/// outgrow the first-level cache.
pub(crate) const MAX_LEN: usize = 1024;

#[inline(never)]
#[allow(unsafe_code)]
pub(crate) fn sort<T>(v: &mut [T], sorted: usize, is_less: &mut impl FnMut(&T, &T) -> bool) {
    indices::with_arrays(v.len(), |[order]| {
        indices::identity(order);
        let elements = &*v;
        let by_element = &mut |a: &Index, b: &Index| {
            is_less(&elements[usize::from(a.0)], &elements[usize::from(b.0)])
        };
        // SAFETY: `Index` is a transparent `u16`.
        let as_indices = unsafe { &mut *(&raw mut *order as *mut [Index]) };
        levels::sort::<Index, MAX_LEN>(as_indices, sorted, by_element);
        indices::permute(v, order);
    });
}
