//! A report's rows as curves or bars.

use std::collections::HashMap;

use quickxsort_harness::measure;

use super::row::Row;
use super::{Metric, Range, Report};
use crate::output::grouped;
use crate::output::plot::{Across, Curve, Panel, Plot, Series};

/// Which of a report's rows form a curve, and where each stands on the horizontal axis.
pub(super) struct Layout<'a> {
    title: String,
    across: Across,
    curves: Vec<(String, Vec<(f64, &'a Row)>)>,
}

impl<'a> Layout<'a> {
    /// Against n; or, at a single n, against the parameter of the report's range, or else as bars.
    pub(super) fn of(report: &Report, rows: impl Iterator<Item = &'a Row>) -> Self {
        // Below two elements, n lg n is zero.
        let mut rows = Vec::from_iter(rows.filter(|row| row.n > 1));
        rows.sort_by_key(|row| row.n);
        let one_n = rows.last().map(|row| row.n).filter(|&n| n == rows[0].n);
        let range = report.range.as_ref().filter(|_| one_n.is_some());

        // Each row's sort, input and place.
        let places = Vec::from_iter(rows.iter().map(|row| {
            let Some(range) = range else {
                return (row.sort.clone(), row.input(), Some(row.n as f64));
            };
            let ((sort, of_sort), (pattern, of_pattern)) =
                (range.split(&row.sort), range.split(&row.pattern));
            (sort, format!("{}, {pattern}", row.element), of_sort.or(of_pattern))
        }));
        let mut values = Vec::from_iter(places.iter().filter_map(|place| place.2));
        values.sort_by(f64::total_cmp);
        values.dedup();
        let input = places.first().map_or(report.rows[0].input(), |place| place.1.clone());
        let one_input = places.iter().all(|place| place.1 == input);

        let (mut curves, mut known) = (Vec::<(String, Vec<_>)>::new(), HashMap::new());
        for (&row, (sort, input, value)) in rows.iter().zip(places) {
            let label = if one_input { sort } else { format!("{sort} ({input})") };
            let index = *known.entry(label.clone()).or_insert(curves.len());
            curves.extend((index == curves.len()).then(|| (label, Vec::new())));
            // A row without the parameter is a level line, to hold the others against.
            let ends = [values.first(), values.last()].into_iter().flatten().copied();
            curves[index].1.extend(
                value.map_or(ends.collect(), |value| vec![value]).into_iter().map(|x| (x, row)),
            );
        }
        curves.iter_mut().for_each(|(_, points)| points.sort_by(|a, b| a.0.total_cmp(&b.0)));

        let across = match range {
            _ if one_n.is_none() => Across::Lengths,
            Some(range) if values.len() > 1 => {
                Across::Parameter { title: range.title(), values, doubles: range.doubles }
            }
            _ => Across::Nothing,
        };
        let input = if one_input { input } else { "Several inputs".into() };
        let length = one_n.map_or(String::new(), |n| format!(", n = {}", grouped(n as u64)));
        Self { title: format!("{input}{length}{}", report.selection()), across, curves }
    }

    /// A series for each curve, of a `figure` that is a value and its error.
    pub(super) fn series(
        &self,
        figure: impl Fn(&Row) -> Option<(f64, Option<f64>)>,
    ) -> Vec<Series> {
        let one = |(_, points): &(String, Vec<(f64, &Row)>)| {
            let figures =
                points.iter().filter_map(|&(x, row)| figure(row).map(|(y, error)| ((x, y), error)));
            let (measured, errors) = figures.unzip();
            Series { measured, errors, ..Series::default() }
        };
        self.curves.iter().map(one).collect()
    }

    pub(super) fn into_plot(self, panels: Vec<Panel>, note: String) -> Plot {
        let labels = self.curves.into_iter().map(|(label, _)| label).collect();
        Plot { title: self.title, across: self.across, labels, panels, note }
    }

    /// The panel of b, with its predictions and the lower bound.
    fn linear_term(&self, axis: String, mut series: Vec<Series>) -> Panel {
        let mut bound = Curve::new();
        for (series, (_, points)) in series.iter_mut().zip(&self.curves) {
            let curve = |of: fn(&Row) -> Option<f64>| {
                points.iter().filter_map(move |&(x, row)| Some((x, of(row)?)))
            };
            series.exact = curve(|row| row.comparisons.exact_b).collect();
            series.limit = curve(|row| row.comparisons.limit_b).collect();
            bound.extend(curve(|row| measure::b(measure::lg_factorial(row.n), row.n)));
        }
        bound.sort_by(|a, b| a.0.total_cmp(&b.0));
        bound.dedup();
        Panel { axis, series, bound, origin: None }
    }
}

impl Range {
    /// `label` with the parameter's name in place of its value, and that value.
    fn split(&self, label: &str) -> (String, Option<f64>) {
        let value = |part: &str| {
            let (name, value) = part
                .split_once(':')
                .filter(|(name, _)| self.names.iter().any(|own| own == name))?;
            Some((
                format!("{name}:{}", self.parameter),
                value.parse().ok().filter(|x: &f64| x.abs() < 1e18)?,
            ))
        };
        let mut parts = Vec::from_iter(label.split('/').map(String::from));
        let found = parts.iter_mut().find_map(|part| {
            let (general, value) = value(part)?;
            *part = general;
            Some(value)
        });
        (parts.join("/"), found)
    }

    fn title(&self) -> String {
        match &self.names[..] {
            [name] => format!("{} of {name}", self.parameter),
            _ => self.parameter.clone(),
        }
    }
}

pub(super) fn of_figures(report: &Report) -> Plot {
    let (layout, selects) = (Layout::of(report, report.rows.iter()), report.selects());
    let panel = |&metric: &Metric| {
        // The paper's plots divide a sort's time by n lg n.
        let is_scaled = metric == Metric::Time && !selects;
        let series = layout.series(|row| {
            let scale = if is_scaled { (row.n as f64).log2() } else { 1.0 };
            Some((metric.value(row)? / scale, metric.error(row).map(|error| error / scale)))
        });
        let axis = if is_scaled { "time per n lg n (ns)" } else { metric.axis(selects) }.into();
        match metric {
            Metric::Comparisons if !selects => layout.linear_term(axis, series),
            _ => Panel { axis, series, bound: Curve::new(), origin: Some(0.0) },
        }
    };
    let metrics = report.shown_metrics();
    let panels = metrics.iter().map(panel).collect();
    let has_standard_errors =
        metrics.iter().any(|metric| *metric != Metric::Time && !metric.is_simulated());
    let note = match (has_standard_errors, metrics.contains(&Metric::Time)) {
        (true, true) => {
            "Error bars: ± one standard error; for the time, ± half the interquartile range."
        }
        (true, false) => "Error bars: ± one standard error.",
        (false, true) => "Error bars: ± half the interquartile range.",
        (false, false) => "",
    };
    layout.into_plot(panels, note.into())
}
