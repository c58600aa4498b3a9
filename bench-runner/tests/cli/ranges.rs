//! Ranges of parameters, and `all`.

use crate::{column, json, plot};

fn labels(call: &str) -> Vec<String> {
    let document = json(&format!("compare {call} --n 20 --runs 1 --metric comparisons"));
    column(&document, "/sort").iter().map(|label| label.as_str().unwrap().into()).collect()
}

#[test]
fn a_range_gives_a_row_for_each_value_wherever_it_stands() {
    for (call, template, values) in [
        ("--base combination:100..1000", "mergesort/combination:#/median:3", "100 200 400 800"),
        ("--sampling median:3..11+4", "mergesort/none/median:#", "3 7 11"),
        ("--sampling median:1..31", "mergesort/none/median:#", "1 3 7 15 31"),
        ("--sampling pseudomedian:9..25", "mergesort/none/pseudomedian:#", "9 25"),
        ("reinhardt/power:0.1..0.4+0.1", "reinhardt/none/power:#", "0.1 0.2 0.3 0.4"),
        ("Mergesort/MI:8..16/sqrt", "mergesort/merge-insertion:#/sqrt", "8 16"),
        (
            "mergesort/median-of-medians:10..40",
            "mergesort/none/median:3/median-of-medians:#",
            "10 20 40",
        ),
        (
            "external-mergesort/binary-insertion:4..8",
            "external-mergesort/binary-insertion:#",
            "4 8",
        ),
    ] {
        let expected = Vec::from_iter(values.split(' ').map(|value| template.replace('#', value)));
        assert_eq!(labels(call), expected);
        assert_eq!(labels(&expected.join(" ")), expected);
    }
    assert_eq!(column(&json("predict mergesort/median:1..7"), "/sort").len(), 3);
    let patterns = json(
        "compare quicksort --n 20 --runs 1 --metric comparisons --pattern few:2..8,jitter:0..1+1",
    );
    assert_eq!(column(&patterns, "/pattern"), ["few:2", "few:4", "few:8", "jitter:0", "jitter:1"]);
}

#[test]
fn all_stands_for_every_name_of_the_list() {
    let list = json("list");
    for kind in ["x", "base", "sampling", "guard"] {
        let all = labels(&format!("--{kind} all"));
        assert_eq!(all.len(), list[kind].as_array().unwrap().len());
        assert_eq!(labels(&all.join(" ")), all);
    }
}

#[test]
fn one_range_at_one_n_is_the_horizontal_axis() {
    let plot = |call: &str| plot(&format!("{call} --runs 2 --metric comparisons"));
    let svg = plot("std-stable --x mergesort,reinhardt --base combination:25..100 --n 500");
    for text in [
        "SIZE of combination",
        "25",
        "50",
        "100",
        "reinhardt/combination:SIZE/median:3",
        "std-stable",
    ] {
        assert!(svg.contains(&format!("\n{text}\n")), "{text}");
    }
    assert!(plot("quicksort --pattern few:2..8 --n 500").contains("\nD of few\n"));
    for call in [
        "--base combination:25..50 --n 200,500",
        "--base combination:25..50 --sampling median:1..3 --n 500",
    ] {
        assert!(plot(call).contains("\nmergesort/combination:50/median:3\n"), "{call}");
    }
}
