//! The orders that know more than a comparator does, and the choice among them by type.

pub(crate) mod bytes;
mod comparators;
pub(crate) mod floats;
pub(crate) mod keys;
pub(crate) mod numbers;
mod packing;
mod prefixes;
pub(crate) mod types;

use core::cmp::Ordering;

use quickxsort_core::{Bounds, Order, Side};

use crate::job::Job;
use bytes::{Bytes, Own};
use comparators::{Compare, Natural};
use keys::{Cached, Keyed, Packed, Uncached};
use numbers::Vector;

/// Runs `job` in the natural order of `T`.
#[inline]
pub(crate) fn natural<T: Ord, J>(v: &mut [T], job: J)
where
    J: Job<T, Vector<T>> + Job<T, Bytes<Own>> + Job<T, Compare<Natural>>,
{
    if const { types::may_be_integer::<T>() } && types::is_integer::<T>() && numbers::sort_short(v)
    {
        return;
    }
    if const { Vector::<T>::MAY_APPLY }
        && let Some(order) = Vector::detect()
    {
        job.run(v, order);
    } else if const { types::may_be_string::<T>() } && types::is_string::<T>() {
        job.run(v, Bytes::new(Own));
    } else {
        job.run(v, Compare::new(Natural));
    }
}

/// Runs `job` in the order of `compare`.
#[inline]
pub(crate) fn by<T, F: FnMut(&T, &T) -> Ordering>(
    v: &mut [T],
    compare: F,
    job: impl Job<T, Compare<F>>,
) {
    job.run(v, Compare::new(compare));
}

/// Runs `job` in the order of `key`.
#[inline]
pub(crate) fn by_key<T, K: Ord, F: FnMut(&T) -> K, J>(v: &mut [T], key: F, job: J)
where
    J: Job<T, Keyed<F, Packed>> + Job<T, Keyed<F, Cached>> + Job<T, Keyed<F, Uncached>>,
{
    if const { types::may_be_integer::<K>() } && types::is_integer::<K>() {
        job.run(v, Keyed::new(key, Packed));
    } else if const { Cached::pays::<T, K>() } {
        job.run(v, Keyed::new(key, Cached));
    } else {
        job.run(v, Keyed::new(key, Uncached));
    }
}

/// Brings the keys equal to `pivot` to the front of `v`, which has no lesser one, if `ties` go left.
/// The driver rarely asks a quick order for that, so it gets no loop of its own.
#[inline(always)]
fn ties_on_left<T>(
    order: &mut impl Order<T>,
    v: &mut [T],
    pivot: &T,
    ties: Side,
    bounds: Bounds<'_, T>,
) -> usize {
    if ties == Side::Left { order.set_aside(v, pivot, bounds) } else { 0 }
}
