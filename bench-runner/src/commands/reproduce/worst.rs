//! The greatest b that we can find for a sort.

use indicatif::ProgressBar;
use quickxsort_core::registry::{Registry, Sort};
use quickxsort_harness::costly::{self, Layout};
use quickxsort_harness::error::Result;
use quickxsort_harness::measure::{self, Case};
use quickxsort_harness::names::resolve;
use rayon::prelude::*;

/// b repeats with each doubling of n. It is sought at so many lengths within one.
const STEPS: u32 = 8;

/// About how many inputs there are for each length.
const INPUTS: u64 = 9;

pub(super) struct Worst {
    pub(super) b: f64,
    pub(super) n: usize,
    pub(super) input: String,
}

fn lengths(longest: usize) -> impl Iterator<Item = usize> {
    (0..STEPS)
        .map(move |step| (longest as f64 / (f64::from(step) / f64::from(STEPS)).exp2()) as usize)
}

/// About how far [`up_to`] advances the progress bar.
pub(super) fn work(longest: usize) -> u64 {
    lengths(longest).sum::<usize>() as u64 * INPUTS
}

/// The worst over the doubling that ends at `longest`.
pub(super) fn up_to(
    registry: &Registry,
    sort: &Sort,
    longest: usize,
    seed: u64,
    progress: &ProgressBar,
) -> Result<Worst> {
    // That of `in-place-mergesort`, on its own or as a guard with a threshold.
    let leaf_len = if sort.composition().is_some() { 2730 } else { 1365 };
    let layout = Layout { leaves: &resolve(registry, "merge-insertion")?, leaf_len, one_in: 257 };
    let at = |n: usize| -> Result<Vec<Worst>> {
        let measure = |workload| {
            let case = Case::counted(workload, n, 1, seed);
            let b = case.counts(sort, progress)?.mean().and_then(|count| measure::b(count, n));
            Ok(Worst { b: b.unwrap_or(f64::MIN), n, input: case.workload.to_string() })
        };
        costly::inputs(sort, n, &layout).into_iter().map(measure).collect()
    };
    let all: Vec<_> =
        Vec::from_iter(lengths(longest)).into_par_iter().map(at).collect::<Result<_>>()?;
    let worse = |a: Worst, b: Worst| if b.b > a.b { b } else { a };
    Ok(all.into_iter().flatten().reduce(worse).expect("there are inputs"))
}
