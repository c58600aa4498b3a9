//! Curves against n, as an SVG file.

use std::path::Path;

use plotters::prelude::*;
use quickxsort_harness::error::Result;

use super::svg::{self, Area, COLOURS, Drawn};

const WIDTH: u32 = 960;
const PANEL_HEIGHT: u32 = 380;
const LEGEND_LINE: u32 = 20;

const BOUND_COLOUR: RGBColor = RGBColor(130, 130, 130);

/// Points (lg n, value).
pub(crate) type Curve = Vec<(f64, f64)>;

pub(crate) struct Series {
    pub(crate) measured: Curve,
    /// For each measured point, how far its error bar reaches either way.
    pub(crate) errors: Vec<Option<f64>>,
    pub(crate) predicted: Curve,
}

impl Series {
    /// Each error bar, as its lg n and its two ends.
    fn bars(&self) -> impl Iterator<Item = (f64, [f64; 2])> + Clone {
        let bar =
            |(&(lg, y), error): (&(f64, f64), &Option<f64>)| error.map(|e| (lg, [y - e, y + e]));
        self.measured.iter().zip(&self.errors).filter_map(bar)
    }
}

pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) labels: Vec<String>,
    pub(crate) panels: Vec<Panel>,
    /// What the error bars show.
    pub(crate) errors: String,
}

pub(crate) struct Panel {
    pub(crate) axis: &'static str,
    /// One for each label.
    pub(crate) series: Vec<Series>,
    /// The lower bound; without one, the axis starts at zero.
    pub(crate) bound: Option<Curve>,
}

impl Plot {
    pub(crate) fn save(&self, path: &Path) -> Result<()> {
        let panels_height = PANEL_HEIGHT * self.panels.len() as u32;
        let height = 40 + panels_height + LEGEND_LINE * (self.labels.len() as u32 + 4);
        svg::write(Some(path), (WIDTH, height), |root| self.draw(root, panels_height))
    }

    fn draw(&self, root: &Area, panels_height: u32) -> Drawn {
        let (panels, legend) =
            root.titled(&self.title, ("sans-serif", 22))?.split_vertically(panels_height);
        for (panel, area) in self.panels.iter().zip(panels.split_evenly((self.panels.len(), 1))) {
            panel.draw(&area)?;
        }

        let place = |line: usize| (80, 14 + (LEGEND_LINE * line as u32) as i32);
        let mut entries: Vec<_> =
            self.labels.iter().map(String::as_str).zip((0..).map(Some)).collect();
        if self.panels.iter().any(|panel| panel.bound.is_some()) {
            entries.push(("lower bound, lg n!", None));
        }
        for (line, &(label, series)) in entries.iter().enumerate() {
            let ((x, y), colour) = (place(line), series.map_or(BOUND_COLOUR, colour));
            legend.draw(&PathElement::new([(x, y), (x + 30, y)], colour.stroke_width(2)))?;
            if let Some(series) = series {
                legend.draw(&marker((x + 15, y), series))?;
            }
            legend.draw(&Text::new(label, (x + 40, y - 6), ("sans-serif", 16)))?;
        }
        let predicts =
            |panel: &Panel| panel.series.iter().any(|series| !series.predicted.is_empty());
        let dashes =
            if self.panels.iter().any(predicts) { " Dashed lines are predicted." } else { "" };
        let (x, y) = place(entries.len());
        Ok(legend.draw(&Text::new(
            format!("{}{dashes}", self.errors),
            (x, y),
            ("sans-serif", 16),
        ))?)
    }
}

impl Panel {
    fn draw(&self, area: &Area) -> Drawn {
        let points = || {
            let curves =
                self.series.iter().flat_map(|series| [&series.measured, &series.predicted]);
            let bars = self.series.iter().flat_map(Series::bars);
            (curves.chain(&self.bound).flatten().copied())
                .chain(bars.flat_map(|(lg, ends)| ends.map(|y| (lg, y))))
        };
        let floor = self.bound.is_none().then_some(0.0);
        let mut chart = ChartBuilder::on(area)
            .margin(14)
            .x_label_area_size(42)
            .y_label_area_size(66)
            .build_cartesian_2d(
                padded(points().map(|point| point.0), 0.02),
                padded(points().map(|point| point.1).chain(floor), 0.05),
            )?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.1))
            .label_style(("sans-serif", 15))
            .x_labels(16)
            .x_label_formatter(&|lg| format!("2^{}", (lg * 100.0).round() / 100.0))
            // Rounding and adding zero turn the tick at -0.0 into 0.
            .y_label_formatter(&|y| ((y * 1e6).round() / 1e6 + 0.0).to_string())
            .x_desc("n")
            .y_desc(self.axis)
            .draw()?;
        if let Some(bound) = &self.bound {
            chart.draw_series(LineSeries::new(
                bound.iter().copied(),
                BOUND_COLOUR.stroke_width(2),
            ))?;
        }
        for (i, series) in self.series.iter().enumerate() {
            let (measured, pen) = (series.measured.iter().copied(), colour(i).stroke_width(2));
            let predicted = series.predicted.iter().copied();
            chart.draw_series(DashedLineSeries::new(predicted, 6, 5, pen))?;
            chart.draw_series(LineSeries::new(measured.clone(), pen))?;
            chart.draw_series(measured.map(|point| marker(point, i)))?;
            for (lg, ends) in series.bars() {
                let cap =
                    |y| EmptyElement::at((lg, y)) + PathElement::new([(-4, 0), (4, 0)], colour(i));
                chart.draw_series([PathElement::new(ends.map(|y| (lg, y)), colour(i))])?;
                chart.draw_series(ends.map(cap))?;
            }
        }
        Ok(())
    }
}

fn colour(series: usize) -> RGBColor {
    COLOURS[series % COLOURS.len()]
}

/// When the colours come round again, the markers change.
fn marker<C>(at: C, series: usize) -> Circle<C, u32> {
    let round = series / COLOURS.len();
    let style =
        if round.is_multiple_of(2) { colour(series).filled() } else { colour(series).into() };
    Circle::new(at, 3 + round.min(4) as u32, style)
}

/// A range around `values` that is never empty.
fn padded(values: impl Iterator<Item = f64> + Clone, share: f64) -> std::ops::Range<f64> {
    let [low, high] = [f64::min, f64::max].map(|pick| values.clone().reduce(pick).unwrap_or(0.0));
    // Rounding errors alone would give ticks that all read the same.
    let margin = if high - low > 1e-4 { (high - low) * share } else { 0.5 };
    low - margin..high + margin
}
