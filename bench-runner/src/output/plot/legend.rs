//! How each kind of line is drawn, and the legend that names them.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{Across, FONT_SIZE, Plot, Series, WIDTH, fitting, text_width, write};
use crate::output::svg::{Area, COLOURS, Drawn};

const LINE_HEIGHT: u32 = 20;
const MARGIN: u32 = 24;
const SAMPLE_WIDTH: u32 = 44;

pub(super) const GREY: RGBColor = RGBColor(130, 130, 130);

/// The corners of the markers after the circle. Shapes tell the series apart where colours are lost.
const SHAPES: [&[(i32, i32)]; 6] = [
    &[(-4, -4), (4, -4), (4, 4), (-4, 4)],
    &[(0, -6), (5, 4), (-5, 4)],
    &[(0, -6), (5, 0), (0, 6), (-5, 0)],
    &[(0, 6), (5, -4), (-5, -4)],
    &[(0, -6), (2, -2), (6, 0), (2, 2), (0, 6), (-2, 2), (-6, 0), (-2, -2)],
    &[(-5, -4), (5, -4), (-5, 4), (5, 4)],
];

pub(super) fn colour(series: usize) -> RGBColor {
    COLOURS[series % COLOURS.len()]
}

/// Draws the marker of a `series`. When the shapes come round again they are hollow, and then larger.
pub(super) fn marker(area: &Area, (x, y): (i32, i32), series: usize) -> Drawn {
    let (shape, round) = (series % (SHAPES.len() + 1), series / (SHAPES.len() + 1));
    let fill = if round % 2 == 0 { colour(series) } else { WHITE };
    let scaled = |length: i32| if round < 2 { length } else { length * 3 / 2 };
    if shape == 0 {
        area.draw(&Circle::new((x, y), scaled(4), fill.filled()))?;
        return Ok(area.draw(&Circle::new((x, y), scaled(4), colour(series)))?);
    }
    let corners = SHAPES[shape - 1].iter().map(|&(dx, dy)| (x + scaled(dx), y + scaled(dy)));
    area.draw(&Polygon::new(Vec::from_iter(corners.clone()), fill))?;
    Ok(area.draw(&PathElement::new(
        Vec::from_iter(corners.clone().chain(corners.take(1))),
        colour(series),
    ))?)
}

/// Draws a line between two `ends`, with a cap across each in the direction `(dx, dy)`.
pub(super) fn error_bar(
    area: &Area,
    ends: [(i32, i32); 2],
    (dx, dy): (i32, i32),
    colour: RGBColor,
) -> Drawn {
    let caps = ends.map(|(x, y)| [(x - 3 * dx, y - 3 * dy), (x + 4 * dx, y + 4 * dy)]);
    for path in [ends, caps[0], caps[1]] {
        area.draw(&PathElement::new(path, colour))?;
    }
    Ok(())
}

#[derive(Clone, Copy)]
pub(super) enum Line {
    Measured,
    Bound,
    Exact,
    Limit,
}

impl Line {
    /// Draws it through `points`, in pixels.
    pub(super) fn draw(self, area: &Area, points: Vec<(i32, i32)>, colour: RGBColor) -> Drawn {
        let pen = colour.stroke_width(2);
        let (dash, gap) = match self {
            Self::Measured | Self::Bound => return Ok(area.draw(&PathElement::new(points, pen))?),
            Self::Exact => (7, 3),
            Self::Limit => (2, 3),
        };
        // A prediction at a single place is a short level line.
        let points = if let [(x, y)] = points[..] { vec![(x - 8, y), (x + 9, y)] } else { points };
        Ok(area.draw(&plotters::element::DashedPathElement::new(points, dash, gap, pen))?)
    }
}

pub(super) struct Legend<'a> {
    /// Each line's name, and its series if it is measured.
    entries: Vec<(&'a str, Line, Option<usize>)>,
    columns: u32,
    notes: Vec<String>,
}

impl<'a> Legend<'a> {
    pub(super) fn of(plot: &'a Plot, left_out: usize) -> Self {
        // Each bar has its label beside it.
        let labels = if matches!(plot.across, Across::Nothing) { &[] } else { &plot.labels[..] };
        let mut entries = Vec::from_iter(
            labels.iter().zip(0..).map(|(label, i)| (&**label, Line::Measured, Some(i))),
        );
        let has =
            |is: fn(&Series) -> bool| plot.panels.iter().flat_map(|panel| &panel.series).any(is);
        let others = [
            (
                plot.panels.iter().any(|panel| !panel.bound.is_empty()),
                "lower bound, lg n!",
                Line::Bound,
            ),
            (has(|series| !series.exact.is_empty()), "predicted exactly at this n", Line::Exact),
            (has(|series| !series.limit.is_empty()), "predicted limit as n grows", Line::Limit),
        ];
        entries.extend(
            others.into_iter().filter(|other| other.0).map(|(_, name, line)| (name, line, None)),
        );
        let entry_width =
            SAMPLE_WIDTH + text_width(FONT_SIZE, entries.iter().map(|entry| entry.0)) + MARGIN;
        let cut = format!(
            "Left out to fit a page: the {left_out} sorts that are highest in the first panel."
        );
        let notes = [plot.note.clone(), if left_out > 0 { cut } else { String::new() }];
        let notes = notes.into_iter().filter(|note| !note.is_empty()).collect();
        Self { entries, columns: ((WIDTH - MARGIN) / entry_width).clamp(1, 3), notes }
    }

    fn lines(&self) -> u32 {
        (self.entries.len() as u32).div_ceil(self.columns)
    }

    pub(super) fn height(&self) -> u32 {
        LINE_HEIGHT * (self.lines() + self.notes.len() as u32 + 1)
    }

    pub(super) fn draw(&self, area: &Area) -> Drawn {
        let width = (WIDTH - MARGIN) / self.columns;
        let place = |column: u32, line: u32| {
            ((MARGIN + width * column) as i32, (LINE_HEIGHT * line + 14) as i32)
        };
        let size =
            fitting(FONT_SIZE, self.entries.iter().map(|entry| entry.0), width - SAMPLE_WIDTH);
        for (i, &(name, line, series)) in (0..).zip(&self.entries) {
            let (x, y) = place(i / self.lines(), i % self.lines());
            let own = if matches!(line, Line::Bound) { GREY } else { BLACK };
            line.draw(area, vec![(x, y), (x + 36, y)], series.map_or(own, colour))?;
            series.map_or(Ok(()), |series| marker(area, (x + 18, y), series))?;
            write(area, name, (x + SAMPLE_WIDTH as i32, y), size, HPos::Left)?;
        }
        (self.lines()..)
            .zip(&self.notes)
            .try_for_each(|(line, note)| write(area, note, place(0, line), FONT_SIZE, HPos::Left))
    }
}
