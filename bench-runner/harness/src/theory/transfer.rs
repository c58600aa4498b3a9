//! The transfer theorems for a fixed sample size.
//!
//! Let the split be Z ~ Beta(t+1, t+1) with k = 2t + 1, let g = 1 + Z lg Z + (1−Z) lg(1−Z) be what
//! a round wastes per element, and let R be the share of the side that the driver loops on. The
//! excess over X's cost, divided by n, then tends to the solution of E = g + R·E. Its first two
//! moments are the paper's penalty and variance.

/// Simpson's rule with this many pairs of steps is exact to eight digits.
const PAIRS: u32 = 2000;

/// The penalty q, and the variance divided by n², for the median of `k` and a buffer share `alpha`.
pub fn penalty_and_variance(k: usize, alpha: f64) -> (f64, f64) {
    let mean =
        |f: &dyn Fn(f64, f64) -> f64| integral(k, alpha, f) / integral(k, alpha, &|_, _| 1.0);
    let q = mean(&|g, _| g) / mean(&|_, r| 1.0 - r);
    let second_moment = mean(&|g, r| g * g + 2.0 * q * g * r) / mean(&|_, r| 1.0 - r * r);
    (q, (second_moment - q * q).max(0.0))
}

/// Integrates `f(g, R)` against the unnormalised density of the larger side's share.
fn integral(k: usize, alpha: f64, f: &dyn Fn(f64, f64) -> f64) -> f64 {
    // Beyond 16 standard deviations there is no mass, and a large k needs every step before that.
    let end = (0.5 + 8.0 / (k as f64 + 2.0).sqrt()).min(1.0);
    // Up to here the smaller side is buffer enough, so X takes the larger.
    let turn = (1.0 / (1.0 + alpha)).min(end);
    let weighted = |z: f64, r: f64| {
        let x_lg_x = |x: f64| if x > 0.0 { x * x.log2() } else { 0.0 };
        let density = (4.0 * z * (1.0 - z)).max(0.0).powf((k / 2) as f64);
        density * f(1.0 + x_lg_x(z) + x_lg_x(1.0 - z), r)
    };
    simpson(0.5, turn, |z| weighted(z, 1.0 - z)) + simpson(turn, end, |z| weighted(z, z))
}

fn simpson(from: f64, to: f64, f: impl Fn(f64) -> f64) -> f64 {
    let step = (to - from) / f64::from(2 * PAIRS);
    let at = |i: u32| f(from + step * f64::from(i));
    (0..PAIRS).map(|i| at(2 * i) + 4.0 * at(2 * i + 1) + at(2 * i + 2)).sum::<f64>() * step / 3.0
}

#[cfg(test)]
mod tests {
    use statrs::function::beta::beta_reg;
    use statrs::function::harmonic::harmonic;

    use super::*;

    #[test]
    fn the_penalty_is_the_theorems_closed_form() {
        for alpha in [0.0, 0.01, 0.3, 0.5, 0.9, 1.0] {
            for t in [0, 1, 4, 50, 500] {
                let beta = |x| beta_reg(t as f64 + 2.0, t as f64 + 1.0, x);
                let h = beta(alpha / (1.0 + alpha)) + beta(1.0 / (1.0 + alpha)) - beta(0.5);
                let q = (1.0 - (harmonic(2 * t + 2) - harmonic(t + 1)) / 2f64.ln()) / h;
                let ours = penalty_and_variance(2 * t as usize + 1, alpha).0;
                assert!((ours - q).abs() < 1e-6, "t = {t}, α = {alpha}: {ours} against {q}");
            }
        }
    }

    #[test]
    fn a_huge_sample_has_a_penalty_of_about_one_in_k_ln_2() {
        let k = 1_000_000_001;
        let (q, variance) = penalty_and_variance(k, 0.5);
        assert!((q * k as f64 * 2f64.ln() - 1.0).abs() < 1e-3 && variance < 1e-15);
    }
}
