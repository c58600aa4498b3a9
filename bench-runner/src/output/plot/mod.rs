//! Figures against n, as an SVG file: curves, or bars where there is only one n.

mod bars;
mod curves;
mod panel;

use std::path::Path;

use plotters::prelude::*;
use quickxsort_harness::error::Result;

use super::svg::{self, Area, COLOURS, Drawn};
use panel::View;
pub(crate) use panel::{Curve, Panel, Series};

const WIDTH: u32 = 960;
const TITLE_HEIGHT: u32 = 40;
const LEGEND_LINE: u32 = 20;

const BOUND_COLOUR: RGBColor = RGBColor(130, 130, 130);

pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) labels: Vec<String>,
    pub(crate) panels: Vec<Panel>,
    /// What the error bars show.
    pub(crate) errors: String,
}

impl Plot {
    pub(crate) fn save(&self, path: &Path) -> Result<()> {
        let views = Vec::from_iter(self.panels.iter().flat_map(Panel::views));
        let mut lengths = views.iter().flat_map(View::points).map(|(lg, _)| lg);
        let one_n = lengths.next().filter(|&first| lengths.all(|lg| lg == first));
        let height =
            |view: &View| if one_n.is_some() { bars::height(view) } else { curves::HEIGHT };
        let title = match one_n {
            Some(lg) => format!("{}, n = {}", self.title, super::grouped(lg.exp2().round() as u64)),
            None => self.title.clone(),
        };
        // Each bar has its label beside it.
        let labels = if one_n.is_some() { &[] } else { &self.labels[..] };
        let legend = LEGEND_LINE * (labels.len() as u32 + 4);
        let size = (WIDTH, TITLE_HEIGHT + views.iter().map(height).sum::<u32>() + legend);
        svg::write(Some(path), size, |root| {
            let mut rest = root.titled(&title, ("sans-serif", 22))?;
            for view in &views {
                let area;
                (area, rest) = rest.split_vertically(height(view));
                let area = match view.caption() {
                    Some(caption) => area.titled(&caption, ("sans-serif", 17))?,
                    None => area,
                };
                match one_n {
                    Some(_) => bars::draw(view, &self.labels, &area)?,
                    None => curves::draw(view, &area)?,
                }
            }
            self.draw_legend(labels, &rest)
        })
    }

    fn draw_legend(&self, labels: &[String], legend: &Area) -> Drawn {
        let place = |line: usize| (80, 14 + (LEGEND_LINE * line as u32) as i32);
        let mut entries: Vec<_> = labels.iter().map(String::as_str).zip((0..).map(Some)).collect();
        if self.panels.iter().any(|panel| panel.bound.is_some()) {
            entries.push(("lower bound, lg n!", None));
        }
        for (line, &(label, series)) in entries.iter().enumerate() {
            let ((x, y), colour) = (place(line), series.map_or(BOUND_COLOUR, colour));
            legend.draw(&PathElement::new([(x, y), (x + 30, y)], colour.stroke_width(2)))?;
            if let Some(series) = series {
                legend.draw(&curves::marker((x + 15, y), series))?;
            }
            legend.draw(&Text::new(label, (x + 40, y - 6), ("sans-serif", 16)))?;
        }
        let predicts =
            |panel: &Panel| panel.series.iter().any(|series| !series.predicted.is_empty());
        let dashes =
            if self.panels.iter().any(predicts) { " Dashed lines are predicted." } else { "" };
        let note = format!("{}{dashes}", self.errors);
        Ok(legend.draw(&Text::new(note, place(entries.len()), ("sans-serif", 15)))?)
    }
}

fn colour(series: usize) -> RGBColor {
    COLOURS[series % COLOURS.len()]
}

/// Rounding and adding zero turn the tick at -0.0 into 0.
fn tick(value: &f64) -> String {
    ((value * 1e6).round() / 1e6 + 0.0).to_string()
}
