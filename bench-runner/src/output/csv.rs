//! CSV with the fields of the JSON rows, at full precision.

use std::error::Error;

use serde_json::Value;

/// A nested field gets its path as its column's name, as in `time_ratio`.
pub(super) fn render(records: &Value) -> Result<String, Box<dyn Error>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for (i, record) in records.as_array().into_iter().flatten().enumerate() {
        let fields = flatten("", record);
        if i == 0 {
            writer.write_record(fields.iter().map(|(name, _)| name))?;
        }
        writer.write_record(fields.iter().map(|(_, value)| value))?;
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
        // A spreadsheet would run this as a formula; after an apostrophe it is text.
        Value::String(text) if text.trim_start().starts_with(['=', '+', '-', '@']) => {
            format!("'{text}")
        }
        Value::String(text) => text.clone(),
        other => other.to_string(),
    };
    vec![(path.to_owned(), text)]
}
