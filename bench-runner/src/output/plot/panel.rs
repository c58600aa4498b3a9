//! One figure of several sorts, and the scales at which it is shown.

use std::ops::Range;

/// Series that stretch an axis by this factor flatten the others.
const FAR: f64 = 4.0;
/// Of those, even the nearest stretches it by this factor, so that no cluster is divided.
const APART: f64 = 1.5;

/// Points (lg n, value).
pub(crate) type Curve = Vec<(f64, f64)>;

pub(crate) struct Series {
    pub(crate) measured: Curve,
    /// For each measured point, how far its error bar reaches either way.
    pub(crate) errors: Vec<Option<f64>>,
    pub(crate) predicted: Curve,
}

pub(crate) struct Panel {
    pub(crate) axis: &'static str,
    /// One for each label.
    pub(crate) series: Vec<Series>,
    /// The lower bound; without one, the axis starts at zero.
    pub(crate) bound: Option<Curve>,
}

/// A panel with some of its series.
pub(super) struct View<'a> {
    pub(super) panel: &'a Panel,
    shown: Vec<usize>,
    left_out: usize,
}

impl Panel {
    /// All series that have a point; and for as long as the far ones flatten the others, those alone.
    pub(super) fn views(&self) -> Vec<View<'_>> {
        let mut nearest =
            Vec::from_iter((0..self.series.len()).filter(|&i| !self.series[i].measured.is_empty()));
        let all = nearest.len();
        let view = |shown: &[usize]| {
            let mut shown = shown.to_vec();
            shown.sort_unstable();
            View { panel: self, left_out: all - shown.len(), shown }
        };
        let span = |shown: &[usize]| view(shown).span();
        nearest.sort_by(|&a, &b| span(&[a]).total_cmp(&span(&[b])));
        let (mut views, mut count) = (vec![view(&nearest)], all);
        // A lone bar is compared with nothing.
        let least = if self.series.iter().all(|series| series.measured.len() < 2) { 2 } else { 1 };
        for fewer in (all.div_ceil(2).max(least)..all).rev() {
            let near = span(&nearest[..fewer]);
            if FAR * near < span(&nearest[..count]) && APART * near < span(&nearest[..=fewer]) {
                count = fewer;
                views.push(view(&nearest[..count]));
            }
        }
        views
    }
}

impl View<'_> {
    /// Each with its place among the labels.
    pub(super) fn series(&self) -> impl Iterator<Item = (usize, &Series)> + Clone {
        self.shown.iter().map(|&i| (i, &self.panel.series[i]))
    }

    pub(super) fn caption(&self) -> Option<String> {
        match self.left_out {
            0 => None,
            1 => Some("The same, without the farthest".into()),
            count => Some(format!("The same, without the {count} farthest")),
        }
    }

    /// Each error bar of `series`, as its lg n and its two ends.
    pub(super) fn error_bars(&self, series: &Series) -> Vec<(f64, [f64; 2])> {
        let floor = if self.panel.bound.is_none() { 0.0 } else { f64::MIN };
        let bar = |(&(lg, y), error): (&(f64, f64), &Option<f64>)| {
            error.map(|e| (lg, [floor.max(y - e), y + e]))
        };
        series.measured.iter().zip(&series.errors).filter_map(bar).collect()
    }

    /// All that the axes must hold.
    pub(super) fn points(&self) -> impl Iterator<Item = (f64, f64)> + Clone {
        let curves = self.series().flat_map(|(_, series)| [&series.measured, &series.predicted]);
        let bars = self.series().flat_map(|(_, series)| self.error_bars(series));
        (curves.chain(&self.panel.bound).flatten().copied())
            .chain(bars.flat_map(|(lg, ends)| ends.map(|y| (lg, y))))
    }

    /// The range of the values' axis.
    pub(super) fn range(&self) -> Range<f64> {
        let range = padded(self.values(), 0.05);
        if self.panel.bound.is_none() { 0.0..range.end } else { range }
    }

    fn values(&self) -> impl Iterator<Item = f64> + Clone {
        self.points().map(|point| point.1).chain(self.panel.bound.is_none().then_some(0.0))
    }

    fn span(&self) -> f64 {
        let [low, high] = ends(self.values());
        high - low
    }
}

fn ends(values: impl Iterator<Item = f64> + Clone) -> [f64; 2] {
    [f64::min, f64::max].map(|pick| values.clone().reduce(pick).unwrap_or(0.0))
}

/// A range around `values` that is never empty.
pub(super) fn padded(values: impl Iterator<Item = f64> + Clone, share: f64) -> Range<f64> {
    let [low, high] = ends(values);
    // Rounding errors alone would give ticks that all read the same.
    let margin = if high - low > 1e-4 { (high - low) * share } else { 0.5 };
    low - margin..high + margin
}
