//! The conformance kit: one line tests a registered X, base case, sampling, guard or whole sort.
//! Needs the feature `conformance`.
//!
//! It tries all permutations of up to 8 elements, every length up to 130 and around each threshold,
//! and the patterns. An X gets the smallest buffer that it asks for, on either side, and must leave
//! it whole. A base case also gets many leaves in one call. Comparators that panic, lie or write
//! through a `Cell` must cost no element and no write.

mod cases;
mod failure;
mod specimen;
mod subject;
mod trial;
mod typed;

use std::format;
use std::vec::Vec;

use crate::registry::{Entry, Parameter, Part, Probe, Registry};
pub use failure::Failure;

/// Runs the kit on `entry`, and returns how many trials it passed. A sampling or guard is tried in
/// the driver, with an X of the kit's own. A declared parameter is tried at its default and at both ends of its range.
///
/// # Errors
///
/// The first failure, with its input shrunk.
pub fn verify(entry: &Entry, seed: u64) -> Result<usize, Failure> {
    if let Part::Typed(direct) = entry.part {
        return typed::run(direct, seed);
    }
    let run = |part: Part| {
        Ok(cases::run::<Probe<0>>(part, seed)?
            + cases::run::<u32>(part, seed)?
            + cases::run::<Probe<62>>(part, seed)?)
    };
    let mut trials = run(entry.part)?;
    if let Some(family) = entry.family {
        let Parameter { least, greatest, default, .. } = family.parameter;
        let ends = family.ends.into_iter().zip([least, greatest]);
        for (part, value) in ends.filter(|&(_, value)| Some(value) != default) {
            trials += run(part).map_err(|failure: Failure| Failure {
                setting: format!("{}:{value}, {}", entry.name(), failure.setting),
                ..failure
            })?;
        }
    }
    Ok(trials)
}

/// All permutations of `0..n`, for exhaustive tests.
pub fn permutations(n: usize) -> impl Iterator<Item = Vec<u32>> {
    (0..(1..=n).product()).map(move |mut code: usize| {
        let mut keys: Vec<u32> = (0..n as u32).collect();
        for i in 1..n {
            keys.swap(i, i - code % (i + 1));
            code /= i + 1;
        }
        keys
    })
}

/// The body of a test from [`conformance!`](crate::conformance!).
#[doc(hidden)]
pub fn __assert(identifier: &str) {
    let registry = Registry::load().unwrap_or_else(|error| panic!("{error}"));
    let named = |entry: &&Entry| entry.name().replace(['-', ':'], "_") == identifier;
    let entries: Vec<_> = registry.entries().filter(named).collect();
    assert!(
        !entries.is_empty(),
        "nothing is registered as `{identifier}`: does the test name its crate, with `use … as _;`?"
    );
    for entry in entries {
        if let Err(failure) = verify(entry, 1) {
            panic!("{entry:?}: {failure}");
        }
    }
}

/// Defines a test for each registered name, written with `_` in place of `-` and `:`.
///
/// ```
/// mod tests {
///     quickxsort_core::conformance!(sqrt, pseudomedian_9);
/// }
/// ```
#[macro_export]
macro_rules! conformance {
    ($($name:ident),+ $(,)?) => {$(
        #[test]
        #[allow(non_snake_case)]
        fn $name() {
            $crate::conformance::__assert(stringify!($name));
        }
    )+};
}
