//! A bar for each sort, with the panels side by side after one column of labels.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::axis::{Axis, frame, pixel};
use super::legend::{GREY, Line, colour, error_bar};
use super::{FONT_SIZE, Panel, Plot, WIDTH, fitting, text_width, write};
use crate::output::svg::{Area, Drawn};

const ROW_HEIGHT: u32 = 22;
/// The room for an axis with its margins, and for a bar's figure.
const FRAME_HEIGHT: u32 = 62;
const FIGURE_WIDTH: u32 = 54;
const NARROWEST_PANEL: u32 = 230;
/// With the title and the legend, this has the proportions of an A4 page.
const MOST_HEIGHT: u32 = 1220;

fn label_width(plot: &Plot) -> u32 {
    (text_width(FONT_SIZE, plot.labels.iter().map(String::as_str)) + 10).min(WIDTH / 2)
}

/// How many bands the panels take, and how many stand side by side in each.
fn bands(plot: &Plot) -> (u32, usize) {
    let panels = plot.panels.len().max(1);
    let bands = panels.div_ceil(((WIDTH - label_width(plot)) / NARROWEST_PANEL) as usize);
    (bands as u32, panels.div_ceil(bands))
}

/// How many sorts fit a page.
pub(super) fn most(plot: &Plot) -> usize {
    ((MOST_HEIGHT / bands(plot).0 - FRAME_HEIGHT) / ROW_HEIGHT) as usize
}

pub(super) fn height(plot: &Plot) -> u32 {
    bands(plot).0 * (FRAME_HEIGHT + ROW_HEIGHT * plot.labels.len().max(1) as u32)
}

pub(super) fn draw(plot: &Plot, area: &Area) -> Drawn {
    let ((bands, across), room) = (bands(plot), label_width(plot));
    let size = fitting(FONT_SIZE, plot.labels.iter().map(String::as_str), room - 10);
    for (band, panels) in
        area.split_evenly((bands as usize, 1)).iter().zip(plot.panels.chunks(across))
    {
        let (labels, rest) = band.split_horizontally(room);
        for (row, label) in (0..).zip(&plot.labels) {
            write(&labels, label, (room as i32, middle(row)), size, HPos::Right)?;
        }
        panels
            .iter()
            .zip(rest.split_evenly((1, across)))
            .try_for_each(|(panel, area)| draw_panel(panel, &area))?;
    }
    Ok(())
}

fn middle(row: usize) -> i32 {
    (10 + ROW_HEIGHT * row as u32 + ROW_HEIGHT / 2) as i32
}

/// Bars start at the lower bound, or else at the origin. One that would flatten the others is cut off, and pointed.
fn draw_panel(panel: &Panel, area: &Area) -> Drawn {
    let width = area.dim_in_pixel().0;
    let (area, figures) = area.split_horizontally(width - FIGURE_WIDTH);
    let axis = panel.near().unwrap_or(panel.whole()).axis(width as usize / 60);
    let range = axis.range.clone();
    let chart = frame(&area, axis, Axis::rows(panel.series.len()), LabelAreaPosition::Left)?;
    let pixel = |value: f64| pixel(&chart, &area, &(value, 0.0)).0;
    let start = pixel(panel.bound.first().map(|point| point.1).or(panel.origin).unwrap_or(0.0));
    if !panel.bound.is_empty() {
        let ends = [10, middle(panel.series.len()) - ROW_HEIGHT as i32 / 2];
        Line::Bound.draw(&area, ends.map(|y| (start, y)).into(), GREY)?;
    }
    let whole = panel.whole();
    for (row, series) in whole.series() {
        let (value, y) = (series.measured[0].1, middle(row));
        let (end, paint) = (pixel(value), colour(0).mix(0.55).filled());
        area.draw(&Rectangle::new([(start, y - 7), (end, y + 7)], paint))?;
        let decimals = if value.abs() < 10.0 { 3 } else { usize::from(value.abs() < 1000.0) };
        write(
            &figures,
            &format!("{value:.decimals$}"),
            (FIGURE_WIDTH as i32 - 6, y),
            FONT_SIZE,
            HPos::Right,
        )?;
        if !range.contains(&value) {
            let tip = end + if value < range.start { -8 } else { 8 };
            area.draw(&Polygon::new([(end, y - 10), (tip, y), (end, y + 10)], BLACK))?;
            continue;
        }
        for (_, ends) in whole.error_bars(series) {
            error_bar(&area, ends.map(|x| (pixel(x), y)), (0, 1), BLACK)?;
        }
        for (line, curve) in [(Line::Exact, &series.exact), (Line::Limit, &series.limit)] {
            for x in curve.iter().take(1).map(|point| pixel(point.1)) {
                line.draw(&area, vec![(x, y - 9), (x, y + 10)], BLACK)?;
            }
        }
    }
    Ok(())
}
