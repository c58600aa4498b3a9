//! Curves against n, as an SVG file.

use std::fs::{self, OpenOptions};
use std::path::Path;

use plotters::coord::Shift;
use plotters::prelude::*;
use quickxsort_harness::error::{Error, Result, refuse};

const WIDTH: u32 = 960;
const PANEL_HEIGHT: u32 = 380;
const LEGEND_LINE: u32 = 20;

/// Okabe and Ito's colours, which colour-blind readers can tell apart, less the pale yellow.
const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(86, 180, 233),
    RGBColor(0, 0, 0),
];
const BOUND_COLOUR: RGBColor = RGBColor(130, 130, 130);

/// Points (lg n, value).
pub(crate) type Curve = Vec<(f64, f64)>;

pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) labels: Vec<String>,
    pub(crate) panels: Vec<Panel>,
}

pub(crate) struct Panel {
    pub(crate) axis: &'static str,
    /// One for each label.
    pub(crate) curves: Vec<Curve>,
    /// The lower bound; without one, the axis starts at zero.
    pub(crate) bound: Option<Curve>,
}

/// Refuses a path that cannot be written, and leaves whatever is there as it was.
pub(crate) fn check_path(path: &Path) -> Result<()> {
    let shown = path.display();
    if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("svg")) {
        refuse!("cannot write the plot to {shown}: plots are SVG, so the name must end in .svg");
    }
    let existed = path.symlink_metadata().is_ok();
    let probe = OpenOptions::new().append(true).create(true).open(path);
    match probe.map(drop).and_then(|()| if existed { Ok(()) } else { fs::remove_file(path) }) {
        Ok(()) => Ok(()),
        Err(error) => refuse!("cannot write the plot to {shown}: {error}"),
    }
}

type Area<'a> = DrawingArea<SVGBackend<'a>, Shift>;
type Drawn = std::result::Result<(), Box<dyn std::error::Error>>;

impl Plot {
    pub(crate) fn save(&self, path: &Path) -> Result<()> {
        let mut svg = String::new();
        (self.draw(&mut svg).and_then(|()| Ok(fs::write(path, svg)?))).map_err(|error| {
            Error::Run(format!("cannot write the plot to {}: {error}", path.display()))
        })
    }

    fn draw(&self, svg: &mut String) -> Drawn {
        let panels_height = PANEL_HEIGHT * self.panels.len() as u32;
        let height = 40 + panels_height + LEGEND_LINE * (self.labels.len() as u32 + 2);
        let root = SVGBackend::with_string(svg, (WIDTH, height)).into_drawing_area();
        root.fill(&WHITE)?;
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
        for (line, (label, series)) in entries.into_iter().enumerate() {
            let ((x, y), colour) = (place(line), series.map_or(BOUND_COLOUR, colour));
            legend.draw(&PathElement::new([(x, y), (x + 30, y)], colour.stroke_width(2)))?;
            if let Some(series) = series {
                legend.draw(&marker((x + 15, y), series))?;
            }
            legend.draw(&Text::new(label, (x + 40, y - 6), ("sans-serif", 16)))?;
        }
        Ok(root.present()?)
    }
}

impl Panel {
    fn draw(&self, area: &Area) -> Drawn {
        let points = || self.curves.iter().chain(&self.bound).flatten();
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
        for (series, curve) in self.curves.iter().enumerate() {
            chart.draw_series(LineSeries::new(
                curve.iter().copied(),
                colour(series).stroke_width(2),
            ))?;
            chart.draw_series(curve.iter().map(|&point| marker(point, series)))?;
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
