//! The items to rank. Rows with the same text are one item.

use std::collections::HashMap;
use std::path::Path;

use quickxsort_harness::error::Result;
use quickxsort_harness::input::{self, Rows, printable};

pub(crate) struct Items {
    pub(crate) texts: Vec<String>,
    /// By item, the cells of each row that has it.
    pub(crate) rows: Vec<Vec<Vec<String>>>,
    pub(crate) header: Vec<String>,
    /// The cell that holds the text.
    pub(crate) column: usize,
}

impl Items {
    pub(crate) fn read(path: &Path, column: Option<&str>) -> Result<Self> {
        let Rows { header, column, rows } = input::read_rows(path, column)?;
        let mut items = Self { texts: Vec::new(), rows: Vec::new(), header, column };
        let mut places = HashMap::new();
        for (text, cells) in rows {
            let place = *places.entry(text).or_insert_with_key(|text| {
                items.texts.push(text.clone());
                items.rows.push(Vec::new());
                items.texts.len() - 1
            });
            items.rows[place].push(cells);
        }
        Ok(items)
    }
}

/// A table's cell may hold line breaks, but judges and readers of the result count lines.
pub(crate) fn one_line(text: &str) -> String {
    text.replace("\r\n", " ").replace(['\r', '\n'], " ")
}

/// `text` as a terminal may get it.
pub(crate) fn shown(text: &str) -> String {
    printable(&one_line(text))
}

/// The start of `text` in backticks, for a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("`{}`", console::truncate_str(&shown(text), 60, "…"))
}
