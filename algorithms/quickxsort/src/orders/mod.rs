//! The orders that know more than a comparator does, and the choice among them by type.
//!
//! A type's layout is a constant, but its name is known only after optimisation. So the layout picks a
//! function, and that asks for the name. The compiler never visits the functions that were not picked,
//! as it would the dead arm of an `if`.

pub(crate) mod bytes;
mod coded;
pub(crate) mod comparators;
mod few;
pub(crate) mod floats;
pub(crate) mod keys;
mod leaves;
pub(crate) mod numbers;
pub(crate) mod packing;
mod prefixes;
pub(crate) mod types;
pub(crate) mod words;

use core::cmp::Ordering;

use quickxsort_core::{Bounds, Order, Side};

use crate::job::{Job, OnIntegers};
use bytes::{Bytes, Own};
use comparators::{Compare, Natural};
use keys::Keyed;
use leaves::{Cached, Uncached, Words};
use numbers::Vector;

/// Runs `job` in the natural order of `T`.
#[inline]
pub(crate) fn natural<T: Ord, J>(v: &mut [T], job: J)
where
    J: OnIntegers + Job<T, Vector<T>> + Job<T, Bytes<Own>> + Job<T, Compare<Natural>>,
{
    fn any<T, J: Job<T, Compare<Natural>>>(v: &mut [T], job: J) {
        job.run(v, Compare::new(Natural));
    }
    fn word<T: Ord, J>(v: &mut [T], job: J)
    where
        J: OnIntegers + Job<T, Vector<T>> + Job<T, Compare<Natural>>,
    {
        if const { size_of::<T>() <= 8 } && words::is_integer::<T>() && numbers::sort_short(v) {
            return;
        }
        if const { Vector::<T>::MAY_APPLY }
            && let Some(order) = Vector::detect()
        {
            job.run(v, order);
        } else if let Some(job) = coded::run(v, job) {
            any(v, job);
        }
    }
    fn string<T, J: Job<T, Bytes<Own>> + Job<T, Compare<Natural>>>(v: &mut [T], job: J) {
        if types::is_string::<T>() { job.run(v, Bytes::new(Own)) } else { any(v, job) }
    }
    let run: fn(&mut [T], J) = const {
        match (types::may_be_string::<T>(), words::may_be_word::<T>()) {
            (true, _) => string,
            (_, true) => word,
            _ => any,
        }
    };
    run(v, job);
}

/// [`natural`] for a type that is known to be a primitive integer.
#[inline]
pub(crate) fn integers<T: Ord + Send>(v: &mut [T], job: impl OnIntegers) {
    if numbers::sort_short(v) {
        return;
    }
    if const { Vector::<T>::MAY_APPLY }
        && let Some(order) = Vector::detect()
    {
        job.on_integers(v, order);
    } else {
        job.on_integers(v, Compare::new(Natural));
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
    J: Job<T, Keyed<F, Words>> + Job<T, Keyed<F, Cached>> + Job<T, Keyed<F, Uncached>>,
{
    fn with<T, F, L: Default>(v: &mut [T], key: F, job: impl Job<T, Keyed<F, L>>) {
        job.run(v, Keyed::new(key, L::default()));
    }
    let run: fn(&mut [T], F, J) = const {
        match words::may_be_word::<K>() {
            true => with::<T, F, Words>,
            _ if Cached::pays::<T, K>() => with::<T, F, Cached>,
            _ => with::<T, F, Uncached>,
        }
    };
    run(v, key, job);
}

/// Brings the keys equal to `pivot` to the front of `v`, which has no lesser one, if `ties` go left.
/// The driver rarely asks a quick order for that, so it gets no loop of its own.
#[cfg_attr(optimised, inline(always))]
fn ties_on_left<T>(
    order: &mut impl Order<T>,
    v: &mut [T],
    pivot: &T,
    ties: Side,
    bounds: Bounds<'_, T>,
) -> usize {
    if ties == Side::Left { order.set_aside(v, pivot, bounds) } else { 0 }
}
