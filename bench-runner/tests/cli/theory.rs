//! `predict` and `reproduce`.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use quickxsort_core::conformance::permutations;
use quickxsort_core::registry::{Observed, Registry};
use quickxsort_runner as _;
use serde_json::Value;

use crate::{column, command, finish, json, numbers, text};

fn assert_near(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance),
        "{found:?}, not {expected:?}"
    );
}

#[test]
fn predictions_are_the_papers() {
    let document =
        json("predict mergesort/none/median:1 mergesort-full reinhardt mergesort/combination/sqrt");
    assert_near(&numbers(&document, "/penalty"), &[0.9120, 0.5070, 0.2967, 0.0], 1e-4);
    assert_near(&numbers(&document, "/b"), &[-0.3407, -0.7456, -0.9560, -1.4106], 1e-4);
    assert_near(&numbers(&document, "/stddev_per_n"), &[0.6543, 0.3345, 0.2698, 0.0], 2e-4);
    assert_near(&numbers(&json("predict mergesort --alpha 1/4"), "/penalty"), &[0.2967], 1e-4);
}

#[test]
fn bounds_and_gaps_in_the_theory_are_named() {
    let document = json(
        "predict external-heapsort mergesort/merge-insertion:40 mergesort/none/exact std-unstable",
    );
    let notes = column(&document, "/note");
    for (note, phrase) in
        notes.iter().zip(["only bounds", "only bounds", "No theorem", "No theorem"])
    {
        assert!(note.as_str().unwrap().contains(phrase), "{note}");
    }
    assert_eq!(column(&document, "/b")[1..], [Value::Null, Value::Null, Value::Null]);
    let heapsort = ["b_low", "b_high"].map(|end| document["rows"][0][end].as_f64().unwrap());
    assert_near(&heapsort, &[1.05005 - 0.54305, 1.05005 + 0.54305], 1e-4);
}

#[test]
fn the_worst_case_is_the_greater_of_two_plays() {
    let guarded =
        ["", ":20", ":27", ":45"].map(|share| format!("mergesort/sqrt/in-place-mergesort{share}"));
    let document = json(&format!("predict {} merge-insertion", guarded.join(" ")));
    assert_near(&numbers(&document, "/worst_b"), &[2.74, 0.48, -0.32, -0.32, -1.33], 0.005);
    let unknown = json(
        "predict mergesort/sqrt mergesort/exact/in-place-mergesort:30 mergesort/median-of-medians:30",
    );
    assert!(column(&unknown, "/worst_b").iter().all(Value::is_null));
}

#[test]
fn the_recurrence_is_the_mean_and_deviation_over_all_permutations() {
    let x = ["mergesort/none/median:1", "mergesort", "mergesort-full", "mergesort/sqrt"];
    for label in x.into_iter().chain(["external-mergesort"]) {
        let sort = Registry::load().unwrap().sort(label).unwrap();
        let moments = |n| {
            let count = |mut v: Vec<u32>| {
                let calls = AtomicU32::new(0);
                sort.run::<Observed<u32>>(&mut v, &|a, b| {
                    calls.fetch_add(1, Relaxed);
                    a.cmp(b)
                });
                f64::from(calls.into_inner())
            };
            let counts = Vec::from_iter(permutations(n).map(count));
            let mean = |of: &dyn Fn(f64) -> f64| {
                counts.iter().map(|&c| of(c)).sum::<f64>() / counts.len() as f64
            };
            let first = mean(&|count| count);
            (first, mean(&|count| (count - first).powi(2)).sqrt())
        };
        let (means, deviations): (Vec<f64>, Vec<f64>) = (0..=8).map(moments).unzip();
        let predicted = json(&format!("predict {label} --n 0,1,2,3,4,5,6,7,8"));
        assert_near(&numbers(&predicted, "/comparisons"), &means, 1e-9);
        assert_near(&numbers(&predicted, "/stddev"), &deviations, 1e-6);
    }
}

#[test]
fn a_row_says_whether_it_is_exact_or_a_limit() {
    let call = "predict mergesort/sqrt mergesort/hybrid -n 1000,1e6";
    assert_eq!(column(&json(call), "/exact"), [true, false, false, false]);
    assert_near(&numbers(&json(call), "/b")[..2], &[-1.099, -1.2527], 0.001);
    let table = text(call);
    let rows = table.lines().filter(|line| line.ends_with(')'));
    assert!(rows.map(|row| row.contains(" limit ")).eq([false, true, true, true]), "{table}");
}

#[test]
fn the_bound_on_a_bad_case_gets_no_verdict() {
    let document = json("reproduce deviations --runs 5");
    assert!(column(&document, "/agrees").iter().all(Value::is_null));
    assert!(numbers(&document, "/greatest").iter().all(|b| (-1.3..0.0).contains(b)));
    assert_near(&numbers(&document, "/published_high"), &[5.09; 3], 0.005);
}

#[test]
fn compare_shows_a_prediction_that_it_meets() {
    let document =
        json("compare reinhardt/none/median:5 mergesort --n 200 --runs 3000 --metric comparisons");
    let error = numbers(&document, "/comparisons/b_standard_error")[1];
    assert_near(
        &numbers(&document, "/comparisons/b"),
        &numbers(&document, "/comparisons/predicted_b"),
        4.0 * error,
    );
    assert_near(&numbers(&json("predict mergesort --n 8192"), "/b"), &[-0.8476], 0.012);
}

#[test]
fn reproduce_agrees_or_exits_with_1() {
    let verdicts = column(&json("reproduce base-cases --runs 30"), "/verdict");
    assert!(verdicts.iter().all(|verdict| *verdict != "differs"));
    assert!(verdicts.contains(&"agrees".into()) && verdicts.contains(&"inconclusive".into()));
    // Two runs cannot estimate a variance, nor its error.
    let outcome = finish(&mut command("reproduce variances --runs 2"));
    assert!(
        outcome.status == Some(1)
            && outcome.stdout.contains("NO")
            && outcome.stderr.contains("disagree")
    );
}
