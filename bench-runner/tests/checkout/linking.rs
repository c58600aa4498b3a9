//! Every crate under `algorithms/` that registers something is in the binary.

use std::fs;
use std::path::Path;

use crate::{in_checkout, output};

/// The names in the `register!` lines of the sources below `dir`.
fn registered_names(dir: &Path) -> Vec<String> {
    let in_file = |path: &Path| -> Vec<String> {
        let source = fs::read_to_string(path).unwrap_or_default();
        let code: String =
            source.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        code.split("register!")
            .skip(1)
            .filter_map(|rest| rest.split('"').nth(1))
            .map(String::from)
            .collect()
    };
    let paths = fs::read_dir(dir).into_iter().flatten().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| if path.is_dir() { registered_names(&path) } else { in_file(&path) })
        .collect()
}

#[test]
fn every_registering_crate_is_listed() {
    let list = serde_json::from_str::<serde_json::Value>(&output("list --format json"));
    let list = list.unwrap().to_string();
    let mut checked = 0;
    for entry in fs::read_dir(in_checkout("algorithms")).unwrap() {
        let dir = entry.unwrap().path();
        for name in registered_names(&dir.join("src")) {
            let manifest = fs::read_to_string(dir.join("Cargo.toml")).unwrap();
            let package =
                manifest.split("name = \"").nth(1).and_then(|rest| rest.split('"').next()).unwrap();
            assert!(
                list.contains(&format!("\"name\":\"{name}\"")),
                "`{name}` is missing from `list`. bench-runner/src/linked.rs needs the line\n\
                 \x20   use {} as _;\n\
                 and bench-runner/Cargo.toml the dependency\n\
                 \x20   {package} = {{ version = \"={}\", path = \"../algorithms/{}\", features = [\"registry\"] }}",
                package.replace('-', "_"),
                env!("CARGO_PKG_VERSION"),
                dir.file_name().unwrap().display(),
            );
            checked += 1;
        }
    }
    assert!(checked >= 18, "the scan found only {checked} names");
}
