//! Names and cost models.

use quickxsort_core::register;
use quickxsort_core::registry::Cost;

use crate::{MergeInsertion, SmallMergeInsertion};

/// Σ ⌈lg(3k/4)⌉, which bounds the mean; no closed form of that is known.
fn worst_case(n: usize) -> f64 {
    (1..=n).map(|k| f64::from((3 * k).next_power_of_two().ilog2() - 2)).sum()
}

/// The paper's bound, proved for the simplified variant.
const COST: Cost = Cost::at_most(-1.3999).with_mean(worst_case).with_worst(-1.3289);

register!(base "merge-insertion", MergeInsertion::ORIGINAL, "Ford and Johnson's MergeInsertion", COST);
register!(
    base "merge-insertion-simplified",
    MergeInsertion::SIMPLIFIED,
    "MergeInsertion with one search range per batch",
    COST
);
register!(
    base "merge-insertion-small",
    SmallMergeInsertion,
    "A fast MergeInsertion for a few elements; 9 by default",
    Cost::UNKNOWN.with_mean(worst_case).with_worst(-1.3289)
);
