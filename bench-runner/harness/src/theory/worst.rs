//! The worst case as n grows.
//!
//! Let H be the binary entropy, and x the worst b of X. A round that gives X the share s of its segment wastes
//! 1 − H(s) comparisons on each element, so such rounds all the way down cost b = x + (1 − H(s)) / s. A split
//! that trips the guard wastes at most one partition. Mixing these plays gains an adversary nothing.

use quickxsort_core::registry::Sort;

/// The greatest b on any input, if it is known; with `alpha`, as if X needed that much buffer.
pub fn worst_b(sort: &Sort, alpha: Option<f64>) -> Option<f64> {
    let own = sort.entry().cost();
    let Some(parts) = sort.composition() else { return own.worst };
    let alpha = alpha.unwrap_or(parts.alpha());
    // The samples must cost o(n).
    super::covered_sampling(parts, alpha).ok()?;
    let has_leaves = own.merges_leaves && parts.leaf_len(1 << 16) > 1;
    let x = if has_leaves { own.worst?.max(parts.base().cost().worst?) } else { own.worst? };

    let entropy = |s: f64| {
        [s, 1.0 - s].map(|s| if s > 0.0 { -s * s.log2() } else { 0.0 }).iter().sum::<f64>()
    };
    let play = |s: f64| x + (1.0 - entropy(s)) / s;
    // A smaller side of this share is buffer enough, so X takes the larger, and the guard sees nothing bad.
    let turn = alpha / (1.0 + alpha);
    let passing = (parts.guard_share() < turn).then(|| play(parts.guard_share()));
    let tripping = 1.0 + parts.guard().cost().worst?;
    passing.into_iter().chain([tripping, play(1.0 - turn)]).reduce(f64::max)
}
