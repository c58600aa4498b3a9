//! How far measured times can be trusted.

use std::iter::Sum;
use std::time::Instant;

use cpu_time::ProcessTime;

/// A spread of more than this share of a time is large.
pub const LARGE_SPREAD: f64 = 0.1;

/// A time, or a ratio of times, and its spread as a share of it.
pub type Spread = (f64, Option<f64>);

/// Whether `own` is less than each of the `others` by more than both their spreads. Without spreads, it is not.
pub fn is_ahead(own: Spread, others: impl IntoIterator<Item = Spread>) -> bool {
    let is_behind = |(time, spread): Spread| {
        own.1.zip(spread).is_some_and(|(ours, theirs)| own.0 * (1.0 + ours) < time * (1.0 - theirs))
    };
    let mut others = others.into_iter().peekable();
    others.peek().is_some() && others.all(is_behind)
}

/// The seconds that timed runs took on the clock, and those in which the process had a processor.
#[derive(Clone, Copy, Default)]
pub struct Load {
    wall: f64,
    processor: f64,
}

impl Load {
    /// Adds the seconds of `work`.
    pub(super) fn record<R>(&mut self, work: impl FnOnce() -> R) -> R {
        let (used, start) = (ProcessTime::try_now(), Instant::now());
        let result = work();
        let wall = start.elapsed().as_secs_f64();
        let used = used.and_then(|used| used.try_elapsed()).map_or(wall, |used| used.as_secs_f64());
        self.wall += wall;
        self.processor += used;
        result
    }

    /// What to tell the user, if the process had to wait for much of the time.
    pub fn warning(self) -> Option<String> {
        // A shorter time is within the grain of some systems' accounting.
        let share = (self.wall > 0.05).then(|| self.processor / self.wall);
        share.filter(|&share| share < 0.8).map(|share| {
            format!(
                "the machine was busy: this process had a processor for only {:.0}% of the timed runs, so their \
                 times mean little",
                100.0 * share
            )
        })
    }
}

impl Sum for Load {
    fn sum<I: Iterator<Item = Self>>(loads: I) -> Self {
        // What a parallel sort gets from other processors must not hide the waits of the rest.
        loads.fold(Self::default(), |sum, load| Self {
            wall: sum.wall + load.wall,
            processor: sum.processor + load.processor.min(load.wall),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lead_must_exceed_both_spreads() {
        let own = (1.0, Some(0.05));
        assert!(is_ahead(own, [(1.2, Some(0.05)), (3.0, Some(0.5))]));
        assert!(!is_ahead(own, [(1.1, Some(0.05))]));
        assert!(!is_ahead(own, [(1.2, Some(0.05)), (3.0, Some(0.7))]));
        assert!(!is_ahead(own, [(9.0, None)]) && !is_ahead(own, []));
    }

    #[test]
    fn waiting_is_reported_even_beside_a_parallel_sort() {
        let load = |wall, processor| Load { wall, processor };
        let warning = |loads: &[Load]| loads.iter().copied().sum::<Load>().warning();
        assert!(warning(&[load(1.0, 0.2), load(1.0, 4.0)]).unwrap().contains("60%"));
        assert_eq!(warning(&[load(1.0, 0.95)]), None);
        assert_eq!(warning(&[load(0.01, 0.0)]), None);
    }
}
