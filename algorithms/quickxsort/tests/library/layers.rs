//! Imports point one way.

use std::fs;
use std::path::Path;

/// Each may use only itself, and those that follow it.
const LAYERS: [&str; 8] =
    ["steps", "orders", "short", "leaves", "kernels", "types", "coding", "tuning"];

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
            let module = path.split(|c: char| !c.is_alphanumeric()).next().unwrap();
            assert!(LAYERS[i..].contains(&module), "`{layer}` uses `crate::{module}`");
        }
    }
}
