//! Every sort as a point in two metrics, with the frontier joined and labelled.

use std::path::Path;

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;
use quickxsort_harness::error::Result;

use super::axis::{Axis, frame, pixel};
use super::legend::{GREY, Line, colour};
use super::{FONT_SIZE, TITLE_HEIGHT, WIDTH, fitting, text_width, titled, write};
use crate::output::svg::{self, Area, Drawn};

const LABEL_HEIGHT: i32 = 18;
/// The room for the horizontal axis, and for the note under the last.
const FRAME_HEIGHT: u32 = 62;
const NOTE_HEIGHT: u32 = 30;

/// One below another.
pub(crate) struct Scatter(pub(crate) Vec<Cloud>);

pub(crate) struct Cloud {
    pub(crate) title: String,
    /// The titles of the axes.
    pub(crate) across: String,
    pub(crate) up: String,
    pub(crate) points: Vec<Point>,
}

pub(crate) struct Point {
    pub(crate) at: (f64, f64),
    /// Only the points on the frontier have one.
    pub(crate) label: Option<String>,
}

impl Scatter {
    pub(crate) fn save(&self, path: &Path) -> Result<()> {
        let least = if self.0.len() == 1 { 540 } else { 380 };
        let height = |cloud: &Cloud| {
            TITLE_HEIGHT
                + least.max(FRAME_HEIGHT + LABEL_HEIGHT as u32 * cloud.frontier().len() as u32)
        };
        svg::write(
            Some(path),
            (WIDTH, self.0.iter().map(height).sum::<u32>() + NOTE_HEIGHT),
            |root| {
                let mut rest = root.clone();
                for cloud in &self.0 {
                    let area;
                    (area, rest) = rest.split_vertically(height(cloud));
                    cloud.draw(&titled(&area, &cloud.title)?)?;
                }
                let note = "Each point is a sort. Those that no other beats on both axes are joined and named.";
                write(&rest, note, (WIDTH as i32 / 2, 12), FONT_SIZE, HPos::Center)
            },
        )
    }
}

impl Cloud {
    /// From the top left to the bottom right.
    fn frontier(&self) -> Vec<((f64, f64), &str)> {
        let mut points = Vec::from_iter(
            self.points.iter().filter_map(|point| Some((point.at, point.label.as_deref()?))),
        );
        points.sort_by(|(a, _), (b, _)| a.0.total_cmp(&b.0).then(b.1.total_cmp(&a.1)));
        points
    }

    /// No point lies to the lower left of the frontier, so the labels stand on the left, and the axis on the right.
    fn draw(&self, area: &Area) -> Drawn {
        let frontier = self.frontier();
        let labels = || frontier.iter().map(|point| point.1);
        let room = text_width(FONT_SIZE, labels()).min(WIDTH * 9 / 20);
        let (_, right) = area.split_horizontally(room + 24);
        let across = Axis::fitting(&self.across, self.points.iter().map(|point| point.at.0), 7);
        let up = Axis::fitting(&self.up, self.points.iter().map(|point| point.at.1), 8);
        let chart = frame(&right, across, up, LabelAreaPosition::Right)?;
        let pixel = |at: &(f64, f64)| pixel(&chart, area, at);
        for point in self.points.iter().filter(|point| point.label.is_none()) {
            area.draw(&Circle::new(pixel(&point.at), 3, GREY))?;
        }
        let places = Vec::from_iter(frontier.iter().map(|(at, _)| pixel(at)));
        Line::Measured.draw(area, places.clone(), colour(0))?;

        let lowest = (area.dim_in_pixel().1 - FRAME_HEIGHT) as i32;
        let heights = spread(places.iter().map(|place| place.1).collect(), lowest);
        let (size, end) = (fitting(FONT_SIZE, labels(), room), room as i32 + 6);
        for ((label, place), y) in labels().zip(places).zip(heights) {
            write(area, label, (end, y), size, HPos::Right)?;
            area.draw(&PathElement::new([(end + 4, y), (end + 16, y), place], colour(1).mix(0.6)))?;
            area.draw(&Circle::new(place, 4, colour(0).filled()))?;
        }
        Ok(())
    }
}

/// Moves the `heights` of labels apart until none covers another, and keeps them at or above `lowest`.
fn spread(mut heights: Vec<i32>, mut lowest: i32) -> Vec<i32> {
    for i in 1..heights.len() {
        heights[i] = heights[i].max(heights[i - 1] + LABEL_HEIGHT);
    }
    for height in heights.iter_mut().rev() {
        *height = lowest.min(*height);
        lowest = *height - LABEL_HEIGHT;
    }
    heights
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn labels_move_only_as_far_as_they_must() {
        assert_eq!(spread(vec![10, 12, 100, 199, 200], 200), [10, 28, 100, 182, 200]);
    }
}
