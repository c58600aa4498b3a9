//! Registered costs that a measurement contradicts.
//!
//! A cost is a limit, and a short input, a poor sample or a large base case can each keep a row far from it. So such a
//! row only raises a suspicion. Its parts are then measured alone, on an input that is long enough to decide.

use std::collections::HashSet;

use indicatif::ProgressBar;
use quickxsort_core::registry::{Entry, Registry, Role};
use quickxsort_harness::measure::{self, Case, Workload};

use super::prediction::applies;
use super::rows::Measured;
use crate::output::grouped;

/// A difference in b of more than this is far.
const FAR: f64 = 0.25;

/// The lengths on which a part is measured alone. A base case may take quadratic time.
const LONG: usize = 1 << 16;
const LONGEST_LEAF: usize = 1 << 10;
/// On fewer elements, b is still far from its limit.
const SHORTEST: usize = 256;

/// No sampling's comparisons have a standard deviation above this many times n.
const WIDEST_DEVIATION: f64 = 0.7;

/// A warning for each part whose cost is wrong.
pub(super) fn contradictions(registry: &Registry, measured: &[Measured]) -> Vec<String> {
    let (mut warnings, mut tried, mut blamed) = (Vec::new(), HashSet::new(), HashSet::new());
    for Measured { sort, case, row, bounds, .. } in measured.iter().filter(|one| applies(one.case))
    {
        let Some(b) = row.comparisons.b else { continue };
        let own = sort.entry();
        if is_far(b, *bounds) {
            let parts =
                [Some(own), sort.composition().map(|parts| parts.base())].into_iter().flatten();
            for part in parts.filter(|part| tried.insert((part.role() == Role::Base, part.name())))
            {
                warnings.extend(
                    alone(registry, part, case.seed).filter(|_| blamed.insert(part.name())),
                );
            }
        }
        // An exact value has no terms of lower order to excuse it.
        let chance = 5.0 * WIDEST_DEVIATION / f64::from(case.runs).sqrt();
        let wrong = row.comparisons.exact_b.filter(|exact| (b - exact).abs() > FAR + chance);
        warnings.extend(wrong.filter(|_| blamed.insert(own.name())).map(|exact| {
            format!(
                "the mean that the {own:?} has registered gives b = {exact:+.2} for {sort} at n = {}, but it measures \
                 {b:+.2}; its predictions are wrong",
                grouped(case.n as u64)
            )
        }));
    }
    warnings
}

fn is_far(b: f64, [low, high]: [Option<f64>; 2]) -> bool {
    low.is_some_and(|low| b < low - FAR) || high.is_some_and(|high| b > high + FAR)
}

/// The warning, if `part` on its own is far from its cost.
fn alone(registry: &Registry, part: &Entry, seed: u64) -> Option<String> {
    let (low, high) = part.cost().low.zip(part.cost().high)?;
    let label =
        format!("{}{}", part.name(), if part.role() == Role::X { "/none/sqrt" } else { "" });
    let n = part.max_len().map_or(LONG, |most| most.min(LONGEST_LEAF));
    let sort = registry.sort(&label).ok().filter(|_| n >= SHORTEST)?;
    let counts =
        Case::counted(Workload::RANDOM, n, 2, seed).counts(&sort, &ProgressBar::hidden()).ok()?;
    let b = measure::b(counts.mean()?, n)?;
    is_far(b, [Some(low), Some(high)]).then(|| {
        format!(
            "the {part:?} has registered b from {low:+.2} to {high:+.2}, but {sort} measures {b:+.2} at n = {}; its \
             predictions are wrong",
            grouped(n as u64)
        )
    })
}
