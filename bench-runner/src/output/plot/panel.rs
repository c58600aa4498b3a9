//! One figure of several sorts, and the scales at which it is shown.

use super::axis::{Axis, ends};

/// Series that stretch an axis by this factor flatten the others.
const FAR: f64 = 4.0;
/// Of those, even the nearest stretches it by this factor, so that no cluster is divided.
const APART: f64 = 1.5;

/// Points, from left to right.
pub(crate) type Curve = Vec<(f64, f64)>;

#[derive(Default)]
pub(crate) struct Series {
    pub(crate) measured: Curve,
    /// For each measured point, how far its error bar reaches either way.
    pub(crate) errors: Vec<Option<f64>>,
    /// What the recurrence predicts at each point, and what that tends to as n grows.
    pub(crate) exact: Curve,
    pub(crate) limit: Curve,
}

pub(crate) struct Panel {
    pub(crate) axis: String,
    /// One for each label.
    pub(crate) series: Vec<Series>,
    /// The lower bound, lg n!, if that applies.
    pub(crate) bound: Curve,
    /// A value that the axis must have, and at which bars start.
    pub(crate) origin: Option<f64>,
}

/// A panel with some of its series.
pub(super) struct View<'a> {
    pub(super) panel: &'a Panel,
    shown: Vec<usize>,
}

impl Panel {
    /// All series that have a point.
    pub(super) fn whole(&self) -> View<'_> {
        let shown = (0..self.series.len()).filter(|&i| !self.series[i].measured.is_empty());
        View { panel: self, shown: shown.collect() }
    }

    /// If far series flatten the others, a view without them.
    pub(super) fn near(&self) -> Option<View<'_>> {
        let view = |shown: &[usize]| View { panel: self, shown: shown.to_vec() };
        let span = |shown: &[usize]| view(shown).span();
        let mut nearest = self.whole().shown;
        nearest.sort_by(|&a, &b| span(&[a]).total_cmp(&span(&[b])));
        let (all, mut count) = (nearest.len(), nearest.len());
        // A lone bar is compared with nothing.
        let least = if self.series.iter().all(|series| series.measured.len() < 2) { 2 } else { 1 };
        for fewer in (all.div_ceil(2).max(least)..all).rev() {
            let near = span(&nearest[..fewer]);
            if near > 0.0
                && FAR * near < span(&nearest[..count])
                && APART * near < span(&nearest[..=fewer])
            {
                count = fewer;
            }
        }
        nearest[..count].sort_unstable();
        (count < all).then(|| view(&nearest[..count]))
    }
}

impl View<'_> {
    /// Each with its place among the labels.
    pub(super) fn series(&self) -> impl Iterator<Item = (usize, &Series)> + Clone {
        self.shown.iter().map(|&i| (i, &self.panel.series[i]))
    }

    pub(super) fn caption(&self) -> Option<String> {
        match self.panel.whole().shown.len() - self.shown.len() {
            0 => None,
            1 => Some("The same, without the farthest".into()),
            count => Some(format!("The same, without the {count} farthest")),
        }
    }

    /// Each error bar of `series`, as its place and its two ends.
    pub(super) fn error_bars(&self, series: &Series) -> Vec<(f64, [f64; 2])> {
        let floor = if self.panel.origin.is_some() { 0.0 } else { f64::MIN };
        let bar = |(&(x, y), error): (&(f64, f64), &Option<f64>)| {
            error.map(|e| (x, [floor.max(y - e), y + e]))
        };
        series.measured.iter().zip(&series.errors).filter_map(bar).collect()
    }

    /// All that the axes must hold.
    pub(super) fn points(&self) -> impl Iterator<Item = (f64, f64)> + Clone {
        let curves =
            self.series().flat_map(|(_, series)| [&series.measured, &series.exact, &series.limit]);
        let bars = self.series().flat_map(|(_, series)| self.error_bars(series));
        (curves.chain([&self.panel.bound]).flatten().copied())
            .chain(bars.flat_map(|(x, ends)| ends.map(|y| (x, y))))
    }

    /// The axis of the values, with at most `most` ticks.
    pub(super) fn axis(&self, most: usize) -> Axis {
        let axis = Axis::linear(&self.panel.axis, self.values(), most);
        if self.panel.origin == Some(0.0) { axis.starting_at(0.0) } else { axis }
    }

    fn values(&self) -> impl Iterator<Item = f64> + Clone {
        self.points().map(|point| point.1).chain(self.panel.origin)
    }

    fn span(&self) -> f64 {
        let [low, high] = ends(self.values());
        high - low
    }
}
