//! What `compare` measures.

use std::fs::{self, File};

use serde_json::Value;

use crate::{column, command, json, numbers, succeed, text};

#[test]
fn rows_come_in_the_order_asked_and_none_is_added() {
    let document = json(
        "compare quickxsort --x reinhardt,mergesort --base none,combination:40 --n 300 --runs 2",
    );
    let labels = [
        "quickxsort",
        "reinhardt/none/median:3",
        "reinhardt/combination:40/median:3",
        "mergesort/none/median:3",
        "mergesort/combination:40/median:3",
    ];
    assert_eq!(column(&document, "/sort"), labels);
    assert_eq!(numbers(&document, "/time/ratio")[0], 1.0);
    assert!(document["compiler"].as_str().unwrap().starts_with("rustc"));
}

#[test]
fn the_baseline_and_the_order_can_be_chosen() {
    let call = "compare quicksort std-unstable quickxsort-frugal --n 500 --runs 1";
    assert_eq!(numbers(&json(call), "/time/ratio")[1], 1.0);
    let document = json(&format!("{call} --baseline quickxsort-frugal --order comparisons"));
    assert_eq!(column(&document, "/sort")[0], "quickxsort-frugal");
    assert_eq!(numbers(&document, "/time/ratio")[0], 1.0);
}

#[test]
fn counts_depend_on_the_seed_alone() {
    let means = |rest| {
        numbers(
            &json(&format!("compare mergesort mergesort --n 999 --runs 2 {rest}")),
            "/comparisons/mean",
        )
    };
    let first = means("--seed 5");
    assert_eq!(first[0], first[1]);
    assert_eq!(first, means("--seed 5 --metric comparisons --element string"));
    assert_ne!(first, means("--seed 6"));
}

#[test]
fn our_sorts_allocate_nothing_on_any_element_or_pattern() {
    let document = json(
        "compare quickxsort quickxsort-frugal reinhardt/combination/hybrid --n 1500 --runs 1 --metric comparisons \
         --element u32,u64,log,pointer,string,pair,large --pattern random,few:20,two-runs,adversary",
    );
    assert_eq!(numbers(&document, "/heap_bytes"), [0.0; 3 * 7 * 4]);
    assert_eq!(column(&document, "/time/ratio")[0], Value::Null);
    assert_eq!(
        numbers(&json("compare external-mergesort --n 1000 --runs 1"), "/heap_bytes"),
        [2000.0]
    );
}

#[test]
fn every_element_kind_is_timed() {
    let document = json(
        "compare quickxsort --n 40 --runs 1 --metric time --element u32,u64,log,pointer,string,pair,large",
    );
    assert!(numbers(&document, "/time/ns_per_element").iter().all(|&ns| ns > 0.0));
    assert_eq!(column(&document, "/comparisons/b"), vec![Value::Null; 7]);
}

#[test]
fn a_parallel_sort_is_counted_on_all_its_threads() {
    let b = numbers(
        &json("compare quickxsort-par quickxsort --n 50000 --runs 2 --metric comparisons"),
        "/comparisons/b",
    );
    assert!((b[0] - b[1]).abs() < 0.05, "{b:?}");
}

#[test]
fn a_quadratic_sort_is_stopped_even_if_only_time_is_asked_for() {
    let call = "compare quicksort quickxsort --pattern adversary --n 20000 --runs 1 --metric time";
    assert_eq!(column(&json(call), "/over_budget"), [true, false]);
    assert!(text(call).contains("Over budget: stopped after 3,857,542 comparisons"));
}

#[test]
fn the_shortest_inputs_give_no_nan() {
    let call =
        "compare mergesort quickxsort --n 0,1,2 --runs 1 --pattern random,zipf,two-runs,adversary";
    for format in ["table", "csv", "markdown"] {
        let text = text(&format!("{call} --format {format}"));
        assert!(
            !text.contains("NaN") && !text.contains("inf") && !text.contains("-0.000"),
            "{text}"
        );
    }
    assert_eq!(numbers(&json(call), "/comparisons/mean")[..6], [0.0, 0.0, 0.0, 0.0, 1.0, 1.0]);
}

#[test]
fn a_files_keys_are_sorted_in_its_order_as_text_or_numbers() {
    let dir = tempfile::tempdir().unwrap();
    let path = dir.path().join("keys");
    fs::write(&path, (1..=200).map(|i| format!("{i}\r\n")).collect::<String>()).unwrap();
    let mean = |flags: &str| {
        let mut call =
            command(&format!("compare quickxsort --runs 1 --format json --input - {flags}"));
        let document: Value =
            serde_json::from_str(&succeed(call.stdin(File::open(&path).unwrap()))).unwrap();
        assert_eq!(numbers(&document, "/n"), [200.0]);
        numbers(&document, "/comparisons/mean")[0]
    };
    assert_eq!(mean("--numeric"), 199.0);
    assert!(mean("") > 250.0);
}

#[test]
fn a_few_very_long_lines_are_not_copied_by_the_thousand() {
    let dir = tempfile::tempdir().unwrap();
    fs::write(dir.path().join("long"), "x".repeat(1 << 23)).unwrap();
    let table = succeed(command("compare quickxsort --runs 1 --input long").current_dir(&dir));
    assert!(table.contains("n = 1,"), "{table}");
}

