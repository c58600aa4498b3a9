//! What `compare` has measured. Every table and plot is made from this alone, and it is always read from its JSON,
//! so that a saved report shows just as a fresh one does.

mod change;
mod frontier;
mod metric;
mod plot;
mod read;
pub(crate) mod row;
mod tables;

use std::collections::HashMap;
use std::path::Path;

use quickxsort_harness::error::Result;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::output::{self, Format, Page, Printout, grouped};
pub(crate) use change::Changes;
pub(crate) use frontier::check as check_frontier;
pub(crate) use metric::Metric;
use row::{Row, Run};

/// About so many characters of a table fit the width of a printed page.
const LATEX_WIDTH: usize = 90;

/// Older releases wrote only the seed, the baseline, the rows and something about the machine.
#[derive(Deserialize)]
pub(crate) struct Report {
    seed: u64,
    baseline: Option<String>,
    processor: Option<String>,
    instruction_set: Option<String>,
    #[serde(default)]
    debug_build: bool,
    date: Option<String>,
    /// In the order asked for.
    #[serde(default, deserialize_with = "read::known_metrics")]
    metrics: Vec<Metric>,
    /// Whether the lengths were given as a range.
    #[serde(default)]
    sweep: bool,
    range: Option<Range>,
    /// The simulated caches, in words.
    caches: Option<String>,
    #[serde(default)]
    warnings: Vec<String>,
    #[serde(skip)]
    rows: Vec<Row>,
    /// The rows that are not on the frontier, if that was asked for.
    #[serde(skip)]
    beaten: Option<Vec<Row>>,
    each_run: Option<Vec<Run>>,
    /// The JSON itself, with any fields that this release does not know.
    #[serde(skip)]
    document: Value,
}

/// The parameter that a call has varied.
#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
pub(crate) struct Range {
    /// The parts or patterns that took it, without their parameter.
    pub(crate) names: Vec<String>,
    pub(crate) parameter: String,
    /// Whether it went by doubling, and not by adding.
    pub(crate) doubles: bool,
}

/// The rows for one kind of input and one length. There is at least one.
struct Group<'a> {
    rows: Vec<&'a Row>,
}

impl<'a> Group<'a> {
    /// In the order of their first rows.
    fn all(rows: impl IntoIterator<Item = &'a Row>) -> Vec<Self> {
        let (mut groups, mut places) = (Vec::<Self>::new(), HashMap::new());
        for row in rows {
            let place = *places.entry(row.case()).or_insert(groups.len());
            match groups.get_mut(place) {
                Some(group) => group.rows.push(row),
                None => groups.push(Self { rows: vec![row] }),
            }
        }
        groups
    }

    fn first(&self) -> &'a Row {
        self.rows[0]
    }

    fn title(&self) -> String {
        let first = self.first();
        format!("{}, n = {}{}", first.input(), grouped(first.n as u64), first.selection())
    }
}

impl Report {
    /// The whole JSON, as it would be printed.
    pub(crate) fn document(&self) -> &Value {
        &self.document
    }

    pub(crate) fn warn(&self) {
        for warning in &self.warnings {
            output::message(format_args!("warning: {warning}"));
        }
    }

    /// Prints it, and draws it to `plot`.
    pub(crate) fn present(&self, format: Format, plot: Option<&Path>) -> Result<()> {
        let width = match format {
            Format::Table => Page::of_stdout().width,
            Format::Latex => LATEX_WIDTH,
            _ => usize::MAX,
        };
        let records = if self.each_run.is_some() { "each_run" } else { "rows" };
        let (fields, records) = (self.document.clone(), self.document[records].clone());
        let printed = Printout { fields, records, tables: tables::all(self, width) }.print(format);
        self.warn();
        // Either output is worth having even if the other fails.
        printed.and(plot.map_or(Ok(()), |path| self.draw(None, path)))
    }

    /// Draws it to `path`, with a `caption` before its own title.
    pub(crate) fn draw(&self, caption: Option<&str>, path: &Path) -> Result<()> {
        if self.beaten.is_some() {
            return frontier::plot(self)?.save(path);
        }
        let mut plot = plot::of_figures(self);
        plot.title.insert_str(0, &caption.map_or(String::new(), |caption| format!("{caption}: ")));
        plot.save(path)
    }

    /// With those that the frontier has left out.
    fn all_rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.rows.iter().chain(self.beaten.iter().flatten())
    }

    /// Its metrics, in the order in which tables and plots give them.
    fn shown_metrics(&self) -> Vec<Metric> {
        Metric::all().filter(|metric| self.metrics.contains(metric)).collect()
    }

    fn baseline(&self) -> &str {
        self.baseline.as_deref().unwrap_or("the baseline")
    }

    fn selects(&self) -> bool {
        self.all_rows().any(|row| row.ranks.is_some())
    }

    /// What a title that covers all its lengths says of the wanted ranks.
    fn selection(&self) -> String {
        let own = self.rows[0].selection();
        if self.rows.iter().all(|row| row.selection() == own) { own } else { ", median".into() }
    }
}
