//! Tables, messages and help in a narrow terminal.

#![cfg(unix)]

use std::path::Path;

use crate::pty::Pty;
use crate::text;

const LONG: &str = "mergesort/merge-insertion-simplified/sqrt/in-place-mergesort:30";

fn shown(call: &str, width: u16) -> String {
    Pty::start(call, width, Path::new("/")).finish().0
}

#[test]
fn no_line_wraps() {
    let helps = [
        "",
        "list",
        "compare",
        "show",
        "predict",
        "draw",
        "reproduce",
        "verify",
        "rank",
        "completions",
    ];
    let calls = [
        "list",
        "reproduce",
        "reproduce variances exact-stddev deviations base-cases --runs 2",
        "verify merge-insertion-small",
        "compare -n 2000 --runs 2 --each-run",
        "compare -n 1000..2000 --runs 1",
        "compare -n 1000 --top 10 --runs 2",
        "compare mergesort std-stable -n 1e5 --pattern adversary --runs 1",
        "compare -n 500 --runs 3 --metric comparisons,time,comparisons-stddev,time-stddev",
        "compare --base sqrt",
        &format!("compare {LONG} std-stable -n 2000 --runs 2"),
        &format!("predict {LONG} mergesort"),
        &format!("predict {LONG} mergesort -n 100,1e9"),
    ];
    for call in
        calls.map(String::from).into_iter().chain(helps.map(|name| format!("{name} --help")))
    {
        for width in [72, 80] {
            let text = shown(&call, width);
            let widest = text.lines().map(|line| line.chars().count()).max().unwrap();
            assert!((30..=width.into()).contains(&widest), "{call} in {width}:\n{text}");
            assert_eq!(text.contains(LONG), call.contains(LONG));
        }
    }
}

#[test]
fn a_terminal_loses_only_whole_columns_and_says_which() {
    let call = "compare mergesort/straight-insertion/hybrid std-stable -n 1e5 --runs 2 --metric comparisons";
    let (piped, narrow) = (text(call), shown(call, 72));
    assert!(
        narrow.contains("Left out to fit: comparisons, over lg n!.") && !piped.contains("Left out"),
        "{narrow}"
    );
    let row = |text: &str| {
        let line = text.lines().find(|line| line.starts_with("std-stable")).unwrap();
        Vec::from_iter(line.split_whitespace().map(String::from))
    };
    let mut all = row(&piped);
    assert_eq!(row(&shown(call, 120)), all);
    all.remove(5);
    all.remove(1);
    assert_eq!(row(&narrow), all);
    for format in ["csv", "markdown"] {
        let call = format!("{call} --format {format}");
        assert!(shown(&call, 72).contains(&text(&call)));
    }
}

#[test]
fn every_name_in_the_list_stays_whole() {
    let list = shown("list", 72);
    for line in text("list --format csv").lines().skip(1) {
        let name = line.split(',').nth(1).unwrap();
        assert!(list.lines().any(|line| line.split(' ').next() == Some(name)), "{name}");
    }
}
