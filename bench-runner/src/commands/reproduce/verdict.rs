//! What a row tests, and how its verdict is reached.

use serde::Serialize;

/// A difference of more standard errors than this is not put down to chance.
pub(super) const STANDARD_ERRORS: f64 = 4.0;

/// A trend is shown at lengths this far apart. A gap of order 1/√n halves from one to the next.
pub(super) const TREND_STEP: usize = 4;
const TREND_SHRINKS_TO: f64 = 0.625;

/// A measured value and its standard error.
pub(super) type Estimate = (f64, f64);

/// What the paper says.
#[derive(Clone, Copy)]
pub(super) enum Statement {
    /// It measured a value from `low` to `high`, over `runs` if it says, and printed `decimals`.
    Measured { low: f64, high: f64, decimals: i32, runs: Option<u32> },
    /// The value tends to `value`. The theory that has this limit also gives the value at our n.
    Limit { value: f64, decimals: i32 },
    /// The value is at most this, up to terms that vanish as n grows.
    AtMost(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Verdict {
    Agrees,
    /// Above a bound, by a gap that shrinks steadily as n grows.
    Approaches,
    Differs,
    /// The paper has only a plot of another machine.
    NoFigure,
}

impl Verdict {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Approaches => "approaches",
            Self::Differs => "differs",
            Self::NoFigure => "no figure",
        }
    }
}

/// What there is to hold a statement against.
pub(super) struct Evidence {
    pub(super) measured: Estimate,
    pub(super) runs: u32,
    /// Our theory's limit, and its value at this n.
    pub(super) limit: Option<f64>,
    pub(super) at_n: Option<f64>,
    /// The measured values at smaller n, the smallest first.
    pub(super) trend: Vec<Estimate>,
}

impl Statement {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Measured { .. } => "figure",
            Self::Limit { .. } => "limit",
            Self::AtMost(_) => "bound",
        }
    }

    /// The least value that it allows, if any, and the greatest.
    pub(super) fn range(self) -> (Option<f64>, f64) {
        match self {
            Self::Measured { low, high, .. } => (Some(low), high),
            Self::Limit { value, .. } => (Some(value), value),
            Self::AtMost(high) => (None, high),
        }
    }

    /// The verdict, and how far off the measured value was allowed to be.
    pub(super) fn judge(self, evidence: &Evidence) -> (Verdict, f64) {
        let (measured, error) = evidence.measured;
        let rounding = |decimals: i32| 0.5 * 10f64.powi(-decimals);
        let (agrees, tolerance) = match self {
            Self::Measured { low, high, decimals, runs } => {
                // The published mean is taken to scatter as ours does.
                let both = runs
                    .map_or(1.0, |runs| (1.0 + f64::from(evidence.runs) / f64::from(runs)).sqrt());
                let tolerance = STANDARD_ERRORS * both * error + rounding(decimals);
                ((low - tolerance..=high + tolerance).contains(&measured), tolerance)
            }
            Self::Limit { value, decimals } => {
                let near = |ours: Option<f64>, to: f64, by: f64| {
                    ours.is_some_and(|ours| (ours - to).abs() <= by + 1e-9)
                };
                let tolerance = STANDARD_ERRORS * error;
                (
                    near(evidence.limit, value, rounding(decimals))
                        && near(evidence.at_n, measured, tolerance),
                    tolerance,
                )
            }
            Self::AtMost(high) if measured > high => {
                let values = [&evidence.trend[..], &[evidence.measured]].concat();
                let shrinks = |pair: &[Estimate]| {
                    let [(before, before_error), (after, after_error)] = [pair[0], pair[1]];
                    after - high
                        <= TREND_SHRINKS_TO * (before - high)
                            + 2.0 * before_error.hypot(after_error)
                };
                if values.len() > 2 && values.windows(2).all(shrinks) {
                    return (Verdict::Approaches, 0.0);
                }
                (false, 0.0)
            }
            Self::AtMost(_) => (true, 0.0),
        };
        (if agrees { Verdict::Agrees } else { Verdict::Differs }, tolerance)
    }
}

#[cfg(test)]
mod tests {
    use super::Verdict::{Agrees, Approaches, Differs};
    use super::*;

    /// The verdict on a mean of 100 ± 1 over two runs, whose theory tends to 90.
    fn verdict(statement: Statement, at_n: f64, trend: &[f64]) -> Verdict {
        let trend = trend.iter().map(|&value| (value, 0.0)).collect();
        let evidence = Evidence {
            measured: (100.0, 1.0),
            runs: 2,
            limit: Some(90.0),
            at_n: Some(at_n),
            trend,
        };
        statement.judge(&evidence).0
    }

    #[test]
    fn a_figure_is_met_within_both_errors_and_its_digits() {
        let figure =
            |value, decimals, runs| Statement::Measured { low: value, high: value, decimals, runs };
        assert_eq!(verdict(figure(104.4, 0, None), 0.0, &[]), Agrees);
        assert_eq!(verdict(figure(104.4, 1, None), 0.0, &[]), Differs);
        assert_eq!(verdict(figure(105.0, 1, Some(2)), 0.0, &[]), Agrees);
    }

    #[test]
    fn a_limit_needs_both_the_theory_and_the_measurement() {
        let limit = |value| Statement::Limit { value, decimals: 0 };
        assert_eq!(verdict(limit(90.0), 103.0, &[]), Agrees);
        assert_eq!(verdict(limit(91.0), 103.0, &[]), Differs);
        assert_eq!(verdict(limit(90.0), 105.0, &[]), Differs);
    }

    #[test]
    fn a_bound_is_never_met_from_above() {
        assert_eq!(verdict(Statement::AtMost(100.0), 0.0, &[]), Agrees);
        assert_eq!(verdict(Statement::AtMost(99.9), 0.0, &[]), Differs);
        assert_eq!(verdict(Statement::AtMost(80.0), 0.0, &[160.0, 120.0]), Approaches);
        assert_eq!(verdict(Statement::AtMost(80.0), 0.0, &[104.0, 102.0]), Differs);
    }
}
