//! The order of keys that are kept beside their indices.
//!
//! They are sorted by key alone, and then each group of equal keys by index. Comparing indices too would
//! hide the ties from the driver, which sets them aside.
//!
//! The safety of the stable sorts rests on the indices only being sorted, so that each comes out once.

use alloc::vec::Vec;

use super::order::Order;
use super::tally::Tally;
use crate::steps::{job::Sort, pick};
use crate::types;

pub(super) fn order<K: Ord>(mut pairs: Vec<(K, u64)>) -> Order {
    settle(&mut pairs, |pairs| crate::sort_by_ref(pairs, |pair| &pair.0))
}

#[inline]
pub(super) fn order_of_bytes(mut pairs: Vec<(&[u8], u64)>) -> Order {
    settle(&mut pairs, |pairs| crate::sort_by_bytes(pairs, |pair| pair.0))
}

#[cfg(all(unix, feature = "std"))]
#[inline]
pub(super) fn order_of_paths(pairs: Vec<(&[u8], u64)>) -> Order {
    let as_path = |(bytes, index)| (crate::coding::paths::of(bytes), index);
    order(pairs.into_iter().map(as_path).collect())
}

fn settle<K: Ord>(pairs: &mut [(K, u64)], sort: impl FnOnce(&mut [(K, u64)])) -> Order {
    if let Some(order) = Order::of_run(pairs, |a, b| types::less(&a.0, &b.0)) {
        return order;
    }
    sort(pairs);
    if let Some(tally) = Tally::of_sorted(pairs, types::equal) {
        return Order::Tallied(tally, Vec::new());
    }
    let (mut order, mut start) = (Vec::from_iter(pairs.iter().map(|pair| pair.1)), 0);
    for group in pairs.chunk_by(|a, b| types::equal(&a.0, &b.0)) {
        if group.len() > 1 {
            pick::natural(&mut order[start..start + group.len()], Sort);
        }
        start += group.len();
    }
    Order::Indices(order)
}
