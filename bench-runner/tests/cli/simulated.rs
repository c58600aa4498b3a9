//! The metrics that Valgrind simulates. Without it, these tests say that they are skipped.

use std::fs;
use std::io::{self, Write};
use std::process::Command;

use serde_json::Value;

use crate::{column, command, finish, json, numbers, succeed, text};

fn lacks_valgrind(test: &str) -> bool {
    let lacks = Command::new("valgrind").arg("--version").output().is_err();
    if lacks {
        // The test harness would swallow the output of `eprintln!`.
        io::stderr()
            .write_all(format!("SKIPPED: the test of {test} needs Valgrind\n").as_bytes())
            .unwrap();
    }
    lacks
}

#[test]
fn writes_have_their_known_values() {
    if lacks_valgrind("known writes") {
        return;
    }
    let writes = |call: &str| {
        numbers(&json(&format!("compare {call} --metric writes")), "/simulated/writes")
    };
    assert_eq!(
        writes("std-unstable --n 1000 --pattern sorted,reversed --element u32,large"),
        [0.0, 1.0, 0.0, 1.0]
    );
    // What the comparator allocates is no element.
    assert_eq!(
        writes("std-unstable --n 20000 --pattern reversed --element lowercase --runs 1"),
        [1.0]
    );
    // Each element but the first passes all before it, and is then put down.
    assert_eq!(writes("straight-insertion --n 100 --pattern reversed"), [(4950.0 + 99.0) / 100.0]);
    // Half of it fills the buffer. Each of 13 levels above the leaves of four then copies every element.
    let buffered = writes("external-mergesort --n 2^15 --runs 1")[0];
    assert!((13.5..17.0).contains(&buffered), "{buffered}");
}

#[test]
fn only_the_sort_is_counted_and_always_alike() {
    if lacks_valgrind("repeatable counts") {
        return;
    }
    let call = "compare std-unstable --n 2^16 --runs 1 --pattern sorted --metric instructions --format json";
    let rows = |padding: usize| {
        let output = succeed(
            command(call)
                .env("PADDING", "x".repeat(padding))
                .env("VALGRIND_OPTS", "--D1=1024,2,64"),
        );
        serde_json::from_str::<Value>(&output).unwrap()["rows"].take()
    };
    let first = rows(1);
    assert_eq!(first, rows(777));
    // It reads each line of 16 keys once. Making or checking them would take far more.
    let figure = |name: &str| first[0]["simulated"][name].as_f64().unwrap();
    assert!((figure("cache_misses") - 1.0 / 16.0).abs() < 0.002, "{first}");
    assert!(
        figure("instructions") < 40.0
            && figure("branch_misses") < 0.002
            && figure("last_level_misses") < 0.002,
        "{first}"
    );
    assert!(first[0]["simulated"]["writes"].is_null());
}

#[test]
fn every_sort_pays_two_logarithms_for_a_comparison() {
    if lacks_valgrind("logarithms") {
        return;
    }
    let document = json(
        "compare std-unstable quicksort external-mergesort --element u32,log --n 20000 --runs 1 --metric comparisons,instructions",
    );
    let (instructions, comparisons) = (
        numbers(&document, "/simulated/instructions"),
        numbers(&document, "/comparisons/per_element"),
    );
    let extra = [0, 1, 2].map(|i| (instructions[i + 3] - instructions[i]) / comparisons[i]);
    assert!(extra.iter().all(|own| (own / extra[2] - 1.0).abs() < 0.15), "{extra:?}");
}

#[test]
fn they_are_in_sweeps_plots_and_every_format() {
    if lacks_valgrind("formats") {
        return;
    }
    let dir = tempfile::tempdir().unwrap();
    let run = |call: &str| succeed(command(call).current_dir(&dir));
    let report = run(
        "compare quickxsort-typed --n 64..128 --top 5 --runs 1 --metric branch-misses,writes --format json",
    );
    fs::write(dir.path().join("r.json"), report).unwrap();
    for format in ["table", "csv", "markdown", "latex"] {
        let output = run(&format!("show r.json --format {format} --plot p.svg"));
        assert!(
            ["simulated", "writes", "branch"].iter().all(|word| output.contains(word)),
            "{output}"
        );
    }
    assert!(
        fs::read_to_string(dir.path().join("p.svg"))
            .unwrap()
            .contains("branch misses / n (simulated)")
    );
}

#[test]
fn a_files_keys_are_simulated_and_a_stopped_sort_is_not() {
    if lacks_valgrind("files") {
        return;
    }
    let dir = tempfile::tempdir().unwrap();
    fs::write(
        dir.path().join("keys"),
        String::from_iter((100..500).rev().map(|key| format!("{key}\n"))),
    )
    .unwrap();
    for flag in ["", "--numeric"] {
        let call =
            format!("compare std-unstable --input keys {flag} --metric writes --format json");
        let document = serde_json::from_str(&succeed(command(&call).current_dir(&dir))).unwrap();
        assert_eq!(numbers(&document, "/simulated/writes"), [1.0]);
    }
    let stopped =
        json("compare quicksort --pattern adversary --n 0,20000 --runs 1 --metric writes");
    assert_eq!(column(&stopped, "/simulated/writes"), [Value::Null, Value::Null]);
}

#[test]
fn the_papers_explanations_hold() {
    if lacks_valgrind("the paper's explanations") {
        return;
    }
    assert_eq!(column(&json("reproduce explanations"), "/verdict"), ["agrees"; 4]);
}

#[test]
fn without_valgrind_the_error_says_how_to_get_it() {
    for call in ["compare --n 2^24 --metric time,cache-misses", "reproduce milestones explanations"]
    {
        let outcome = finish(command(call).env("PATH", ""));
        assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(1), ""));
        assert!(outcome.stderr.contains("apt install valgrind"), "{}", outcome.stderr);
    }
    assert!(text("reproduce").contains("explanations"));
}
