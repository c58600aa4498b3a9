//! The rows that no other beats on both of two metrics.

use quickxsort_harness::error::{Result, refuse};
use serde_json::Value;

use super::row::Row;
use super::{Group, Metric, Report};
use crate::output::plot::{Cloud, Point, Scatter};

/// More tables than this do not fit a page as scatter plots.
const MOST_PLOTTED: usize = 3;

/// Refuses a frontier that these `metrics` cannot give, or a plot of it for so many tables.
pub(crate) fn check(metrics: &[Metric], plotted_tables: usize) -> Result<()> {
    if let [only] = metrics {
        refuse!("--frontier needs two metrics, and there is only {}", only.name());
    }
    if plotted_tables > MOST_PLOTTED {
        refuse!(
            "a frontier is plotted for at most {MOST_PLOTTED} kinds of input and lengths, and there are \
             {plotted_tables}"
        );
    }
    Ok(())
}

impl Report {
    /// This report with only its frontier as rows. The others move to `beaten_rows`.
    pub(crate) fn frontier(self) -> Result<Self> {
        check(&self.metrics, 0)?;
        let metrics = [self.metrics[0], self.metrics[1]];
        let is_less = |a: &Row, b: &Row, metric: Metric| {
            metric.rank(a).zip(metric.rank(b)).is_some_and(|(a, b)| a < b)
        };
        let beats = |a: &Row, b: &Row| {
            !a.over_budget && (b.over_budget || metrics.iter().all(|&metric| is_less(a, b, metric)))
        };
        let (mut kept, mut beaten) = (Vec::new(), Vec::new());
        for group in Group::all(self.all_rows()) {
            for row in &group.rows {
                let is_beaten = group.rows.iter().any(|other| beats(other, row));
                if is_beaten { &mut beaten } else { &mut kept }.push(row.source.clone());
            }
        }
        let mut document = self.document;
        document["rows"] = Value::Array(kept);
        document["beaten_rows"] = Value::Array(beaten);
        Self::of(document)
    }
}

/// What the tables say of a frontier.
pub(super) fn notes(report: &Report) -> Vec<String> {
    let (Some(beaten), [first, second, ..]) = (&report.beaten, &report.metrics[..]) else {
        return Vec::new();
    };
    let is_unplaced = |row: &Row| first.rank(row).and(second.rank(row)).is_none();
    let mut note = format!(
        "These are the {} of {} rows that no other beats on both {} and {}.",
        report.rows.len(),
        report.rows.len() + beaten.len(),
        first.name(),
        second.name()
    );
    if report.rows.iter().any(is_unplaced) {
        note +=
            " A row that lacks one of those figures cannot be beaten on it, and is not plotted.";
    }
    vec![note]
}

pub(super) fn plot(report: &Report) -> Result<Scatter> {
    let groups = Group::all(report.all_rows());
    check(&report.metrics, groups.len())?;
    let cloud = |group: &Group| {
        let [(x, across), (y, up)] = [0, 1].map(|i| coordinate(report, group, report.metrics[i]));
        let point = |row: &&Row| {
            let is_kept = report.rows.as_ptr_range().contains(&std::ptr::from_ref(*row));
            Some(Point { at: (x(row)?, y(row)?), label: is_kept.then(|| row.sort.clone()) })
        };
        Cloud {
            title: group.title(),
            across,
            up,
            points: group.rows.iter().filter_map(point).collect(),
        }
    };
    Ok(Scatter(groups.iter().map(cloud).collect()))
}

type Coordinate = Box<dyn Fn(&Row) -> Option<f64>>;

/// Where `metric` puts a row, and the title of that axis.
fn coordinate(report: &Report, group: &Group, metric: Metric) -> (Coordinate, String) {
    let excesses = || group.rows.iter().filter_map(|row| row.comparisons.above_bound);
    match metric {
        // The best rows crowd just above the lower bound, and a logarithmic axis from there draws them apart.
        Metric::Comparisons
            if excesses().next().is_some() && excesses().all(|excess| excess > 0.0) =>
        {
            (
                Box::new(|row| row.comparisons.above_bound),
                "comparisons above lg n!, per element".into(),
            )
        }
        Metric::Time if group.rows.iter().any(|row| row.time.ratio.is_some()) => {
            (Box::new(|row| row.time.ratio), format!("time over that of {}", report.baseline()))
        }
        _ => (Box::new(move |row| metric.value(row)), metric.axis(report.selects()).into()),
    }
}
