//! A curve against n for each sort.

use plotters::prelude::*;

use super::panel::{View, padded};
use super::{BOUND_COLOUR, colour, tick};
use crate::output::svg::{Area, COLOURS, Drawn};

pub(super) const HEIGHT: u32 = 380;

pub(super) fn draw(view: &View, area: &Area) -> Drawn {
    let mut chart =
        ChartBuilder::on(area)
            .margin(14)
            .x_label_area_size(42)
            .y_label_area_size(66)
            .build_cartesian_2d(padded(view.points().map(|point| point.0), 0.02), view.range())?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.1))
        .label_style(("sans-serif", 15))
        .x_labels(16)
        .x_label_formatter(&|lg| format!("2^{}", (lg * 100.0).round() / 100.0))
        .y_label_formatter(&tick)
        .x_desc("n")
        .y_desc(view.panel.axis)
        .draw()?;
    if let Some(bound) = &view.panel.bound {
        chart.draw_series(LineSeries::new(bound.iter().copied(), BOUND_COLOUR.stroke_width(2)))?;
    }
    for (i, series) in view.series() {
        let (measured, pen) = (series.measured.iter().copied(), colour(i).stroke_width(2));
        chart.draw_series(DashedLineSeries::new(series.predicted.iter().copied(), 6, 5, pen))?;
        chart.draw_series(LineSeries::new(measured.clone(), pen))?;
        chart.draw_series(measured.map(|point| marker(point, i)))?;
        for (lg, ends) in view.error_bars(series) {
            let cap =
                |y| EmptyElement::at((lg, y)) + PathElement::new([(-4, 0), (4, 0)], colour(i));
            chart.draw_series([PathElement::new(ends.map(|y| (lg, y)), colour(i))])?;
            chart.draw_series(ends.map(cap))?;
        }
    }
    Ok(())
}

/// When the colours come round again, the markers change.
pub(super) fn marker<C>(at: C, series: usize) -> Circle<C, u32> {
    let round = series / COLOURS.len();
    let style =
        if round.is_multiple_of(2) { colour(series).filled() } else { colour(series).into() };
    Circle::new(at, 3 + round.min(4) as u32, style)
}
