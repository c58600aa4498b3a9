//! A failure, made small enough to read.

use core::fmt::{self, Debug};
use std::format;
use std::string::String;
use std::vec::Vec;

/// The most elements that a message shows of one list.
const SHOWN: usize = 16;

/// The smallest input on which the kit saw an algorithm fail.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// What went wrong.
    pub problem: String,
    /// The element type, the comparator and, for an X, the buffer.
    pub setting: String,
    /// The keys to sort. Only the first of them are displayed.
    pub input: Vec<u32>,
    /// The seed that replays the run.
    pub seed: u64,
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { problem, setting, input, seed } = self;
        let (length, input) = (input.len(), excerpt(input, 0));
        write!(
            f,
            "{problem}\n  length: {length}\n  input: {input}\n  with: {setting}\n  seed: {seed}"
        )
    }
}

impl core::error::Error for Failure {}

/// The elements of `all` around the index `at`, with dots for the rest.
pub(super) fn excerpt(all: &[impl Debug], at: usize) -> String {
    let end = all.len().min(at.saturating_sub(SHOWN / 2) + SHOWN);
    let start = end.saturating_sub(SHOWN);
    let shown = all[start..end].iter().map(|element| format!("{element:?}"));
    let dots = |is_cut: bool| is_cut.then(|| "…".into());
    let items =
        Vec::from_iter(dots(start > 0).into_iter().chain(shown).chain(dots(end < all.len())));
    format!("[{}]", items.join(", "))
}

/// Where `found` first differs from `expected`, and what stands around that place.
pub(super) fn first_difference<K: Debug + PartialEq>(
    found: &[K],
    expected: &[K],
) -> Option<String> {
    let at = found.iter().zip(expected).position(|(found, expected)| found != expected)?;
    let (key, right, around) = (&found[at], &expected[at], excerpt(found, at));
    Some(format!("index {at} has {key:?} in place of {right:?}\n  result: {around}"))
}

/// A short part of `input` on which the attempt still fails, and the problem there.
pub(super) fn shrink<R>(
    mut input: Vec<u32>,
    mut problem: String,
    attempt: impl Fn(&[u32]) -> Result<R, String>,
) -> (Vec<u32>, String) {
    let mut keep_if_failing = |input: &mut Vec<u32>, shorter: Vec<u32>| {
        attempt(&shorter).map_err(|still| (*input, problem) = (shorter, still)).is_err()
    };
    // Many faults begin at some length, which a binary search among the prefixes finds exactly.
    let mut passes = 0;
    while passes + 1 < input.len() {
        let prefix = input[..passes.midpoint(input.len())].to_vec();
        let len = prefix.len();
        if !keep_if_failing(&mut input, prefix) {
            passes = len;
        }
    }
    // Each attempt on a long input is slow, so only long stretches are dropped from that.
    let mut stretch = input.len() / 2;
    while stretch > input.len() / 128 {
        let mut at = 0;
        while at + stretch <= input.len() {
            let shorter = [&input[..at], &input[at + stretch..]].concat();
            if !keep_if_failing(&mut input, shorter) {
                at += stretch;
            }
        }
        stretch /= 2;
    }
    (input, problem)
}
