//! What the paper's theorems predict for a sort, from its parts' registered α and cost models.

mod recurrence;
mod transfer;
mod worst;

use std::f64::consts::LOG2_E;

use quickxsort_core::registry::kinds::{Kind, U32};
use quickxsort_core::registry::{Composition, Cost, Role, Sort};
use quickxsort_core::sampling::Model;

pub use recurrence::{Expectation, MAX_EXACT_N};
pub use transfer::penalty_and_variance;
pub use worst::worst_b;

/// The costs as n grows, on random permutations. `None` stands for what is not known.
#[derive(Debug, Default)]
pub struct Prediction {
    pub penalty: Option<f64>,
    pub b: Option<f64>,
    pub b_low: Option<f64>,
    pub b_high: Option<f64>,
    pub stddev_per_n: Option<f64>,
    /// What kind of statement this is, or why there is none.
    pub note: String,
}

/// The prediction for `sort`; with `alpha`, as if its X needed that much buffer.
pub fn predict(sort: &Sort, alpha: Option<f64>) -> Prediction {
    let entry = sort.entry();
    let Some(parts) = sort.composition() else {
        let subject = if entry.role() == Role::Base { "base case" } else { "whole sort" };
        return match entry.cost().high {
            Some(_) => {
                from_cost(entry.cost(), 0.0, &format!("The registered cost of this {subject}"))
            }
            None => no_theorem(&format!("this {subject} has no cost model")),
        };
    };
    let (cost, caveat) = x_cost(entry.cost(), parts);
    if alpha.is_none() && parts.buffer_len(1 << 24) == 0 && !limits_segments(parts) {
        let mut prediction =
            from_cost(cost, 0.0, "Nothing is partitioned, so this is the cost of X");
        prediction.note += caveat;
        return prediction;
    }
    let alpha = alpha.unwrap_or(parts.alpha());
    let model = match covered_model(parts, alpha) {
        Ok(model) => model,
        Err(why) => return no_theorem(why),
    };
    let (theorem, (penalty, variance)) = match model {
        Some(k) => ("Transfer theorem for fixed k", penalty_and_variance(k, alpha)),
        None => ("Limit for growing samples", (0.0, 0.0)),
    };
    let mut prediction = from_cost(cost, penalty, theorem);
    prediction.note += caveat;
    prediction.penalty = Some(penalty);
    // The variance theorem needs an X that leaves its buffer random.
    prediction.stddev_per_n = entry.cost().is_average.then(|| variance.sqrt());
    prediction
}

/// The sample size that the theorems see, `None` for a growing one; or why they do not apply.
fn covered_model(parts: &Composition, alpha: f64) -> Result<Option<usize>, &'static str> {
    match covered_sampling(parts, alpha)? {
        Some(_) if has_guard(parts) => {
            Err("a fixed sample sets off the guard often enough to change b")
        }
        model => Ok(model),
    }
}

fn has_guard(parts: &Composition) -> bool {
    parts.guard().name() != "none"
}

fn limits_segments(parts: &Composition) -> bool {
    parts.x_max_len::<<U32 as Kind>::Plain>() < usize::MAX
}

/// The sample size that the theorems see, whatever the guard.
fn covered_sampling(parts: &Composition, alpha: f64) -> Result<Option<usize>, &'static str> {
    if limits_segments(parts) {
        return Err("this X limits its segments, so the driver recurses on both sides");
    }
    if alpha > 1.0 {
        return Err("this X needs more buffer than its segment is long");
    }
    match parts.sampling_model() {
        Model::Growing => Ok(None),
        Model::Fixed(k) => Ok(Some(k)),
        _ => Err("the pivot is not the median of a random sample of fixed or slowly growing size"),
    }
}

/// The cost of X over its base case, and what to say about that.
fn x_cost(x: Cost, parts: &Composition) -> (Cost, &'static str) {
    let (size, base) = (parts.leaf_len(1 << 16), parts.base().cost());
    if !x.merges_leaves || size == 1 {
        return (x, "");
    }
    if !x.is_average {
        return (Cost::UNKNOWN, " The theorem on base cases needs balanced merges.");
    }
    if size < parts.leaf_len(1 << 30) {
        return (base, "");
    }
    // Leaves have from half the size up, and merges add at most n a level.
    let leaf = |mean: fn(usize) -> f64, len| crate::measure::b(mean(len), len).unwrap_or(0.0);
    let high = base
        .mean
        .map(|mean| (size.div_ceil(2)..=size).map(|len| leaf(mean, len)).fold(f64::MIN, f64::max));
    let cost = high.map_or(Cost::UNKNOWN, |high| Cost::bounds(-LOG2_E, high));
    (cost, " The base case has a fixed size, for which the paper gives only bounds.")
}

fn from_cost(cost: Cost, penalty: f64, source: &str) -> Prediction {
    let kind = match (cost.high, cost.estimate) {
        (None, _) => "; no cost model gives b",
        _ if cost.is_average => "",
        (_, None) => "; only bounds on b are known",
        (high, estimate) if high == estimate => "; only bounds are known, and b is the upper one",
        _ => "; only bounds are known, and b is an estimate between them",
    };
    let [b, b_low, b_high] = [cost.estimate, cost.low, cost.high].map(|b| Some(b? + penalty));
    Prediction { b, b_low, b_high, note: format!("{source}{kind}."), ..Prediction::default() }
}

/// Why `sort` takes more comparisons on `n` elements than its parts suggest, if there is a known reason.
pub fn caveat(sort: &Sort, n: usize) -> Option<String> {
    let parts = sort.composition().filter(|parts| parts.discards_inherited_order(n))?;
    Some(format!(
        "The base case {} throws away the order of an inherited sample, and sorts it again. The larger its size, \
         the more that costs.",
        parts.base().name()
    ))
}

fn no_theorem(why: &str) -> Prediction {
    Prediction { note: format!("No theorem applies: {why}."), ..Prediction::default() }
}
