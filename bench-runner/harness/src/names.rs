//! Looking up names, with a suggestion for a wrong one.

use quickxsort_core::registry::{self, Entry, Registry, Sort};

use crate::error::{Error, Result};

/// The names of the paper's first table that differ from ours by more than their spelling.
pub const PAPER_NAMES: [(&str, &str); 8] = [
    ("Insertionsort", "binary-insertion"),
    ("MI+IS", "combination"),
    ("QuickHeapsort", "external-heapsort/none/sqrt"),
    ("Improved QuickHeapsort", "external-heapsort-improved/none/sqrt"),
    ("QuickMergesort", "mergesort/none/sqrt"),
    ("QuickMergesort (IS)", "mergesort/binary-insertion/sqrt"),
    ("QuickMergesort (MI)", "mergesort/merge-insertion/sqrt"),
    ("QuickMergesort (MI+IS)", "mergesort/combination/sqrt"),
];

/// The sort that `label` names, however it is [spelled](respell).
pub fn resolve(registry: &Registry, label: &str) -> Result<Sort> {
    registry.sort(&respell(registry, label)).map_err(|error| {
        Error::Usage(match error {
            registry::Error::Unknown { role, name, known, .. } => {
                unknown(&role.to_string(), &name, known)
            }
            other => other.to_string(),
        })
    })
}

/// `label` in our names. Letter case, hyphens, spaces and brackets do not count, and the paper's names stand
/// for ours.
pub fn respell(registry: &Registry, label: &str) -> String {
    let letters = |name: &str| name.to_lowercase().replace(|c| " -_+()".contains(c), "");
    let stem = |name: &'static str| name.split(':').next().unwrap_or(name);
    let stems: Vec<&str> = registry.entries().map(Entry::name).map(stem).collect();
    let part = |part: &str| {
        let (typed, parameter) = part.split_at(part.find(':').unwrap_or(part.len()));
        let mut names = stems.iter().map(|&stem| (stem, stem)).chain(PAPER_NAMES);
        match names.find(|(name, _)| letters(name) == letters(typed)) {
            Some((_, ours)) if !stems.contains(&typed) => format!("{ours}{parameter}"),
            _ => part.to_owned(),
        }
    };
    label.split('/').map(part).collect::<Vec<_>>().join("/")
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
