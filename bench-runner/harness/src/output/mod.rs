//! Results go to standard output; progress and messages go to standard error.

mod csv;
mod latex;
mod markdown;
mod table;
mod terminal;

use std::io::{self, ErrorKind, Write};

use clap::ValueEnum;
use serde::Serialize;
use serde_json::{Value, json};

use crate::error::{Error, Result};
pub use crate::message;
pub use table::{Cell, Column, Table, decimals_for, fixed, grouped, percent, signed};
pub use terminal::Page;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Table,
    Json,
    Csv,
    Markdown,
    Latex,
}

/// A command's results, in the shapes that the formats need.
pub struct Printout {
    /// The JSON document's fields, beside `schema`.
    pub fields: Value,
    /// The rows of the CSV.
    pub records: Value,
    pub tables: Vec<Table>,
}

impl Printout {
    /// One whose JSON is the object `fields` with `rows` added, and whose CSV is those rows.
    pub fn new(mut fields: Value, rows: &[impl Serialize], tables: Vec<Table>) -> Self {
        fields["rows"] = json!(rows);
        Self { records: json!(rows), fields, tables }
    }

    pub fn print(self, format: Format) -> Result<()> {
        let each = |render: &dyn Fn(&Table) -> String| {
            self.tables.iter().map(render).collect::<Vec<_>>().join("\n")
        };
        let text = match format {
            Format::Table => each(&|table| terminal::render(table, Page::of_stdout())),
            Format::Markdown => each(&markdown::render),
            Format::Latex => each(&latex::render),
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
pub fn print(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::Run(format!("cannot write the results: {error}")))
        }
        _ => Ok(()),
    }
}
