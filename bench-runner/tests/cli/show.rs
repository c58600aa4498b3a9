//! Saved reports, their frontier, and the changes between two.

use std::fs;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::{Outcome, column, command, finish, numbers, succeed};

/// What each release printed for `compare mergesort std-unstable --n 100,200,400,9000 --runs 2 --format json`.
const RELEASED: [&str; 4] = [
    include_str!("reports/50bb15a.json"),
    include_str!("reports/a266101.json"),
    include_str!("reports/5165738.json"),
    include_str!("reports/155c4cf.json"),
];

struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &Value)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, document)| folder.write(name, document.to_string()));
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn run(&self, call: &str) -> Outcome {
        finish(command(call).current_dir(&self.0))
    }

    fn text(&self, call: &str) -> String {
        succeed(command(call).current_dir(&self.0))
    }

    fn json(&self, call: &str) -> Value {
        serde_json::from_str(&self.text(&format!("{call} --format json"))).unwrap()
    }
}

/// A report at n = 1024 of these sorts, each with its b, its ratio of time and that one's spread.
fn report(rows: &[(&str, f64, f64, f64)]) -> Value {
    let row = |&(sort, b, ratio, spread): &(&str, f64, f64, f64)| {
        json!({
            "sort": sort, "element": "u32", "pattern": "random", "n": 1024, "runs": 10, "heap_bytes": 0,
            "comparisons": { "mean": 1024.0 * (10.0 + b), "b": b, "b_standard_error": 0.0004, "above_bound": b + 1.44 },
            "time": { "ns_per_element": 10.0 * ratio, "spread": 10.0 * ratio * spread, "ratio": ratio },
        })
    };
    json!({ "schema": 1, "seed": 1, "processor": "A", "baseline": rows[0].0, "rows": Vec::from_iter(rows.iter().map(row)) })
}

#[test]
fn a_saved_report_shows_as_the_fresh_one_did() {
    let folder = Folder::with(&[]);
    for flags in [
        "--n 300",
        "--n 64..256 --each-run",
        "--base combination:8..32 --n 300",
        "--n 300 --frontier",
    ] {
        let call = format!(
            "compare mergesort quickxsort {flags} --runs 3 --metric comparisons-stddev,comparisons"
        );
        let saved = folder.text(&format!("{call} --format json"));
        folder.write("r.json", &saved);
        assert_eq!(folder.text("show r.json --format json"), saved);
        for format in ["table", "csv", "markdown", "latex"] {
            let fresh = folder.text(&format!("{call} --format {format} --plot fresh.svg"));
            assert_eq!(
                folder.text(&format!("show r.json --format {format} --plot saved.svg")),
                fresh
            );
        }
        assert!(folder.read("fresh.svg") == folder.read("saved.svg"));
    }
    let document = folder.json("compare 'QuickMergesort (MI)' --n 9");
    assert_eq!(document["command"], "quickxsort compare 'QuickMergesort (MI)' --n 9 --format json");
    assert!(document["date"].as_str().unwrap().parse::<jiff::Timestamp>().is_ok());
}

#[test]
fn the_report_of_every_release_opens_whole() {
    let folder = Folder::with(&[]);
    folder.write(
        "now.json",
        folder.text("compare mergesort std-unstable --n 100,200,400,9000 --runs 2 --format json"),
    );
    for text in RELEASED {
        // PowerShell saves it so.
        folder.write(
            "r.json",
            Vec::from_iter(format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes)),
        );
        assert_eq!(folder.text("show r.json --format json"), text);
        assert!(folder.text("show r.json --plot p.svg").contains("9,000"));
        assert!(
            ["predicted exactly", "predicted limit"]
                .iter()
                .all(|line| folder.read("p.svg").contains(line))
        );
        assert_eq!(numbers(&folder.json("show r.json now.json"), "/change/time_ratio").len(), 8);
    }
}

