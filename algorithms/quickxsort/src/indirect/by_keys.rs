//! The order of keys that are kept beside their indices.
//!
//! They are sorted by key alone, and then each group of equal keys by index. Comparing indices too would
//! hide the ties from the driver, which sets them aside.
//!
//! The safety of the stable sorts rests on the indices only being sorted, so that each comes out once.

use alloc::vec::Vec;

use super::order::Order;
use crate::steps::{job::Sort, pick};
use crate::types;

pub(super) fn order<K: Ord>(mut pairs: Vec<(K, usize)>) -> Order {
    if const { types::may_be_string::<K>() } && types::is_string::<K>() {
        return settle(&mut pairs, |pairs| {
            crate::sort_by_bytes(pairs, |pair| types::bytes(&pair.0))
        });
    }
    settle(&mut pairs, |pairs| crate::sort_by(pairs, |a, b| a.0.cmp(&b.0)))
}

#[inline]
pub(super) fn order_of_bytes(mut pairs: Vec<(&[u8], usize)>) -> Order {
    settle(&mut pairs, |pairs| crate::sort_by_bytes(pairs, |pair| pair.0))
}

fn settle<K: Ord>(pairs: &mut [(K, usize)], sort: impl FnOnce(&mut [(K, usize)])) -> Order {
    if let Some(order) = Order::of_run(pairs, |a, b| a.0 < b.0) {
        return order;
    }
    sort(pairs);
    let (mut order, mut start) = (Vec::from_iter(pairs.iter().map(|pair| pair.1)), 0);
    for group in pairs.chunk_by(|a, b| a.0.cmp(&b.0).is_eq()) {
        if group.len() > 1 {
            pick::natural(&mut order[start..start + group.len()], Sort);
        }
        start += group.len();
    }
    Order::Indices(order)
}
