//! Step 2 for a type's own `Ord`: the type of the elements picks the order.
//!
//! The layout of the type picks a function, and that tests which type it is. The compiler never visits the functions
//! that were not picked, so no sort of strings is compiled for numbers, and none of numbers for records.

use core::cell::Cell;

use quickxsort_core::types::is_one_of;

use super::{coded, span};
use crate::coding::unsigned::Unsigned;
use crate::integers::{self, Integers};
use crate::kernels::{counting, scan, scratch};
use crate::orders::{Compare, Lent, Natural};
use crate::round::Tuned;
use crate::tuning::SHORTEST_COUNTED;
use crate::types::{self, from_integer, is_integer_key, less, to_integer};

/// What to do with a slice once its order is picked: to sort it, to select in it, or to sort it on several threads.
/// A closure cannot say that, because each order has a type of its own.
pub(crate) trait Job<T> {
    /// Whether it sorts all of the slice.
    const SORTS: bool = true;

    fn run(self, v: &mut [T], order: impl Tuned<T> + Clone + Send);
}

/// A job that can also run on the integers that stand in for elements `T`.
pub(crate) trait AnyJob<T>: Job<T> + Job<u16> + Job<u32> + Job<u64> {}

impl<T, J: Job<T> + Job<u16> + Job<u32> + Job<u64>> AnyJob<T> for J {}

/// Runs `job` on `v` in the order of `T`.
#[inline(never)]
pub(crate) fn natural<T: Ord, J: AnyJob<T>>(v: &mut [T], job: J) {
    let run: fn(&mut [T], J) = const {
        match (types::may_be_string::<T>(), types::may_be_integer_key::<T>(), size_of::<T>()) {
            (_, true, 1) => as_bytes,
            (_, true, 2) => as_integers::<T, u16, J>,
            (_, true, 4) => as_integers::<T, u32, J>,
            (_, true, 8) => as_integers::<T, u64, J>,
            (true, ..) | (_, true, _) => as_own_keys,
            _ => by_comparing,
        }
    };
    run(v, job);
}

/// Runs `job` on unsigned integers.
#[inline]
pub(crate) fn unsigned<U: Unsigned>(v: &mut [U], job: impl Job<U>) {
    job.run(v, Integers::new(span::try_sort));
}

fn by_comparing<T: Ord>(v: &mut [T], job: impl Job<T>) {
    job.run(v, Compare::new(Natural));
}

/// Strings, paths and wide integers are sorted as if each element lent itself as its key.
fn as_own_keys<T: Ord>(v: &mut [T], job: impl Job<T>) {
    job.run(v, Lent::new(types::itself));
}

#[inline]
fn as_integers<T: Ord, U: Unsigned, J: Job<T> + Job<U>>(v: &mut [T], job: J) {
    if !is_integer_key::<T>() || !coded::fits::<T, U>(v) {
        return by_comparing(v, job);
    }
    // On sorted input, coding the elements would cost more than the sort.
    let needs_coding = !is_one_of!(T: u16, u32, u64, usize);
    if !(needs_coding && <J as Job<T>>::SORTS && scan::sort_one_run(v, less)) {
        coded::with(v, |v| unsigned::<U>(v, job));
    }
}

/// No vector kernel takes single bytes. They are counted, or, if they are few, sorted as wider copies. That does any
/// job faster than a selection would.
fn as_bytes<T: Ord, J: Job<T>>(v: &mut [T], job: J) {
    if !is_integer_key::<T>() {
        by_comparing(v, job);
    } else if scan::sort_one_run(v, less) {
    } else if v.len() >= SHORTEST_COUNTED {
        coded::with(v, counting::sort_bytes);
    } else {
        let v = Cell::from_mut(v).as_slice_of_cells();
        let widen = |i: usize| to_integer(&v[i].replace(from_integer(0))) as u32;
        scratch::with(v.len(), widen, |wide| {
            integers::sort(wide);
            v.iter().zip(wide).for_each(|(byte, &mut wide)| byte.set(from_integer(wide.into())));
        });
    }
}
