//! The orders that know more than a comparator does, and the choice among them by type.

pub(crate) mod bytes;
pub(crate) mod floats;
pub(crate) mod keys;
pub(crate) mod numbers;
mod packing;
mod prefixes;
pub(crate) mod types;

use quickxsort_core::Order;

use crate::adaptive::{RunOrder, Tuning};
use crate::job::{Job, Tuned};
use crate::sampling::Inherited;
use bytes::Bytes;
use keys::{Cached, Packed, Uncached};
use numbers::Vector;

/// The `is_less` of `Ord`, as a type that can be named.
#[derive(Clone)]
pub(crate) struct Natural;

impl<T: Ord> Order<T> for Natural {
    #[inline(always)]
    fn is_less(&mut self, a: &T, b: &T) -> bool {
        a < b
    }
}

impl<T: Ord> RunOrder<T> for Natural {}

impl<T: Ord> Tuned<T> for Natural {
    type Sampling = Inherited;

    #[inline]
    fn tuning(n: usize) -> Tuning {
        Tuning::for_comparator::<T>(n)
    }
}

/// Runs `job` in the natural order of `T`.
#[inline]
pub(crate) fn natural<T: Ord, J>(v: &mut [T], job: J)
where
    J: Job<T, Vector<T>> + Job<T, Bytes<bytes::Own>> + Job<T, Natural>,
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
        job.run(v, Bytes(bytes::Own));
    } else {
        job.run(v, Natural);
    }
}

/// Runs `job` in the order of `key`.
#[inline]
pub(crate) fn by_key<T, K: Ord, F: FnMut(&T) -> K, J>(v: &mut [T], key: F, job: J)
where
    J: Job<T, keys::Keyed<F, Packed>>
        + Job<T, keys::Keyed<F, Cached>>
        + Job<T, keys::Keyed<F, Uncached>>,
{
    if const { types::may_be_integer::<K>() } && types::is_integer::<K>() {
        job.run(v, keys::Keyed(key, Packed));
    } else if const { Cached::pays::<T, K>() } {
        job.run(v, keys::Keyed(key, Cached));
    } else {
        job.run(v, keys::Keyed(key, Uncached));
    }
}
