//! Step 2: picking the order for a type's own `Ord`.
//!
//! The layout picks a function, and that asks for the type's name. The compiler never visits the functions that
//! were not picked, as it would the dead arm of an `if`.

use quickxsort_core::types::is_integer;

use super::coded::{self, Code, Wide};
use super::job::Job;
use crate::kernels::{counting, scan};
use crate::orders::{ByRef, Bytes, Compare, Keyed, Natural};
use crate::types::{self, is_word, less};

/// A job that can also run on the integers that stand in for elements `T`.
pub(crate) trait AnyJob<T>: Job<T> + Job<u16> + Job<u32> + Job<u64> + Job<Wide> {}

impl<T, J: Job<T> + Job<u16> + Job<u32> + Job<u64> + Job<Wide>> AnyJob<T> for J {}

/// Runs `job` on `v` in the natural order of `T`.
#[inline(never)]
pub(crate) fn natural<T: Ord, J: AnyJob<T>>(v: &mut [T], job: J) {
    let run: fn(&mut [T], J) = const {
        match (types::may_be_string::<T>(), types::may_be_word::<T>(), size_of::<T>()) {
            (true, ..) => string,
            (_, true, 1) => byte,
            (_, true, 2) => |v, job| word::<T, u16, J>(v, job, integers),
            (_, true, 4) => |v, job| word::<T, u32, J>(v, job, integers),
            (_, true, 8) => |v, job| word::<T, u64, J>(v, job, integers),
            (_, true, 16) => {
                |v, job| word(v, job, |v, job| Job::run(job, v, Keyed::new(Wide::word)))
            }
            _ => any,
        }
    };
    run(v, job);
}

fn any<T: Ord>(v: &mut [T], job: impl Job<T>) {
    job.run(v, Compare::new(Natural));
}

fn string<T: Ord>(v: &mut [T], job: impl Job<T>) {
    if types::is_string::<T>() {
        job.run(v, Bytes::new(types::bytes::<T>));
    } else {
        job.run(v, Compare::new(ByRef(types::itself::<T>)));
    }
}

fn byte<T: Ord, J: Job<T>>(v: &mut [T], job: J) {
    if !is_word::<T>() {
        any(v, job);
    } else if !scan::sort_one_run(v, less) {
        counting::sort_bytes(v);
    }
}

#[inline]
fn word<T: Ord, W: Code, J: Job<T> + Job<W>>(v: &mut [T], job: J, run: impl FnOnce(&mut [W], J)) {
    if const { size_of::<T>() <= 8 } && is_integer::<T>() {
        integers(v, job);
    } else if !is_word::<T>() || !coded::fits::<T, W>(v) {
        any(v, job);
    // On sorted input, coding would cost more than the sort.
    } else if const { !<J as Job<T>>::SORTS } || !scan::sort_one_run(v, less) {
        coded::with(v, <J as Job<W>>::pass_over, |words| run(words, job));
    }
}

/// Runs `job` on primitive integers of 16 to 64 bits.
#[inline]
fn integers<T: Ord>(v: &mut [T], job: impl Job<T>) {
    #[cfg(feature = "simd")]
    if const { quickxsort_vector::Vector::<T>::MAY_APPLY }
        && let Some(vector) = quickxsort_vector::Vector::detect()
    {
        return job.run(v, vector);
    }
    any(v, job);
}
