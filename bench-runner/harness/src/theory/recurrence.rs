//! The exact expected comparisons at small n, from the paper's recurrence.

use quickxsort_core::registry::{Composition, Sort};
use quickxsort_core::sampling::Model;
use statrs::function::harmonic::harmonic;

/// The table takes quadratic time: about a second at this length.
pub const MAX_EXACT_N: usize = 1 << 14;

/// Beyond this the sample's median is no longer found by plain Quickselect, whose mean is known.
const MAX_K: usize = 255;

/// The expected comparisons of one sort, for each length up to some limit.
pub struct Expectation(Vec<Moments>);

/// The mean, and the variance that the pivots cause. That of X grows only as n does, and is left out.
#[derive(Clone, Copy, Default)]
struct Moments {
    mean: f64,
    variance: f64,
}

impl Expectation {
    /// The table up to `max_n`, or why there is none.
    pub fn of(sort: &Sort, max_n: usize) -> Result<Self, &'static str> {
        const SCOPE: &str = "The exact recurrence needs an X with an exact mean, as Mergesort has, \
                             with no base case, no guard, and median:K for K up to 255.";
        let (cost, alpha) = (sort.entry().cost(), sort.entry().alpha().unwrap_or(0.0));
        let mean = cost.mean.filter(|_| cost.is_average).ok_or(SCOPE)?;
        let x: Vec<f64> = (0..=max_n).map(mean).collect();
        let Some(parts) = sort.composition() else {
            return Ok(Self(x.iter().map(|&mean| Moments { mean, variance: 0.0 }).collect()));
        };
        match (parts.sampling_model(), super::covered_model(parts, alpha)) {
            (Model::Fixed(k @ ..=MAX_K), Ok(_)) if parts.leaf_len(max_n) == 1 && alpha > 0.0 => {
                Ok(Self(tabulate(parts, k, &x)))
            }
            _ => Err(SCOPE),
        }
    }

    pub fn at(&self, n: usize) -> Option<f64> {
        self.0.get(n).map(|moments| moments.mean)
    }

    pub fn variance_at(&self, n: usize) -> Option<f64> {
        self.0.get(n).map(|moments| moments.variance)
    }
}

/// The paper's recurrence, with the driver's two departures from it: a segment shorter than k takes
/// the largest odd sample that it has, and a round to the right of an earlier pivot spends one
/// comparison on the test for equal keys.
fn tabulate(parts: &Composition, k: usize, x: &[f64]) -> Vec<Moments> {
    let buffer: Vec<usize> = (0..x.len()).map(|len| parts.buffer_len(len)).collect();
    // The cost of a segment at the left end, and of one with an earlier pivot to its left.
    let (mut leftmost, mut floored) =
        (vec![Moments::default(); x.len()], vec![Moments::default(); x.len()]);
    for n in 2..x.len() {
        let k = k.min((n - 1) | 1);
        let t = k / 2;
        // The smaller side has j elements with weight C(j, t)·C(n−1−j, t), taken from the middle out.
        let (mut weight, mut total, mut sums) = (1.0, 0.0, [[0.0; 2]; 2]);
        for small in (t..=(n - 1) / 2).rev() {
            let large = n - 1 - small;
            let (by_x, rest) = if buffer[large] <= small { (large, small) } else { (small, large) };
            // What remains is on either side equally often; of two equal sides it is the left one.
            let (share, on_left) = if small == large { (weight, 1.0) } else { (2.0 * weight, 0.5) };
            total += share;
            let mut add = |sum: usize, share: f64, rest: Moments| {
                // Taken relative to X's cost, so that the squares keep their precision.
                let excess = x[by_x] + rest.mean - x[n];
                sums[sum][0] += share * excess;
                sums[sum][1] += share * (excess * excess + rest.variance);
            };
            add(0, share * on_left, leftmost[rest]);
            add(0, share * (1.0 - on_left), floored[rest]);
            add(1, share, floored[rest]);
            weight *= ((small - t) * (large + 1)) as f64 / (small.max(1) * (large + 1 - t)) as f64;
        }
        let round = (n - k) as f64 + quickselect_median(k);
        let moments = |round: f64, sums: [f64; 2]| {
            let [excess, square] = sums.map(|sum| sum / total);
            Moments { mean: round + x[n] + excess, variance: square - excess * excess }
        };
        (leftmost[n], floored[n]) = (moments(round, sums[0]), moments(round + 1.0, sums[1]));
    }
    leftmost
}

/// Quickselect's mean comparisons for the median of `k` (Knuth).
fn quickselect_median(k: usize) -> f64 {
    let (k, m) = (k as u64, k as u64 / 2 + 1);
    2.0 * ((k + 3) as f64 + (k + 1) as f64 * harmonic(k) - (k + 5) as f64 * harmonic(m))
}
