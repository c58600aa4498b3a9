//! A curve for each sort, against n or against a parameter.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::axis::{Axis, frame, pixel};
use super::legend::{GREY, Line, colour, error_bar, marker};
use super::panel::{Curve, View};
use super::{Across, FONT_SIZE, Panel, Plot, write};
use crate::output::svg::{Area, Drawn};

/// So many curves have markers of their own.
pub(super) const MOST: usize = 28;

/// Second views are added only while a page has no more than so many.
const MOST_VIEWS: usize = 6;
/// More markers on one curve would hide it.
const MOST_MARKERS: usize = 16;

fn views(plot: &Plot) -> Vec<View<'_>> {
    let all = Vec::from_iter(
        plot.panels.iter().flat_map(|panel| [Some(panel.whole()), panel.near()]).flatten(),
    );
    if all.len() <= MOST_VIEWS { all } else { plot.panels.iter().map(Panel::whole).collect() }
}

/// The rows and columns for so many views, and the height of a row.
fn grid(views: usize) -> (usize, usize, u32) {
    match views {
        0 | 1 => (1, 1, 480),
        2 => (2, 1, 380),
        3..=6 => (views.div_ceil(2), 2, 320),
        _ => (views.div_ceil(2), 2, 250),
    }
}

pub(super) fn height(plot: &Plot) -> u32 {
    let (rows, _, height) = grid(views(plot).len());
    rows as u32 * height
}

pub(super) fn draw(plot: &Plot, area: &Area) -> Drawn {
    let views = views(plot);
    let (rows, columns, _) = grid(views.len());
    let areas = area.split_evenly((rows, columns));
    views
        .iter()
        .zip(&areas)
        .try_for_each(|(view, area)| draw_view(view, &plot.across, 16 / columns, area))
}

fn draw_view(view: &View, across: &Across, ticks: usize, area: &Area) -> Drawn {
    let (top, area) = area.split_vertically(14);
    let middle = (area.dim_in_pixel().0 as i32 / 2 + 30, 10);
    view.caption()
        .map_or(Ok(()), |caption| write(&top, &caption, middle, FONT_SIZE, HPos::Center))?;
    let across = match across {
        Across::Parameter { title, values, doubles } => {
            Axis::of_values(title, values, *doubles, ticks)
        }
        _ => Axis::lengths(view.points().map(|point| point.0), ticks),
    };
    let chart = frame(&area, across, view.axis(8), LabelAreaPosition::Left)?;
    let pixel = |at: &(f64, f64)| pixel(&chart, &area, at);
    let line = |line: Line, curve: &Curve, colour| match curve.len() {
        0 => Ok(()),
        _ => line.draw(&area, curve.iter().map(pixel).collect(), colour),
    };
    line(Line::Bound, &view.panel.bound, GREY)?;
    for (i, series) in view.series() {
        line(Line::Limit, &series.limit, colour(i))?;
        line(Line::Exact, &series.exact, colour(i))?;
        line(Line::Measured, &series.measured, colour(i))?;
        for (place, ends) in view.error_bars(series) {
            error_bar(&area, ends.map(|y| pixel(&(place, y))), (1, 0), colour(i))?;
        }
        // Curves that coincide have their markers in different places.
        let step = series.measured.len().div_ceil(MOST_MARKERS);
        series
            .measured
            .iter()
            .skip(i % step)
            .step_by(step)
            .try_for_each(|point| marker(&area, pixel(point), i))?;
    }
    Ok(())
}
