//! Names and cost models.

use quickxsort_core::register;
use quickxsort_core::registry::Cost;

use crate::*;

/// The cost of top-down Mergesort (Hwang, 1998). Needs the feature `registry`.
pub const TOP_DOWN: Cost = Cost::average(-1.2645, -1.2408)
    .with_mean(top_down_mean)
    .with_variance(top_down_variance)
    .with_worst(-0.9139)
    .merging_leaves();

/// A merge saves a comparison for each element that is left when one run ends. For runs of l and r elements,
/// these are the mean of that and of its square (Flajolet and Golin, 1994).
fn saved(l: f64, r: f64) -> [f64; 2] {
    let square = |l: f64, r: f64| l * (2.0 * l + r) / ((r + 1.0) * (r + 2.0));
    [l / (r + 1.0) + r / (l + 1.0), square(l, r) + square(r, l)]
}

fn top_down_mean(n: usize) -> f64 {
    over_merges(n, |l, r| l + r - saved(l, r)[0])
}

/// The merges are independent.
fn top_down_variance(n: usize) -> f64 {
    over_merges(n, |l, r| saved(l, r)[1] - saved(l, r)[0] * saved(l, r)[0])
}

/// Sums a function of the runs' lengths over all merges. Each level of the recursion has just two lengths.
fn over_merges(n: usize, of: fn(f64, f64) -> f64) -> f64 {
    let merge =
        |len: usize| if len < 2 { 0.0 } else { of((len / 2) as f64, len.div_ceil(2) as f64) };
    (0..usize::BITS)
        .map(|level| 1usize << level)
        .take_while(|&runs| runs < n)
        .map(|runs| {
            let (len, longer) = (n / runs, n % runs);
            (runs - longer) as f64 * merge(len) + longer as f64 * merge(len + 1)
        })
        .sum()
}

register!(x "mergesort", Mergesort, "Ping-pong Mergesort with half a buffer", TOP_DOWN);
register!(x "mergesort-full", FullMergesort, "Ping-pong Mergesort with a full buffer", TOP_DOWN);
register!(x "mergesort-simple", SimpleMergesort, "Mergesort that swaps one run out first", TOP_DOWN);
register!(
    x "mergesort-bottom-up",
    BottomUpMergesort,
    "Bottom-up Mergesort, without recursion",
    // Panny and Prodinger, 1995.
    Cost::bounds(-1.2645, -0.2645).merging_leaves()
);
register!(
    x "mergesort-boustrophedon",
    BoustrophedonMergesort,
    "Bottom-up Mergesort that turns at each end, with balanced merges",
    TOP_DOWN
);
register!(guard "mergesort-stopper", MergesortStopper, "After five bad splits, an in-place Mergesort");
