//! The items to rank. Those with the same text are one item, which is printed as often as it came.

use std::collections::HashMap;
use std::iter;
use std::path::Path;

use quickxsort_harness::error::Result;
use quickxsort_harness::input::{self, printable};

pub(super) struct Items {
    pub(super) texts: Vec<String>,
    repeats: Vec<usize>,
}

impl Items {
    pub(super) fn read(path: &Path, column: Option<&str>) -> Result<Self> {
        let (mut items, mut places) =
            (Self { texts: Vec::new(), repeats: Vec::new() }, HashMap::new());
        for text in input::read_texts(path, column)? {
            let place = *places.entry(text).or_insert_with_key(|text| {
                items.texts.push(text.clone());
                items.repeats.push(0);
                items.texts.len() - 1
            });
            items.repeats[place] += 1;
        }
        Ok(items)
    }

    /// The first `top` lines of the result.
    pub(super) fn lines(&self, order: &[usize], top: usize, for_terminal: bool) -> String {
        let line = |&item: &usize| {
            let text =
                if for_terminal { shown(&self.texts[item]) } else { one_line(&self.texts[item]) };
            iter::repeat_n(text + "\n", self.repeats[item])
        };
        order.iter().flat_map(line).take(top).collect()
    }
}

/// A table's cell may hold line breaks, but judges and readers of the result count lines.
pub(super) fn one_line(text: &str) -> String {
    text.replace("\r\n", " ").replace(['\r', '\n'], " ")
}

/// `text` as a terminal may get it.
pub(super) fn shown(text: &str) -> String {
    printable(&one_line(text))
}
