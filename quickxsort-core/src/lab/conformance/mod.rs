//! The conformance kit: one line tests a registered X, base case, sampling, guard or whole sort.
//! Needs the feature `conformance`.
//!
//! It tries all permutations of up to 8 elements, every length up to 130 and around each threshold,
//! and the patterns. An X gets the smallest buffer that it asks for, on either side, and must leave
//! it whole. A base case also gets many leaves in one call. Comparators that panic, lie or write
//! through a `Cell` must cost no element and no write.

mod cases;
mod specimen;
mod subject;
mod trial;
mod typed;

use core::fmt;
use std::string::String;
use std::vec::Vec;

use crate::registry::{Entry, Part, Probe, Registry};

/// The smallest input on which the kit saw an algorithm fail.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// What went wrong.
    pub problem: String,
    /// The element type, the comparator and, for an X, the buffer.
    pub setting: String,
    /// The keys to sort.
    pub input: Vec<u32>,
    /// The seed that replays the run.
    pub seed: u64,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { problem, setting, input, seed } = self;
        write!(f, "{problem}\n  input: {input:?}\n  with: {setting}\n  seed: {seed}")
    }
}

impl core::error::Error for Failure {}

/// Runs the kit on `entry`, and returns how many trials it passed. A sampling or guard is tried in
/// the driver, with an X of the kit's own.
///
/// # Errors
///
/// The first failure, with its input shrunk.
pub fn verify(entry: &Entry, seed: u64) -> Result<usize, Failure> {
    if let Part::Typed(direct) = entry.part {
        return typed::run(direct, seed);
    }
    Ok(cases::run::<Probe<0>>(entry, seed)?
        + cases::run::<u32>(entry, seed)?
        + cases::run::<Probe<62>>(entry, seed)?)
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