#[test]
fn a_file_that_is_no_report_gets_its_cause() {
    let folder = Folder::with(&[]);
    let good = report(&[("a", 0.0, 1.0, 0.0)]).to_string();
    for (content, cause) in [
        (String::new(), "it is empty"),
        (folder.text("compare quicksort --n 9 --format csv"), "it is not JSON"),
        (folder.text("predict mergesort --format json"), "output of `predict`"),
        (folder.text("list --format json"), "output of `list`"),
        (good[..50].into(), "cut off"),
        (good.repeat(2), "malformed"),
        ("[1]".into(), "no field `schema`"),
        (r#"{"schema": 1, "seed": 1, "rows": []}"#.into(), "no rows"),
        (good.replace(r#""schema":1"#, r#""schema":2"#), "schema 2"),
        (good.replace("1024,", r#""many","#), "row 1: `n`: invalid type"),
        (good.replace("1024,", "18446744073709551615,"), "n is past the limit"),
        (good.replace("0.0004", "1e300"), "cannot have been measured"),
    ] {
        folder.write("r.json", content);
        let Outcome { status, stdout, stderr } = folder.run("show r.json");
        assert!(
            status == Some(2)
                && stdout.is_empty()
                && stderr.contains("r.json")
                && stderr.contains(cause),
            "{stderr}"
        );
    }
    folder.write("r.json", good.replace(r#""a""#, r#""\u001b[2J""#));
    assert!(!folder.text("show r.json").contains('\x1b'));
}

#[test]
fn a_time_is_marked_best_only_beyond_the_spreads_and_flagged_if_noisy() {
    let line = |rows: &[_], sweep: bool| {
        let mut document = report(rows);
        (document["metrics"], document["sweep"]) = (json!(["time"]), json!(sweep));
        let table = Folder::with(&[("r.json", &document)]).text("show r.json");
        String::from_iter(
            table
                .lines()
                .skip_while(|line| !line.starts_with("--"))
                .take_while(|line| !line.is_empty()),
        )
    };
    for sweep in [false, true] {
        assert!(line(&[("a", 0.0, 1.0, 0.02), ("b", 0.0, 0.9, 0.02)], sweep).contains("0.90*"));
        assert!(!line(&[("a", 0.0, 1.0, 0.06), ("b", 0.0, 0.9, 0.06)], sweep).contains(['*', '?']));
        let noisy = line(&[("a", 0.0, 1.0, 0.8), ("b", 0.0, 0.28, 0.5)], sweep);
        assert!(noisy.contains("0.28?") && !noisy.contains('*'), "{noisy}");
    }
}

#[test]
fn b_has_the_digits_that_its_error_supports() {
    let mut document = report(&[("a", -1.421_57, 1.0, 0.0), ("b", -0.8437, 1.0, 0.0)]);
    document["rows"][1]["comparisons"]["b_standard_error"] = json!(0.07);
    let table = Folder::with(&[("r.json", &document)]).text("show r.json");
    assert!(table.contains(" -1.4216*  0.0004 ") && table.contains(" -0.84     0.07 "), "{table}");
}

#[test]
fn the_frontier_keeps_what_no_other_row_beats_on_both() {
    let mut rows =
        vec![("fast", 0.5, 1.0, 0.0), ("beaten", 0.6, 1.1, 0.0), ("slow", -1.0, 9.0, 0.0)];
    let crowd = Vec::from_iter((0..12).map(|i| (format!("crowd-{i}"), f64::from(i) * 1e-4)));
    rows.extend(crowd.iter().map(|(name, step)| (&**name, -1.3 - step, 2.0 + step, 0.0)));
    let mut document = report(&rows);
    // In another table, nothing beats it.
    let mut other = document["rows"][1].clone();
    other["n"] = json!(2048);
    document["rows"].as_array_mut().unwrap().push(other);

    let folder = Folder::with(&[("r.json", &document)]);
    let frontier = folder.json("show r.json --frontier --plot p.svg");
    let kept = column(&frontier, "/sort");
    assert!(kept.len() == 14 && kept[0] == "fast" && kept[13] == "beaten", "{kept:?}");
    assert_eq!(frontier["beaten_rows"].as_array().unwrap().len(), 2);

    let svg = folder.read("p.svg");
    assert!(svg.matches("<circle").count() == 16 && !svg.contains("\nslow\n"));
    let height = |(name, _): &(String, f64)| -> i32 {
        let tag = svg.split(&format!("\n{name}\n")).next().unwrap().lines().last().unwrap();
        tag.split(" y=\"").nth(1).unwrap().split('"').next().unwrap().parse().unwrap()
    };
    assert!(crowd.windows(2).all(|pair| height(&pair[0]) - height(&pair[1]) >= 16));
}

#[test]
fn the_frontier_keeps_a_tie_and_a_row_without_counts_but_no_stopped_sort() {
    let mut document = report(&[
        ("a", 0.0, 1.0, 0.0),
        ("tie", 0.0, 2.0, 0.0),
        ("typed", 9.0, 9.0, 0.0),
        ("stopped", -1.0, 0.5, 0.0),
    ]);
    document["rows"][2]["comparisons"] = json!({});
    document["rows"][3]["over_budget"] = json!(true);
    let frontier = Folder::with(&[("r.json", &document)]).json("show r.json --frontier");
    assert_eq!(column(&frontier, "/sort"), ["a", "tie", "typed"]);
}

#[test]
fn two_reports_give_each_change_and_whether_it_exceeds_its_error() {
    let earlier = report(&[
        ("base", 0.0, 1.0, 0.01),
        ("same", -1.0, 2.0, 0.05),
        ("better", -1.0, 2.0, 0.01),
        ("gone", 0.0, 1.0, 0.0),
    ]);
    let mut later = report(&[
        ("base", 0.0, 1.0, 0.01),
        ("new", 0.0, 1.0, 0.0),
        ("better", -1.9, 1.0, 0.01),
        ("same", -1.0005, 2.1, 0.05),
    ]);
    // A machine that is slower for every sort changes no ratio.
    later["rows"][0]["time"]["ns_per_element"] = json!(30.0);
    let folder = Folder::with(&[("a.json", &earlier), ("b.json", &later)]);

    let document = folder.json("show a.json b.json --plot p.svg");
    let change = |row: usize| &document["rows"][row]["change"];
    assert!(
        change(0)["time_ratio"] == 1.0 && change(1).is_null() && change(2)["time_ratio"] == 0.5
    );
    assert!((change(2)["comparisons"].as_f64().unwrap() - 0.9).abs() < 1e-12);
    for (row, exceeds) in [(2, true), (3, false)] {
        assert!(
            ["comparisons", "time_ratio"]
                .iter()
                .all(|metric| change(row)["exceeds_error"][metric] == exceeds)
        );
    }
    assert!(
        document["only_in_earlier"][0]["sort"] == "gone"
            && document["only_in_later"][0]["sort"] == "new"
    );
    assert!(folder.read("p.svg").contains("time, later / earlier"));

    let Outcome { stdout, stderr, .. } = folder.run("show a.json b.json");
    for phrase in
        ["-10.000%*", "-50.0%*", "Only in the earlier report", "gone", "Only in the later report"]
    {
        assert!(stdout.contains(phrase), "{stdout}");
    }
    assert!(stdout.matches('*').count() == 2 && stderr.is_empty(), "{stdout}{stderr}");
    let csv = folder.text("show a.json b.json --format csv");
    assert_eq!(csv::Reader::from_reader(csv.as_bytes()).records().map(Result::unwrap).count(), 4);

    (later["processor"], later["baseline"]) = (json!("B"), json!("new"));
    folder.write("b.json", later.to_string());
    let stderr = folder.run("show a.json b.json").stderr;
    assert!(
        stderr.contains("processors differ, A and then B") && stderr.contains("baselines differ"),
        "{stderr}"
    );
}

#[test]
fn a_plot_fits_a_page_however_many_rows_it_has() {
    let names = Vec::from_iter((0..200).map(|i| format!("mergesort/binary-insertion:{i}/sqrt")));
    let rows = Vec::from_iter(
        names.iter().zip(1..).map(|(name, i)| (&**name, f64::from(i * i), f64::from(i), 0.1)),
    );
    for (count, most) in [(15, 540), (200, 1358)] {
        let folder = Folder::with(&[("r.json", &report(&rows[..count]))]);
        folder.text("show r.json --plot p.svg");
        let svg = folder.read("p.svg");
        let height: u32 =
            svg.split("height=\"").nth(1).unwrap().split('"').next().unwrap().parse().unwrap();
        assert!(height <= most && svg.contains("Left out") == (count == 200), "{height}");
    }
}
