//! Figures as an SVG file that fits a page: curves, bars where nothing varies along an axis, or a scatter.

mod axis;
mod bars;
mod curves;
mod legend;
mod panel;
mod scatter;

use std::path::Path;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use quickxsort_harness::error::Result;

use super::svg::{self, Area, Drawn};
use legend::Legend;
pub(crate) use panel::{Curve, Panel, Series};
pub(crate) use scatter::{Cloud, Point, Scatter};

const WIDTH: u32 = 960;
const TITLE_HEIGHT: u32 = 40;
const FONT_SIZE: f64 = 16.0;

/// What the horizontal axis of curves has.
pub(crate) enum Across {
    /// There is one place only, so the figures are bars.
    Nothing,
    Lengths,
    Parameter {
        title: String,
        values: Vec<f64>,
        doubles: bool,
    },
}

pub(crate) struct Plot {
    pub(crate) title: String,
    pub(crate) across: Across,
    pub(crate) labels: Vec<String>,
    pub(crate) panels: Vec<Panel>,
    /// What the error bars show.
    pub(crate) note: String,
}

impl Plot {
    pub(crate) fn save(mut self, path: &Path) -> Result<()> {
        let has_bars = matches!(self.across, Across::Nothing);
        let left_out = self.keep(if has_bars { bars::most(&self) } else { curves::MOST });
        let legend = Legend::of(&self, left_out);
        let height = if has_bars { bars::height(&self) } else { curves::height(&self) };
        svg::write(Some(path), (WIDTH, TITLE_HEIGHT + height + legend.height()), |root| {
            let (body, rest) = titled(root, &self.title)?.split_vertically(height);
            if has_bars {
                bars::draw(&self, &body)?
            } else {
                curves::draw(&self, &body)?
            }
            legend.draw(&rest)
        })
    }

    /// Drops all but the `most` series that end lowest in the first panel, and returns how many those were.
    fn keep(&mut self, most: usize) -> usize {
        let end = |i: usize| {
            self.panels
                .first()
                .and_then(|panel| panel.series[i].measured.last())
                .map_or(f64::MAX, |point| point.1)
        };
        let mut kept = Vec::from_iter(0..self.labels.len());
        kept.sort_by(|&a, &b| end(a).total_cmp(&end(b)));
        let left_out = kept.split_off(most.min(kept.len())).len();
        kept.sort_unstable();
        self.labels = kept.iter().map(|&i| self.labels[i].clone()).collect();
        for panel in &mut self.panels {
            panel.series = kept.iter().map(|&i| std::mem::take(&mut panel.series[i])).collect();
        }
        left_out
    }
}

/// Writes `title` across the top of `area`, and returns the rest.
fn titled<'a>(
    area: &Area<'a>,
    title: &str,
) -> std::result::Result<Area<'a>, Box<dyn std::error::Error>> {
    let (top, rest) = area.split_vertically(TITLE_HEIGHT);
    let size = fitting(22.0, [title], WIDTH - 20);
    write(&top, title, (WIDTH as i32 / 2, TITLE_HEIGHT as i32 / 2), size, HPos::Center)?;
    Ok(rest)
}

/// Writes one line of text whose middle is at the height of `at`.
fn write(area: &Area, text: &str, at: (i32, i32), size: f64, anchor: HPos) -> Drawn {
    let style = TextStyle::from(("sans-serif", size)).pos(Pos::new(anchor, VPos::Center));
    Ok(area.draw(&Text::new(text, at, style))?)
}

/// The room that the longest of `texts` needs. The viewer picks the font, so this allows for a wide one.
fn text_width<'a>(size: f64, texts: impl IntoIterator<Item = &'a str>) -> u32 {
    (0.46 * size * texts.into_iter().map(|text| text.chars().count()).max().unwrap_or(0) as f64)
        .ceil() as u32
}

/// `size`, or less if one of `texts` would not fit the `room`.
fn fitting<'a>(size: f64, texts: impl IntoIterator<Item = &'a str>, room: u32) -> f64 {
    size * (f64::from(room) / f64::from(text_width(size, texts).max(1))).min(1.0)
}
