//! The order of keys that are kept beside their indices.
//!
//! They are sorted by key alone, and then each group of equal keys by index. Comparing indices too would
//! hide the ties from the round, which finishes equal keys early.
//!
//! The safety of the stable sorts rests on the indices only being sorted, so that each comes out once.

use alloc::vec::Vec;

use super::sorted::Sorted;
use crate::steps::{SortJob, pick};
use crate::types;

/// The order of the keys in `pairs`, each of which has its index beside it.
pub(super) fn order<K: Ord>(mut pairs: Vec<(K, u64)>) -> Sorted {
    if let Some(order) = Sorted::of_run(&pairs, |a, b| types::less(&a.0, &b.0)) {
        return order;
    }
    if const { types::may_be_string::<K>() } {
        crate::sort_by_ref(&mut pairs, |pair| &pair.0);
    } else {
        crate::sort_by(&mut pairs, |a, b| a.0.cmp(&b.0));
    }
    let (mut order, mut start) = (Vec::from_iter(pairs.iter().map(|pair| pair.1)), 0);
    for group in pairs.chunk_by(|a, b| types::equal(&a.0, &b.0)) {
        if group.len() > 1 {
            pick::unsigned(&mut order[start..start + group.len()], SortJob);
        }
        start += group.len();
    }
    Sorted::Indices(order)
}
