//! Results go to standard output; progress and messages go to standard error.

mod csv;
mod markdown;
mod table;
mod terminal;

pub(crate) mod plot;
pub(crate) mod svg;

use std::io::{self, ErrorKind, Write};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use quickxsort_harness::error::{Error, Result};
use serde::Serialize;
use serde_json::{Value, json};

pub(crate) use quickxsort_harness::message;
pub(crate) use table::{Cell, Column, Table, fixed, grouped, percent, signed};
pub(crate) use terminal::Page;

use crate::cli::Format;

/// A command's results, in the shapes that the formats need.
pub(crate) struct Report {
    /// The JSON document's fields, beside `schema`.
    pub(crate) fields: Value,
    /// The rows of the CSV.
    pub(crate) records: Value,
    pub(crate) tables: Vec<Table>,
}

impl Report {
    /// A report whose JSON is the object `fields` with `rows` added, and whose CSV is those rows.
    pub(crate) fn new(mut fields: Value, rows: &[impl Serialize], tables: Vec<Table>) -> Self {
        fields["rows"] = json!(rows);
        Self { records: json!(rows), fields, tables }
    }

    pub(crate) fn print(self, format: Format) -> Result<()> {
        let each = |render: &dyn Fn(&Table) -> String| {
            self.tables.iter().map(render).collect::<Vec<_>>().join("\n")
        };
        let text = match format {
            Format::Table => each(&|table| terminal::render(table, Page::of_stdout())),
            Format::Markdown => each(&markdown::render),
            Format::Csv => {
                csv::render(&self.records).map_err(|error| Error::Run(error.to_string()))?
            }
            Format::Json => {
                let mut document = json!({ "schema": 1 });
                for (key, value) in self.fields.as_object().into_iter().flatten() {
                    document[key] = value.clone();
                }
                format!("{document:#}\n")
            }
        };
        print(text.as_bytes())
    }
}

/// Writes a result. A reader that has gone, as `head` does, is no error.
pub(crate) fn print(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Run(format!("cannot write the results: {error}")))
        }
        _ => Ok(()),
    }
}

pub(crate) fn warn_if_debug_build() {
    if cfg!(debug_assertions) {
        message(format_args!(
            "warning: this is a debug build, so its times mean little; use --release"
        ));
    }
}

/// A bar that shows only on a terminal. It has no thread of its own, which could disturb a timing.
pub(crate) fn progress(total: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}%  {elapsed:>3}  {wide_msg}");
    ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear)
}
