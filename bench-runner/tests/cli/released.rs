//! The calls of the first release still work, and still give their JSON fields.

use std::collections::HashSet;

use serde_json::Value;

use crate::{command, succeed};

/// Adds each path in `value`: alone, with its type, and with its text.
fn paths(value: &Value, path: &str, found: &mut HashSet<String>) {
    found.insert(path.into());
    match value {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, x)| paths(x, &format!("{path}/{key}"), found))
        }
        Value::Array(items) => items.iter().for_each(|x| paths(x, &format!("{path}/*"), found)),
        Value::String(text) => found.extend([format!("{path}:text"), format!("{path}={text}")]),
        Value::Number(_) => found.extend([format!("{path}:number")]),
        Value::Bool(_) => found.extend([format!("{path}:bool")]),
        Value::Null => {}
    }
}

#[test]
fn every_released_call_gives_its_fields() {
    let dir = tempfile::tempdir().unwrap();
    std::fs::write(dir.path().join("keys"), "3\n1\n2\n").unwrap();
    let records: Vec<&str> = include_str!("released.txt").split("\n$ ").skip(1).collect();
    assert_eq!(records.len(), 13);
    for (call, fields) in records.iter().map(|record| record.split_once('\n').unwrap()) {
        let output = succeed(command(&format!("{call} --format json")).current_dir(&dir));
        let mut found = HashSet::new();
        paths(&serde_json::from_str(&output).unwrap(), "", &mut found);
        for field in fields.split_whitespace() {
            assert!(found.contains(field), "`{call}` no longer gives {field}");
        }
    }
}
