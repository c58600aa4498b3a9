//! A linear or logarithmic axis, with the ticks that suit its figures.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, ValueFormatter};
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::output::svg::Area;

pub(super) type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<Axis, Axis>>;

#[derive(Clone)]
pub(super) struct Axis {
    title: String,
    pub(super) range: Range<f64>,
    is_logarithmic: bool,
    /// Whether ticks are written as powers of two.
    has_powers: bool,
    ticks: Vec<f64>,
}

impl Axis {
    /// A linear axis around `values`, with at most `most` ticks.
    pub(super) fn linear(
        title: &str,
        values: impl Iterator<Item = f64> + Clone,
        most: usize,
    ) -> Self {
        let range = padded(ends(values));
        let ticks = RangedCoordf64::from(range.clone()).key_points(most);
        Self { title: title.into(), range, is_logarithmic: false, has_powers: false, ticks }
    }

    /// The same, but logarithmic if the values are positive and far apart.
    pub(super) fn fitting(
        title: &str,
        values: impl Iterator<Item = f64> + Clone,
        most: usize,
    ) -> Self {
        let [low, high] = ends(values.clone());
        if low <= 0.0 || high < 5.0 * low {
            return Self::linear(title, values, most);
        }
        let decades = low.log10().floor() as i32..=high.log10().ceil() as i32;
        let steps: &[f64] =
            if high < 30.0 * low { &[1.0, 2.0, 3.0, 5.0, 7.0] } else { &[1.0, 2.0, 5.0] };
        let ticks =
            decades.flat_map(|decade| steps.iter().map(move |step| step * 10f64.powi(decade)));
        Self::logarithmic(title, [low, high], ticks.collect(), 2 * most)
    }

    /// An axis of n.
    pub(super) fn lengths(values: impl Iterator<Item = f64> + Clone, most: usize) -> Self {
        let [low, high] = ends(values.clone());
        let powers = Vec::from_iter(
            (0..64).map(|lg| f64::from(lg).exp2()).filter(|n| (low..=high).contains(n)),
        );
        if powers.len() < 2 {
            return Self::linear("n", values, most.div_ceil(2));
        }
        Self { has_powers: true, ..Self::logarithmic("n", [low, high], powers, most) }
    }

    /// An axis with ticks at `values`, which ascend.
    pub(super) fn of_values(title: &str, values: &[f64], doubles: bool, most: usize) -> Self {
        let linear = Self::linear(title, values.iter().copied(), most);
        match ends(values.iter().copied()) {
            [low, high] if doubles && low > 0.0 && high > 1.01 * low => {
                Self::logarithmic(title, [low, high], values.into(), most)
            }
            _ if values.len() <= most => Self { ticks: values.into(), ..linear },
            _ => linear,
        }
    }

    fn logarithmic(title: &str, ends: [f64; 2], mut ticks: Vec<f64>, most: usize) -> Self {
        let range = padded(ends.map(f64::ln));
        let range = range.start.exp()..range.end.exp();
        ticks.retain(|tick| range.contains(tick));
        let ticks = ticks.iter().copied().step_by(ticks.len().div_ceil(most).max(1)).collect();
        Self { title: title.into(), range, is_logarithmic: true, has_powers: false, ticks }
    }

    /// An axis that shows nothing, for so many rows from the top.
    pub(super) fn rows(count: usize) -> Self {
        let range = count.max(1) as f64..0.0;
        Self {
            title: String::new(),
            range,
            is_logarithmic: false,
            has_powers: false,
            ticks: Vec::new(),
        }
    }

    /// Lets it start at `origin`, without a margin.
    pub(super) fn starting_at(mut self, origin: f64) -> Self {
        self.range.start = origin;
        self.ticks.retain(|&tick| tick >= origin - 1e-12);
        self
    }
}

impl Ranged for Axis {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        let scaled = |value: f64| if self.is_logarithmic { value.ln() } else { value };
        let [start, end] = [self.range.start, self.range.end].map(scaled);
        from + (f64::from(to - from) * ((scaled(*value) - start) / (end - start)).clamp(0.0, 1.0))
            .round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() { Vec::new() } else { self.ticks.clone() }
    }

    fn range(&self) -> Range<f64> {
        self.range.clone()
    }
}

impl ValueFormatter<f64> for Axis {
    fn format_ext(&self, value: &f64) -> String {
        if !self.has_powers {
            // Rounding and adding zero turn the tick at -0.0 into 0.
            return ((value * 1e6).round() / 1e6 + 0.0).to_string();
        }
        let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
        format!(
            "2{}",
            String::from_iter(value.log2().round().to_string().chars().filter_map(raised))
        )
    }
}

/// Draws the axes and their grid. The vertical one stands at the `side`, if it has a title.
pub(super) fn frame<'a, 'b>(
    area: &'a Area<'b>,
    across: Axis,
    up: Axis,
    side: LabelAreaPosition,
) -> Result<Chart<'a, 'b>, Box<dyn std::error::Error>> {
    let (titles, (width, height)) = ([across.title.clone(), up.title.clone()], area.dim_in_pixel());
    let size = super::fitting(16.0, [&*titles[0]], width).min(super::fitting(
        16.0,
        [&*titles[1]],
        height - 40,
    ));
    let ticks = Vec::from_iter(up.ticks.iter().map(|tick| up.format_ext(tick)));
    // Digits are wider than the letters that `text_width` is made for.
    let room =
        (36 + super::text_width(19.0, ticks.iter().map(String::as_str))).min(width / 3).max(80);
    let mut chart = ChartBuilder::on(area)
        .margin(10)
        .x_label_area_size(42)
        .set_label_area_size(side, if titles[1].is_empty() { 0 } else { room })
        .build_cartesian_2d(across, up)?;
    chart
        .configure_mesh()
        .bold_line_style(BLACK.mix(0.1))
        .label_style(("sans-serif", 16))
        .axis_desc_style(("sans-serif", size))
        .x_desc(&titles[0])
        .y_desc(&titles[1])
        .draw()?;
    Ok(chart)
}

/// Where `chart` has the point `at`, in the pixels of `area`.
pub(super) fn pixel(chart: &Chart, area: &Area, at: &(f64, f64)) -> (i32, i32) {
    let ((x, y), (left, top)) = (chart.backend_coord(at), area.get_base_pixel());
    (x - left, y - top)
}

/// The least and the greatest of `values`.
pub(super) fn ends(values: impl Iterator<Item = f64> + Clone) -> [f64; 2] {
    [f64::min, f64::max].map(|pick| values.clone().reduce(pick).unwrap_or(0.0))
}

/// A range around its ends that is never empty.
fn padded([low, high]: [f64; 2]) -> Range<f64> {
    // Rounding errors alone would give ticks that all read the same.
    let scale = low.abs().max(1.0);
    let margin = if high - low > 1e-5 * scale { (high - low) * 0.04 } else { 0.5 * scale };
    low - margin..high + margin
}