#[test]
fn typed_sorts_have_times_and_heap_but_no_counts() {
    let document = json(
        "compare quickxsort-typed quickxsort --n 3000 --runs 1 --metric comparisons --pattern random,few:4000000000,adversary \
         --element u32,u64,log,pointer,string,pair,large,i16,f32,f64,record",
    );
    assert_eq!(numbers(&document, "/heap_bytes"), [0.0; 2 * 3 * 11]);
    assert!(
        column(&document, "/comparisons/mean")
            .chunks(2)
            .all(|pair| pair[0].is_null() && pair[1].is_number())
    );
    assert_eq!(document["instruction_set"], quickxsort::instruction_set());
    let document =
        json("compare std-cached-key quickxsort-typed --element lowercase --n 99 --runs 1");
    assert!(
        numbers(&document, "/time/ratio")
            .iter()
            .chain(&numbers(&document, "/heap_bytes"))
            .all(|&x| x > 0.0)
    );
}

#[test]
fn the_default_rows_are_those_that_apply() {
    let sorts = |flags: &str| {
        column(&json(&format!("compare --n 99 --runs 1 --metric comparisons {flags}")), "/sort")
    };
    assert!(sorts("").contains(&"quickxsort-typed".into()));
    assert_eq!(
        sorts("--top 5"),
        ["quickxsort-frugal", "quickxsort", "quickxsort-typed", "std-unstable"]
    );
    assert_eq!(sorts("--element i16").len(), 5);
}

#[test]
fn a_selection_is_counted_and_checked_on_its_ranks() {
    let call =
        "compare quickxsort quickxsort-frugal std-unstable --n 5000 --runs 2 --element u32,string";
    assert_eq!(numbers(&json(&format!("{call} --rank 0")), "/comparisons/mean"), [4999.0; 6]);
    let document = json(&format!("{call} --rank median"));
    assert_eq!(numbers(&document, "/first_rank"), [2500.0; 6]);
    assert!(
        numbers(&document, "/comparisons/per_element")
            .iter()
            .all(|&each| (1.4..3.5).contains(&each))
    );
    assert_eq!(column(&document, "/comparisons/b")[0], Value::Null);
    assert!(text(&format!("{call} --top 10 --metric comparisons")).contains("n = 5,000, top 10"));
}

#[test]
fn a_tables_column_is_sorted_and_what_is_skipped_is_said() {
    let dir = tempfile::tempdir().unwrap();
    fs::write(dir.path().join("table"), "Stock\nname;price\nfig;2,5\nnut;\npear;10\n").unwrap();
    let call = "compare quickxsort --runs 1 --input table --numeric --column 2";
    let outcome = crate::finish(command(call).current_dir(&dir));
    assert!(outcome.stdout.contains("n = 2,"), "{}", outcome.stderr);
    for phrase in ["title `Stock`", "header `price`", "1 of 3 cells", "decimal"] {
        assert!(outcome.stderr.contains(phrase), "{}", outcome.stderr);
    }
}

#[test]
fn deviations_are_those_of_single_arrays() {
    let call = "compare mergesort/median:1 mergesort/sqrt --n 2000 --runs 40 --metric comparisons-stddev,time-stddev";
    let document = json(call);
    let deviations = numbers(&document, "/comparisons/stddev");
    assert!(deviations[0] > 800.0 && deviations[1] < 150.0, "{deviations:?}");
    assert!(numbers(&document, "/time/stddev").iter().all(|&ns| ns > 0.0));
    assert!(text(call).contains(&format!(" {:.2} ", deviations[0] / 2000.0)));
    assert_eq!(column(&json("compare quicksort --n 99"), "/time/stddev"), [Value::Null]);
}

#[test]
fn predictions_are_exact_as_far_as_those_of_predict() {
    let document = json("compare mergesort --n 16384,16385 --runs 1 --metric comparisons");
    let predicted = column(&json("predict mergesort --n 16384,16385"), "/b");
    assert_eq!(column(&document, "/comparisons/predicted_b"), predicted);
    assert_eq!(column(&document, "/comparisons/exact_b"), [predicted[0].clone(), Value::Null]);
    assert_eq!(column(&document, "/comparisons/limit_b")[0], predicted[1]);
}

#[test]
fn no_built_in_cost_is_called_wrong_however_poor_the_composition() {
    let call = "compare --x all --base none,straight-insertion:200,combination --sampling median:1,power:0.95 \
                weak-heapsort external-mergesort merge-insertion --n 5,300 --runs 1 --metric comparisons";
    assert_eq!(json(call)["warnings"], serde_json::json!([]));
}

#[test]
fn a_base_case_that_throws_an_inherited_order_away_is_named() {
    let call = "compare --base merge-insertion:800,binary-insertion,none --sampling inherited,sqrt --n 999 --runs 1";
    let notes = column(&json(call), "/note");
    assert!(notes[0].as_str().unwrap().contains("merge-insertion throws away"));
    assert!(notes[1..].iter().all(Value::is_null), "{notes:?}");
    assert!(
        text(call).contains("throws away")
            && text("predict mergesort/merge-insertion/inherited").contains("throws")
    );
}

#[test]
fn mergesort_with_a_heap_buffer_takes_a_base_case() {
    let document =
        json("compare external-mergesort external-mergesort/merge-insertion --n 40000 --runs 2");
    let (b, predicted) =
        (numbers(&document, "/comparisons/b"), numbers(&document, "/comparisons/predicted_b"));
    assert!(
        b[1] < -1.39 && (0..2).all(|i| (b[i] - predicted[i]).abs() < 0.02),
        "{b:?} {predicted:?}"
    );
    assert_eq!(numbers(&document, "/heap_bytes"), [80_000.0; 2]);
}
