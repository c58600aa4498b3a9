//! Looking up names, with a suggestion for a wrong one.

use quickxsort_core::registry::{self, Registry, Sort};

use crate::error::{Error, Result};

pub fn resolve(registry: &Registry, label: &str) -> Result<Sort> {
    registry.sort(label).map_err(|error| {
        Error::Usage(match error {
            registry::Error::Unknown { role, name, known, .. } => {
                unknown(&role.to_string(), &name, known)
            }
            other => other.to_string(),
        })
    })
}

/// The message for a `name` that is not among the `known` ones of its `kind`.
pub fn unknown<'a>(kind: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let typed = name.to_lowercase();
    let likeness = |known: &str| {
        strsim::normalized_damerau_levenshtein(&typed, known) + strsim::jaro_winkler(&typed, known)
    };
    match known.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
        Some(nearest) => format!("unknown {kind} `{name}`; the nearest valid one is `{nearest}`"),
        None => format!("unknown {kind} `{name}`"),
    }
}
