//! Picking the order for a type's own `Ord`.
//!
//! A type's layout is a constant, but its name is known only after optimisation. So the layout picks a
//! function, and that asks for the name. The compiler never visits the functions that were not picked,
//! as it would the dead arm of an `if`.

use super::coded::{self, Wide};
use super::comparators::Natural;
use super::numbers::{self, Vector};
use super::{Bytes, Compare, Tuned, types, words};
use crate::steps;

/// What to do once the order is picked. It is a closure, but for being generic in the order.
pub(crate) trait Job<T>: Sized {
    /// Whether it sorts all of the slice.
    const SORTS: bool = true;

    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O);

    /// Whether, on `len` elements, it repays a pass to replace them by integers and another to bring them
    /// back.
    fn repays_coding(&self, len: usize) -> bool {
        len > 8
    }
}

/// Sorts, keeping the order that the input has.
pub(crate) struct Sort;

impl<T> Job<T> for Sort {
    #[inline]
    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], order: O) {
        steps::sort_long(v, order);
    }
}

/// Sorts without looking for runs: a leaf has none to speak of.
pub(crate) struct Afresh;

impl<T> Job<T> for Afresh {
    fn run<O: Tuned<T> + Clone + Send>(self, v: &mut [T], mut order: O) {
        order.afresh(v);
    }
}

/// Runs `job` in the natural order of `T`, or on integers that stand in for the elements.
#[inline]
pub(crate) fn natural<T: Ord, J>(v: &mut [T], job: J)
where
    J: Job<T> + Job<u16> + Job<u32> + Job<u64> + Job<Wide>,
{
    let run: fn(&mut [T], J) = const {
        match (types::may_be_string::<T>(), words::may_be_word::<T>()) {
            (true, _) => string,
            (_, true) => word,
            _ => any,
        }
    };
    run(v, job);
}

fn any<T: Ord>(v: &mut [T], job: impl Job<T>) {
    job.run(v, Compare::new(Natural));
}

fn string<T: Ord>(v: &mut [T], job: impl Job<T>) {
    if types::is_string::<T>() { job.run(v, Bytes::new(types::bytes::<T>)) } else { any(v, job) }
}

fn word<T: Ord, J>(v: &mut [T], job: J)
where
    J: Job<T> + Job<u16> + Job<u32> + Job<u64> + Job<Wide>,
{
    if const { size_of::<T>() <= 8 } && words::is_integer::<T>() && numbers::sort_short(v) {
        return;
    }
    if const { Vector::<T>::MAY_APPLY }
        && let Some(order) = Vector::<T>::detect()
    {
        job.run(v, order);
    } else if let Some(job) = coded::run(v, job) {
        any(v, job);
    }
}

/// [`natural`] for a type that is known to be a primitive integer.
#[inline]
pub(crate) fn integers<T: Ord>(v: &mut [T], job: impl Job<T>) {
    if numbers::sort_short(v) {
        return;
    }
    if const { Vector::<T>::MAY_APPLY }
        && let Some(order) = Vector::detect()
    {
        job.run(v, order);
    } else {
        any(v, job);
    }
}
