//! The diagram of the crates in the architecture page shows the dependencies that they have.

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::Value;

use crate::page;

/// A crate, one that it depends on, and whether that needs a feature.
type Arrow = (String, String, bool);

fn drawn() -> Vec<Arrow> {
    let page = page("docs/architecture.md");
    let diagram = page.split("```").find(|block| block.starts_with("mermaid")).unwrap();
    let mut arrows = Vec::new();
    for line in diagram.lines().map(str::trim) {
        for (arrow, is_optional) in [(" --> ", false), (" -.-> ", true)] {
            let Some((from, to)) = line.split_once(arrow) else { continue };
            for from in from.split(" & ") {
                arrows.extend(to.split(" & ").map(|to| (from.into(), to.into(), is_optional)));
            }
        }
    }
    arrows
}

fn declared() -> Vec<Arrow> {
    let arguments = ["metadata", "--format-version=1", "--no-deps", "--offline"];
    let output = Command::new(env!("CARGO")).args(arguments).output().unwrap();
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let name = |package: &Value| package["name"].as_str().unwrap().replace("quickxsort-", "");
    let mut arrows = Vec::new();
    for package in metadata["packages"].as_array().unwrap() {
        let dependencies = package["dependencies"].as_array().unwrap().iter();
        let ours = dependencies.filter(|to| to["kind"].is_null() && to["path"].is_string());
        arrows.extend(ours.map(|to| (name(package), name(to), to["optional"] == true)));
    }
    arrows
}

fn leads(arrows: &[Arrow], from: &str, to: &str) -> bool {
    from == to || arrows.iter().any(|arrow| arrow.0 == from && leads(arrows, &arrow.1, to))
}

/// A crate that is not drawn passes, so that the author of a new X need not redraw the diagram.
#[test]
fn the_diagram_has_the_dependencies_of_its_crates() {
    let (drawn, declared) = (drawn(), declared());
    let crates = BTreeSet::from_iter(drawn.iter().flat_map(|(from, to, _)| [from, to]));
    assert!(crates.len() >= 17);
    for arrow in &drawn {
        assert!(declared.contains(arrow), "{arrow:?} is drawn, but is no dependency");
    }
    for (from, to, _) in &declared {
        let are_drawn = crates.contains(from) && crates.contains(to);
        assert!(!are_drawn || leads(&drawn, from, to), "no arrows lead from {from} to {to}");
    }
}
