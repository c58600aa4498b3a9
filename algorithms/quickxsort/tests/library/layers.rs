//! Imports point one way.

use std::fs;
use std::path::Path;

/// Each may use only itself, and those that follow it.
const LAYERS: [&str; 11] = [
    "steps",
    "orders",
    "permutation",
    "integers",
    "runs",
    "round",
    "short",
    "kernels",
    "types",
    "coding",
    "tuning",
];

/// The code in the file or folder `path`, without its comments.
fn code(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| code(&entry.unwrap().path())).collect(),
        Err(_) => {
            let text = fs::read_to_string(path.with_extension("rs")).unwrap();
            text.split_inclusive('\n').filter(|line| !line.trim_start().starts_with("//")).collect()
        }
    }
}

#[test]
fn no_layer_uses_one_above_it() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for (i, layer) in LAYERS.iter().enumerate() {
        for path in code(&source.join(layer)).split("crate::").skip(1) {
            // An import may name several modules, between braces.
            let paths = path.strip_prefix('{').map_or(path, |list| list.split('}').next().unwrap());
            for path in paths.split(',').take(if path.starts_with('{') { usize::MAX } else { 1 }) {
                let module = path.trim().split(|c: char| !c.is_alphanumeric()).next().unwrap();
                assert!(LAYERS[i..].contains(&module), "`{layer}` uses `crate::{module}`");
            }
        }
    }
}
