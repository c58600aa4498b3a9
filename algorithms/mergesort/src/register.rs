//! Names and cost models.

use quickxsort_core::register;
use quickxsort_core::registry::Cost;

use crate::*;

/// The cost of top-down Mergesort (Hwang, 1998). Needs the feature `registry`.
pub const TOP_DOWN: Cost =
    Cost::average(-1.2645, -1.2408).with_mean(top_down_mean).merging_leaves();

/// Merging runs of l and r elements saves l/(r+1) + r/(l+1) comparisons on their total length
/// (Flajolet and Golin, 1994). Each level of the recursion has just two lengths.
fn top_down_mean(n: usize) -> f64 {
    let merge = |len: usize| {
        let (l, r) = ((len / 2) as f64, len.div_ceil(2) as f64);
        l + r - l / (r + 1.0) - r / (l + 1.0)
    };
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
