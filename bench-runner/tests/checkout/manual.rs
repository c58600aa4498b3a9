//! What the README, the manual and the help show is what we have.

use std::fs;

use quickxsort_core::registry::Registry;
use quickxsort_harness::names::{resolve, split};

use crate::{in_checkout, output, page};

/// The pages under docs/, and the others that have tables or commands.
fn pages() -> Vec<String> {
    let docs = fs::read_dir(in_checkout("docs")).unwrap();
    let names = docs.map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let others = [
        "README.md",
        "CONTRIBUTING.md",
        "bench-runner/README.md",
        "algorithms/quickxsort/README.md",
    ];
    names
        .chain(others.map(String::from))
        .filter(|name| name.ends_with(".md"))
        .map(|name| page(&name))
        .collect()
}

/// The first row that does not fit its table: one with other columns than the heading, or a second heading.
fn ragged_row(text: &str) -> Option<&str> {
    let columns = |row: &str| row.replace("\\|", "").matches('|').count();
    let is_rule = |row: &str| row.chars().all(|c| "|:- ".contains(c));
    let prose = Vec::from_iter(text.split("```").step_by(2).flat_map(str::lines));
    let blocks = prose.chunk_by(|a, b| a.starts_with('|') && !b.is_empty());
    blocks.filter(|block| block[0].starts_with('|')).find_map(|table| {
        let fits =
            |i: usize| columns(table[i]) == columns(table[0]) && is_rule(table[i]) == (i == 1);
        (0..table.len()).find(|&i| !fits(i)).map(|i| table[i])
    })
}

#[test]
fn no_table_is_ragged() {
    let table = "| a | b |\n|:--|--:|\n| 1 | 2 |\n";
    for row in ["| 1 |", "| 1 | 2 | 3 |", "|:--|:--|", "Prose without a blank line."] {
        assert_eq!(ragged_row(&format!("{table}{row}\n")), Some(row));
    }
    for page in pages() {
        assert_eq!(ragged_row(&page), None);
    }
}

#[test]
fn the_readmes_chart_and_table_have_the_same_figures() {
    let (readme, chart) = (page("README.md"), page("docs/headline.svg"));
    let texts: Vec<&str> = chart.lines().filter(|line| !line.starts_with('<')).collect();
    // After the title and the axis, each bar has a label and a figure.
    let bars = texts[2..].as_chunks::<2>().0;
    assert!(bars.len() >= 10);
    for [label, figure] in bars {
        let (call, input) = label.split_once(": ").unwrap();
        assert!(readme.contains(&format!("| `{call}` | {input} | {figure} |")), "{label}");
    }
}

#[test]
fn the_picture_in_the_readme_is_what_its_command_draws() {
    let call = "draw mergesort/binary-insertion:8/median:5 --n 60 --seed 4";
    assert!(page("README.md").contains(call));
    assert!(output(call) == page("docs/rounds.svg"));
}

#[test]
fn the_architecture_shows_the_papers_round_whole() {
    let source = page("quickxsort-core/src/driver/round.rs");
    let round = &source[source.find("pub(crate) fn round").unwrap()..];
    let round = &round[..round.find("\n}\n").unwrap() + 3];
    assert!(page("docs/architecture.md").contains(round));
}

/// CI builds that crate, so whoever copies the guide gets one that builds.
#[test]
fn the_guide_shows_every_file_of_the_example_whole() {
    let guide = page("docs/adding-an-algorithm.md");
    for file in ["src/lib.rs", "src/main.rs", "tests/conformance.rs", "tests/parts.rs"] {
        assert!(guide.contains(&page(&format!("docs/four-way-mergesort/{file}"))), "{file}");
    }
    let manifest = page("docs/four-way-mergesort/Cargo.toml").replace("../..", "../quickxsort");
    assert!(guide.contains(&manifest));
}

#[test]
fn documented_commands_parse_and_name_real_sorts() {
    let mut texts = pages();
    let cli = quickxsort_runner::arguments();
    texts.extend(
        cli.get_subcommands().chain([&cli]).filter_map(|c| Some(c.get_after_help()?.to_string())),
    );

    let (registry, mut checked) = (Registry::load().unwrap(), 0);
    for line in texts.join("\n").replace("\\\n", " ").lines().map(str::trim) {
        let Some(call) =
            line.strip_prefix("quickxsort ").or(line.strip_prefix("cargo run --release -- "))
        else {
            continue;
        };
        // A row of a table has its figures after a wide gap, and a line of a diagram has an arrow.
        if call.starts_with(' ') || call.contains("-> ") {
            continue;
        }
        let words =
            shlex::split(call).unwrap().into_iter().take_while(|word| word != ">" && word != "|");
        let matches = cli.clone().try_get_matches_from([String::new()].into_iter().chain(words));
        let matches = matches.unwrap_or_else(|error| panic!("{line}\n{error}"));
        let sorts = match matches.subcommand().unwrap() {
            ("compare" | "predict", args) => args.get_many::<String>("sorts"),
            // The guide draws an X that only its own crate has.
            ("draw", args) if !line.contains("four-way") => args.get_many("sort"),
            _ => None,
        };
        let sorts = Vec::from_iter(sorts.into_iter().flatten().cloned());
        assert!(split(&sorts).iter().all(|label| resolve(&registry, label).is_ok()), "{line}");
        checked += 1;
    }
    assert!(checked >= 30, "only {checked} commands were found");
}
