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

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Verdict {
    Agrees,
    /// Above a bound, by a gap that shrinks steadily as n grows.
    Approaches,
    Differs,
    /// Too few runs to tell.
    Inconclusive,
    /// The paper has only a plot of another machine.
    NoFigure,
    /// No run could refute it.
    #[default]
    None,
}

impl Verdict {
    pub(super) fn agrees(self) -> Option<bool> {
        matches!(self, Self::Agrees | Self::Differs).then_some(self == Self::Agrees)
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Approaches => "approaches",
            Self::Differs => "differs",
            Self::Inconclusive => "inconclusive",
            Self::NoFigure => "no figure",
            Self::None => "none",
        }
    }
}

/// What there is to hold a statement against.
pub(super) struct Evidence {
    pub(super) measured: Estimate,
    pub(super) runs: u32,
    /// An agreement says little unless a difference of this size would have shown.
    pub(super) resolution: f64,
    /// Our theory's limit, and the value that a recurrence gives at this n.
    pub(super) limit: Option<f64>,
    pub(super) at_n: Option<f64>,
    /// The measured values at smaller n, the smallest first.
    pub(super) trend: Vec<Estimate>,
}

/// Where a value of ours comes from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Source {
    Runs,
    Recurrence,
    Limit,
}

pub(super) struct Judgement {
    pub(super) verdict: Verdict,
    /// The value that was held against the statement.
    pub(super) decisive: (Option<f64>, Source),
    /// How far off our value was allowed to be.
    pub(super) tolerance: f64,
    /// If it is inconclusive, about how many runs could decide.
    pub(super) runs_needed: Option<u64>,
}

impl Evidence {
    /// How far chance alone may move the measured value.
    fn reach(&self) -> f64 {
        STANDARD_ERRORS * self.measured.1
    }

    /// How many runs would bring that down to `distance`, if it is more; to two digits.
    fn runs_to_see(&self, distance: f64) -> Option<u64> {
        let runs = f64::from(self.runs) * (self.reach() / distance).powi(2);
        let step = 10f64.powf((runs.log10().floor() - 1.0).max(0.0));
        (self.reach() > distance).then(|| ((runs / step).ceil() * step) as u64)
    }

    /// Whether the measurement bears out the recurrence.
    fn meets_recurrence(&self) -> bool {
        self.at_n.is_some_and(|expected| (expected - self.measured.0).abs() <= self.reach() + 1e-9)
    }

    /// Whether its distance above `bound` shrinks steadily as n grows.
    fn approaches(&self, bound: f64) -> bool {
        let values = [&self.trend[..], &[self.measured]].concat();
        let shrinks = |pair: &[Estimate]| {
            let [(before, before_error), (after, after_error)] = [pair[0], pair[1]];
            after - bound
                <= TREND_SHRINKS_TO * (before - bound) + 2.0 * before_error.hypot(after_error)
        };
        values.len() > 2 && values.windows(2).all(shrinks)
    }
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

    pub(super) fn judge(self, evidence: &Evidence) -> Judgement {
        let measured = evidence.measured.0;
        let rounding = |decimals: i32| 0.5 * 10f64.powi(-decimals);
        let agrees_if = |agrees| if agrees { Verdict::Agrees } else { Verdict::Differs };
        let (verdict, tolerance, runs_needed) = match self {
            Self::Measured { low, high, decimals, runs } => {
                // The published mean is taken to scatter as ours does.
                let theirs = runs.map_or(0.0, |runs| f64::from(evidence.runs) / f64::from(runs));
                // The recurrence has no error of its own, however few our runs are.
                let exact = evidence.at_n.filter(|_| runs.is_some());
                let ours = if exact.is_some() { 0.0 } else { 1.0 };
                let tolerance = evidence.reach() * (ours + theirs).sqrt() + rounding(decimals);
                let is_met =
                    (low - tolerance..=high + tolerance).contains(&exact.unwrap_or(measured));
                match exact {
                    Some(_) => (agrees_if(is_met && evidence.meets_recurrence()), tolerance, None),
                    None => {
                        let runs_needed = evidence.runs_to_see(evidence.resolution);
                        (agrees_if(is_met), tolerance, runs_needed.filter(|_| is_met))
                    }
                }
            }
            Self::Limit { value, decimals } => {
                let is_near = |limit: f64| (limit - value).abs() <= rounding(decimals) + 1e-9;
                let is_met = evidence.limit.is_some_and(is_near) && evidence.meets_recurrence();
                (agrees_if(is_met), evidence.reach(), None)
            }
            Self::AtMost(high) => {
                let verdict = match measured <= high {
                    false if evidence.approaches(high) => Verdict::Approaches,
                    is_met => agrees_if(is_met),
                };
                // A value that approaches the bound may well lie on either side of it.
                let runs_needed = evidence.runs_to_see((measured - high).abs());
                (verdict, 0.0, runs_needed.filter(|_| verdict != Verdict::Approaches))
            }
        };
        let verdict = if runs_needed.is_some() { Verdict::Inconclusive } else { verdict };
        let decisive = match self {
            // Where the runs contradict the recurrence, that is what decides.
            _ if evidence.at_n.is_some() && !evidence.meets_recurrence() => {
                (Some(measured), Source::Runs)
            }
            Self::Measured { runs: Some(_), .. } if evidence.at_n.is_some() => {
                (evidence.at_n, Source::Recurrence)
            }
            Self::Limit { .. } => (evidence.limit, Source::Limit),
            _ => (Some(measured), Source::Runs),
        };
        Judgement { verdict, decisive, tolerance, runs_needed }
    }
}

