//! What has changed from one report to a later one.

use std::collections::{HashMap, VecDeque};
use std::path::Path;
use std::ptr;

use quickxsort_harness::error::Result;
use serde_json::{Value, json};

use super::plot::Layout;
use super::read::GREATEST_FIGURE;
use super::row::Row;
use super::{Metric, Report};
use crate::output::plot::{Curve, Panel, Plot};
use crate::output::{self, Format, Printout};

/// Chance alone moves a figure by more standard errors than this about once in twenty times.
pub(super) const STANDARD_ERRORS: f64 = 2.0;

pub(crate) struct Changes<'a> {
    pub(super) earlier: &'a Report,
    pub(super) later: &'a Report,
    /// Those that both have measured.
    pub(super) metrics: Vec<Metric>,
    /// For each row of the later report, by its address, the earlier one's.
    before: HashMap<*const Row, &'a Row>,
    pub(super) only_earlier: Vec<&'a Row>,
}

/// The later figure over the earlier one.
pub(super) struct Change {
    pub(super) ratio: f64,
    /// How far from 1 chance may have moved that.
    pub(super) error: Option<f64>,
}

impl Change {
    pub(super) fn exceeds_error(&self) -> Option<bool> {
        self.error.map(|error| (self.ratio - 1.0).abs() > error)
    }
}

impl<'a> Changes<'a> {
    pub(crate) fn between(earlier: &'a Report, later: &'a Report) -> Self {
        // A sort may be in one table twice, and then its rows are matched in order.
        let mut unmatched = HashMap::<_, VecDeque<&Row>>::new();
        for row in earlier.all_rows() {
            unmatched.entry((&row.sort, row.case())).or_default().push_back(row);
        }
        let mut partner = |row: &'a Row| unmatched.get_mut(&(&row.sort, row.case()))?.pop_front();
        let before =
            later.all_rows().filter_map(|row| Some((ptr::from_ref(row), partner(row)?))).collect();
        let is_left = |row: &&Row| {
            unmatched[&(&row.sort, row.case())].iter().any(|left| ptr::eq(*left, *row))
        };
        let only_earlier = earlier.all_rows().filter(is_left).collect();
        let metrics = later
            .shown_metrics()
            .into_iter()
            .filter(|metric| earlier.metrics.contains(metric))
            .collect();
        Self { earlier, later, metrics, before, only_earlier }
    }

    /// Prints them, and draws them to `plot`.
    pub(crate) fn present(&self, format: Format, plot: Option<&Path>) -> Result<()> {
        let printed = self.printout().print(format);
        for warning in self.warnings() {
            output::message(format_args!("warning: {warning}"));
        }
        printed.and(plot.map_or(Ok(()), |path| self.plot().save(path)))
    }

    pub(super) fn before(&self, row: &Row) -> Option<&'a Row> {
        self.before.get(&ptr::from_ref(row)).copied()
    }

    pub(super) fn matched(&self) -> impl Iterator<Item = &'a Row> + Clone {
        self.later.rows.iter().filter(|row| self.before(row).is_some())
    }

    pub(super) fn only_later(&self) -> Vec<&'a Row> {
        self.later.rows.iter().filter(|row| self.before(row).is_none()).collect()
    }

    pub(super) fn change(&self, row: &Row, metric: Metric) -> Option<Change> {
        let both = [self.before(row)?, row];
        let [old, new] =
            both.map(|row| if metric == Metric::Time { row.time.ratio } else { metric.rank(row) });
        let (old, new) = (old?, new?);
        let ratio = if old == new {
            1.0
        } else {
            Some(new / old).filter(|ratio| ratio.abs() < GREATEST_FIGURE)?
        };
        let error = match metric {
            Metric::Time => {
                let [first, second] = both.map(|row| row.time.relative_spread());
                first.zip(second).map(|(first, second)| first + ratio * second)
            }
            // These repeat exactly on one input, and nothing is known of how they vary with it.
            _ if metric.is_simulated() => (self.earlier.seed == self.later.seed).then_some(0.0),
            _ => {
                let [first, second] = both.map(|row| metric.error(row));
                let scale = if metric == Metric::Comparisons { row.n as f64 } else { 1.0 };
                first
                    .zip(second)
                    .map(|(first, second)| STANDARD_ERRORS * first.hypot(second) * scale / old)
            }
        };
        Some(Change { ratio, error: error.filter(|error| error.abs() < GREATEST_FIGURE) })
    }

    fn warnings(&self) -> Vec<String> {
        let reports = [self.earlier, self.later];
        let mut warnings = Vec::new();
        for (report, which) in reports.into_iter().zip(["earlier", "later"]) {
            warnings.extend(
                report.warnings.iter().map(|warning| format!("in the {which} report, {warning}")),
            );
        }
        let conditions = [
            ("processors", reports.map(|report| report.processor.as_deref().unwrap_or("unknown"))),
            ("baselines", reports.map(Report::baseline)),
            ("builds", reports.map(|report| if report.debug_build { "debug" } else { "release" })),
        ];
        for (what, [old, new]) in conditions {
            if old != new
                && self
                    .metrics
                    .iter()
                    .any(|metric| matches!(metric, Metric::Time | Metric::TimeStddev))
            {
                warnings.push(format!(
                    "the {what} differ, {old} and then {new}, so a change in time may mean nothing"
                ));
            }
        }
        if self.before.is_empty() {
            warnings.push(
                "no row is in both reports; rows match by sort, element, pattern, n and ranks"
                    .into(),
            );
        } else if self.metrics.is_empty() {
            warnings.push("no metric is in both reports".into());
        }
        warnings
    }

    fn printout(&self) -> Printout {
        let with_change = |row: &Row| {
            let mut json = row.source.clone();
            // The later report may itself be the output of `show`.
            json.as_object_mut().and_then(|fields| fields.shift_remove("change"));
            if self.before(row).is_some() {
                let changes = Vec::from_iter(Metric::all().map(|metric| {
                    let name = if metric == Metric::Time {
                        "time_ratio".into()
                    } else {
                        metric.name().replace('-', "_")
                    };
                    (
                        name,
                        self.metrics.contains(&metric).then(|| self.change(row, metric)).flatten(),
                    )
                }));
                let each = |of: fn(&Change) -> Value| {
                    Value::from_iter(
                        changes
                            .iter()
                            .map(|(name, change)| (name, change.as_ref().map_or(Value::Null, of))),
                    )
                };
                json["change"] = each(|change| json!(change.ratio));
                json["change"]["error"] = each(|change| json!(change.error));
                json["change"]["exceeds_error"] = each(|change| json!(change.exceeds_error()));
            }
            json
        };
        let name = |row: &&Row| json!({ "sort": row.sort, "element": row.element, "pattern": row.pattern, "n": row.n });
        let mut fields = self.later.document.clone();
        fields["only_in_earlier"] = self.only_earlier.iter().map(name).collect();
        fields["only_in_later"] = self.only_later().iter().map(name).collect();
        Printout::new(
            fields,
            &Vec::from_iter(self.later.rows.iter().map(with_change)),
            self.tables(),
        )
    }

    fn plot(&self) -> Plot {
        let layout = Layout::of(self.later, self.matched());
        let panel = |&metric: &Metric| Panel {
            axis: format!("{}, later / earlier", metric.name()),
            series: layout
                .series(|row| self.change(row, metric).map(|change| (change.ratio, change.error))),
            bound: Curve::new(),
            origin: Some(1.0),
        };
        let panels = self.metrics.iter().map(panel).collect();
        layout.into_plot(panels, "Error bars: how far chance may move the ratio.".into())
    }
}
