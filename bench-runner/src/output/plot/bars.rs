//! A bar for each sort, at one n. It starts at the lower bound, or else at zero.

use plotters::prelude::*;

use super::panel::View;
use super::{BOUND_COLOUR, colour, tick};
use crate::output::svg::{Area, Drawn};

/// For a bar with its label above it, and for the axis with its margins.
const ROW_HEIGHT: u32 = 44;
const FRAME_HEIGHT: u32 = 72;
const CAPTION_HEIGHT: u32 = 28;

pub(super) fn height(view: &View) -> u32 {
    FRAME_HEIGHT
        + view.caption().map_or(0, |_| CAPTION_HEIGHT)
        + ROW_HEIGHT * view.series().count().max(1) as u32
}

pub(super) fn draw(view: &View, labels: &[String], area: &Area) -> Drawn {
    let rows = view.series().count().max(1) as f64;
    let mut chart = ChartBuilder::on(area)
        .margin(14)
        .margin_left(50)
        .margin_right(50)
        .x_label_area_size(42)
        .build_cartesian_2d(view.range(), 0.0..rows)?;
    chart
        .configure_mesh()
        .disable_y_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.1))
        .label_style(("sans-serif", 15))
        .x_label_formatter(&tick)
        .x_desc(view.panel.axis)
        .draw()?;
    let bound = view.panel.bound.iter().flatten().next().map(|&(_, b)| b);
    chart.draw_series(
        bound.map(|b| PathElement::new([(b, 0.0), (b, rows)], BOUND_COLOUR.stroke_width(2))),
    )?;

    let start = bound.unwrap_or(0.0);
    let left = view.series().map(|(_, series)| series.measured[0].1).fold(start, f64::min);
    for (row, (i, series)) in view.series().enumerate() {
        let (value, at) = (series.measured[0].1, |share: f64| rows - row as f64 - share);
        let text = format!("{}: {value:.3}", labels[i]);
        let label =
            EmptyElement::at((left, at(0.12))) + Text::new(text, (6, 0), ("sans-serif", 16));
        chart.draw_series([label])?;
        chart.draw_series([Rectangle::new(
            [(start, at(0.5)), (value, at(0.9))],
            colour(i).mix(0.7).filled(),
        )])?;
        for (_, ends) in view.error_bars(series) {
            chart.draw_series([PathElement::new(ends.map(|x| (x, at(0.7))), BLACK)])?;
            chart
                .draw_series(ends.map(|x| PathElement::new([(x, at(0.6)), (x, at(0.8))], BLACK)))?;
        }
        for &(_, x) in &series.predicted {
            chart.draw_series(DashedLineSeries::new(
                [(x, at(0.45)), (x, at(1.0))],
                4,
                2,
                BLACK.stroke_width(2),
            ))?;
        }
    }
    Ok(())
}
