//! CSV with the fields of the JSON rows, at full precision.

use std::collections::{HashMap, HashSet};
use std::error::Error;

use serde_json::Value;

/// A nested field gets its path as its column's name, as in `time_ratio`. A field that a record lacks is empty.
pub(super) fn render(records: &Value) -> Result<String, Box<dyn Error>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let records =
        Vec::from_iter(records.as_array().into_iter().flatten().map(|record| flatten("", record)));
    let mut seen = HashSet::new();
    let names = Vec::from_iter(
        records.iter().flatten().map(|(name, _)| name).filter(|&name| seen.insert(name)),
    );
    if !names.is_empty() {
        writer.write_record(names.iter().map(|name| as_text(name)))?;
        for record in &records {
            let fields: HashMap<_, _> =
                record.iter().map(|(name, value)| (name, value.as_str())).collect();
            writer.write_record(names.iter().map(|name| fields.get(name).unwrap_or(&"")))?;
        }
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

fn flatten(path: &str, value: &Value) -> Vec<(String, String)> {
    let text = match value {
        Value::Object(fields) => {
            let joint = if path.is_empty() { "" } else { "_" };
            return fields
                .iter()
                .flat_map(|(key, value)| flatten(&format!("{path}{joint}{key}"), value))
                .collect();
        }
        Value::Null => String::new(),
        Value::String(text) => as_text(text),
        other => other.to_string(),
    };
    vec![(path.to_owned(), text)]
}

/// Puts an apostrophe before what a spreadsheet would run as a formula. A negative number is none.
fn as_text(text: &str) -> String {
    let is_figure = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let is_number = text.strip_prefix('-').is_some_and(|rest| {
        rest.starts_with(|c: char| c.is_ascii_digit()) && rest.chars().all(is_figure)
    });
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@']) && !is_number;
    format!("{}{text}", if is_formula { "'" } else { "" })
}