#[cfg(test)]
mod tests {
    use super::Verdict::{Agrees, Approaches, Differs, Inconclusive};
    use super::*;

    /// A mean of 100 ± 1 over two runs, whose theory tends to 90.
    fn evidence(at_n: Option<f64>, trend: &[f64]) -> Evidence {
        let trend = trend.iter().map(|&value| (value, 0.0)).collect();
        Evidence {
            measured: (100.0, 1.0),
            runs: 2,
            resolution: 5.0,
            limit: Some(90.0),
            at_n,
            trend,
        }
    }

    fn verdict(statement: Statement, at_n: Option<f64>, trend: &[f64]) -> Verdict {
        statement.judge(&evidence(at_n, trend)).verdict
    }

    fn figure(value: f64, decimals: i32, runs: Option<u32>) -> Statement {
        Statement::Measured { low: value, high: value, decimals, runs }
    }

    #[test]
    fn a_figure_is_met_within_both_errors_and_its_digits() {
        assert_eq!(verdict(figure(104.4, 0, None), None, &[]), Agrees);
        assert_eq!(verdict(figure(104.4, 1, None), None, &[]), Differs);
        assert_eq!(verdict(figure(105.0, 1, Some(2)), None, &[]), Agrees);
    }

    #[test]
    fn runs_that_would_miss_a_difference_can_refute_a_figure_but_not_confirm_it() {
        let blunt = Evidence { resolution: 0.5, ..evidence(None, &[]) };
        let judgement = figure(101.0, 1, None).judge(&blunt);
        assert_eq!((judgement.verdict, judgement.runs_needed), (Inconclusive, Some(130)));
        assert_eq!(figure(110.0, 1, None).judge(&blunt).verdict, Differs);
    }

    #[test]
    fn a_recurrence_is_held_to_the_published_error_alone() {
        assert_eq!(verdict(figure(103.3, 1, Some(200)), Some(103.0), &[]), Agrees);
        assert_eq!(verdict(figure(100.0, 1, Some(200)), Some(103.0), &[]), Differs);
        assert_eq!(verdict(figure(105.0, 1, Some(200)), Some(105.0), &[]), Differs);
    }

    #[test]
    fn the_value_that_decides_is_named() {
        let decisive = |statement: Statement, at_n| statement.judge(&evidence(at_n, &[])).decisive;
        assert_eq!(
            decisive(figure(103.3, 1, Some(200)), Some(103.0)),
            (Some(103.0), Source::Recurrence)
        );
        assert_eq!(decisive(figure(105.0, 1, Some(200)), Some(105.0)), (Some(100.0), Source::Runs));
        assert_eq!(decisive(figure(103.3, 1, None), None), (Some(100.0), Source::Runs));
        let limit = Statement::Limit { value: 90.0, decimals: 0 };
        assert_eq!(decisive(limit, Some(103.0)), (Some(90.0), Source::Limit));
    }

    #[test]
    fn a_limit_needs_both_the_theory_and_the_measurement() {
        let limit = |value| Statement::Limit { value, decimals: 0 };
        assert_eq!(verdict(limit(90.0), Some(103.0), &[]), Agrees);
        assert_eq!(verdict(limit(91.0), Some(103.0), &[]), Differs);
        assert_eq!(verdict(limit(90.0), Some(105.0), &[]), Differs);
    }

    #[test]
    fn a_bound_is_met_only_from_well_below() {
        let bound = |high, trend| verdict(Statement::AtMost(high), None, trend);
        assert_eq!(bound(104.0, &[]), Agrees);
        assert_eq!([bound(101.0, &[]), bound(99.0, &[])], [Inconclusive; 2]);
        assert_eq!(bound(95.0, &[]), Differs);
        assert_eq!(bound(80.0, &[160.0, 120.0]), Approaches);
        assert_eq!(bound(80.0, &[104.0, 102.0]), Differs);
    }
}
