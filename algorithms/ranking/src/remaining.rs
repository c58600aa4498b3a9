//! Estimating how many questions remain.

use core::f64::consts::LOG2_E;

/// The binary logarithm of `x` ≥ 1, to six places; `core` has none.
#[inline]
pub(crate) fn lg(x: f64) -> f64 {
    let whole = (x as u64).max(1).ilog2();
    let fraction = x / (1u64 << whole) as f64;
    let t = (fraction - 1.0) / (fraction + 1.0);
    let series = [11.0, 9.0, 7.0, 5.0, 3.0, 1.0].iter().fold(0.0, |sum, k| sum * t * t + 1.0 / k);
    f64::from(whole) + 2.0 * LOG2_E * t * series
}

/// The questions that `count` items take to join a chain of `len`, if `share` of them make it longer.
#[inline]
pub(crate) fn searches(count: usize, len: f64, share: f64) -> f64 {
    /// What an insertion takes beyond the logarithm, on average.
    const WASTE: f64 = 0.08;
    // The sum of lg(len + 1), lg(len + 1 + share) and so on, as an integral.
    let integral = |x: f64| x * (lg(x) - LOG2_E);
    let (count, start) = (count as f64, len + 1.0 - share / 2.0);
    (integral(start + share * count) - integral(start)) / share + WASTE * count
}

/// How many different questions there are.
#[inline]
pub(crate) fn pairs(n: usize) -> usize {
    n.saturating_mul(n.saturating_sub(1)) / 2
}
