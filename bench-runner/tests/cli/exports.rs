//! Formats, plots and pipes.

use std::fs;

use crate::{command, finish, json, numbers, plot, succeed, text};

#[test]
fn tables_fit_100_columns_and_keep_labels_whole() {
    let long =
        "mergesort-boustrophedon/merge-insertion-simplified:400/pseudomedian:25/median-of-medians";
    for call in [
        "list",
        "reproduce",
        "reproduce variances --runs 2 --seed 3",
        "compare --n 2000 --runs 2",
        "compare --n 1000..2000 --runs 1",
        &format!("compare {long} std-stable --n 2000 --runs 2"),
        &format!("predict {long} mergesort --n 100"),
    ] {
        let text = finish(&mut command(call)).stdout;
        assert!(
            text.lines().count() > 4 && text.lines().all(|line| line.chars().count() <= 100),
            "{text}"
        );
        assert!(!text.contains('\x1b') && text.contains(long) == call.contains(long));
    }
}

#[test]
fn a_file_name_stays_text_everywhere() {
    let (dir, name) = (tempfile::tempdir().unwrap(), "=1+1,<b>&*a*|[x]");
    fs::write(dir.path().join(name), "b\na\nc\n").unwrap();
    let export = |flags| {
        succeed(
            command(&format!("compare quickxsort --runs 1 --input '{name}' {flags}"))
                .current_dir(&dir),
        )
    };
    assert!(export("--format csv").contains(&format!(",\"'{name}\",")));
    assert!(export("--format markdown --plot p.svg").contains(r"=1+1,&lt;b&gt;&amp;\*a\*\|\[x\]"));
    assert!(
        export("--format latex")
            .contains(r"=1+1,\textless{}b\textgreater{}\&{*}a{*}\textbar{}{[}x]")
    );
    assert!(fs::read_to_string(dir.path().join("p.svg")).unwrap().contains("=1+1,&lt;b&gt;&amp;"));
}

#[test]
fn a_plot_has_both_panels_and_every_row() {
    let dir = tempfile::tempdir().unwrap();
    for lengths in ["0", "2^6..2^8 --per-doubling 2"] {
        succeed(
            command(&format!("compare reinhardt --runs 1 --plot p.svg --n {lengths}"))
                .current_dir(&dir),
        );
    }
    let svg = fs::read_to_string(dir.path().join("p.svg")).unwrap();
    for phrase in ["reinhardt/none/median:3", "lower bound", "time per n lg n"] {
        assert!(svg.contains(phrase), "{phrase}");
    }
    // A marker is a fill and an outline.
    assert_eq!(svg.matches("<circle").count(), 2 * (2 * 5 + 1));
}

#[test]
fn a_plot_shows_errors_and_predictions_and_names_a_selections_ranks() {
    let plot = |call: &str| plot(&format!("{call} --n 64..256"));
    let lines = |svg: &str| svg.matches("<polyline").count();
    // A bar is a line and two caps, at each of three lengths.
    let [one, two] =
        [1, 2].map(|runs| plot(&format!("binary-insertion --metric time --runs {runs}")));
    let own = |svg: &str| svg.matches(r##"stroke="#0072B2""##).count();
    assert_eq!(own(&two) - own(&one), 9);
    let [predicted, not] =
        ["mergesort", "std-stable"].map(|sort| plot(&format!("{sort} --runs 1")));
    assert!(
        predicted.contains("predicted exactly at this n")
            && predicted.contains("predicted limit as n grows")
            && !not.contains("predicted")
            && lines(&predicted) > lines(&not) + 20
    );
    let svg = plot("quickxsort --rank median");
    assert!(svg.contains("u32, random, median") && svg.contains("time per element"));
}

#[test]
fn a_plot_has_bars_for_one_n_and_a_second_scale_for_what_a_far_sort_flattens() {
    let plot = |call: &str| plot(&format!("mergesort mergesort/sqrt {call}"));
    let bars = plot("-n 500 --metric time");
    // The background is the third rectangle.
    assert!(
        bars.matches("<rect").count() == 3 && !bars.contains("<circle") && bars.contains("n = 500")
    );
    for svg in [bars, plot("-n 64..256 --metric time")] {
        assert!(svg.contains("\n0\n") && !svg.contains("\n-"), "{svg}");
    }
    for (sorts, is_far) in [("reinhardt", false), ("straight-insertion", true)] {
        let svg = plot(&format!("{sorts} -n 64..512 --metric comparisons"));
        assert_eq!(svg.contains("without the farthest"), is_far);
    }
}

#[test]
fn a_sweep_is_one_table_with_a_line_for_each_length() {
    let call = "compare merge-insertion mergesort/sqrt --n 2^4..2^7 --runs 2";
    let table = text(&format!("{call} --format markdown"));
    let lines: Vec<&str> = table.lines().filter(|line| line.starts_with('|')).collect();
    assert_eq!(lines[0], "| n | merge-insertion b | ns/n | mergesort/none/sqrt b | ratio |");
    assert_eq!(lines.len(), 2 + 4);
    let [b, error] = ["b", "b_standard_error"]
        .map(|field| numbers(&json(call), &format!("/comparisons/{field}"))[7]);
    let decimals = quickxsort_harness::output::decimals_for(Some(error));
    assert!(
        lines[5].starts_with("| 128 |") && lines[5].contains(&format!("| {b:+.decimals$} |")),
        "{table}"
    );
}

#[test]
fn curves_differ_in_shape_as_well_as_colour() {
    let svg = plot("mergesort reinhardt quicksort --n 64,128 --runs 1 --metric time");
    let mut corners = Vec::from_iter(
        svg.lines()
            .filter(|line| line.starts_with("<polygon"))
            .map(|line| line.matches(',').count()),
    );
    corners.sort();
    corners.dedup();
    assert!(svg.contains("<circle") && corners == [3, 4], "{corners:?}");
}

#[test]
fn reproduce_draws_the_figures_of_its_tables_beside_their_reports() {
    let dir = tempfile::tempdir().unwrap();
    finish(command("reproduce base-cases --runs 2 --plot new/figures").current_dir(&dir));
    let folder = dir.path().join("new/figures");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
    let svg = fs::read_to_string(folder.join("base-cases.svg")).unwrap();
    assert!(
        svg.contains("b = (comparisons − n lg n) / n")
            && svg.contains("merge-insertion-simplified")
    );
    assert!(succeed(command("show base-cases.json").current_dir(&folder)).contains("8,192"));
}

#[test]
fn each_run_can_be_exported() {
    let call = "compare mergesort quickxsort-typed --n 300 --runs 3 --each-run";
    let document = json(call);
    let runs = document["each_run"].as_array().unwrap();
    let total: u64 = runs[..3].iter().map(|run| run["comparisons"].as_u64().unwrap()).sum();
    assert_eq!(document["rows"][0]["comparisons"]["mean"], total as f64 / 3.0);
    assert!(
        runs[5]["run"] == 3 && runs[5]["comparisons"].is_null() && runs[5]["nanoseconds"].is_f64()
    );
    let csv = text(&format!("{call} --format csv"));
    assert!(csv.starts_with("sort,element,pattern,n,run,comparisons,nanoseconds\n"));
    assert_eq!(csv.lines().count(), 1 + 6);
}

#[test]
fn a_plot_of_one_value_has_an_axis_around_it() {
    let dir = tempfile::tempdir().unwrap();
    succeed(
        command("compare quickxsort --n 2 --metric comparisons --plot p.svg").current_dir(&dir),
    );
    let svg = fs::read_to_string(dir.path().join("p.svg")).unwrap();
    assert!(svg.contains("\n-0.2\n") && svg.contains("\n-0.8\n"), "{svg}");
}

#[test]
fn every_command_has_every_format() {
    for call in ["list", "predict mergesort", "reproduce", "verify merge-insertion-small"] {
        let csv = text(&format!("{call} --format csv"));
        assert!(csv::Reader::from_reader(csv.as_bytes()).records().map(Result::unwrap).count() > 0);
        assert!(text(&format!("{call} --format markdown")).contains("\n| :-- |"));
        assert!(text(&format!("{call} --format latex")).contains("\\bottomrule"));
        assert!(json(call).is_object());
    }
    assert!(text("completions bash").contains("--per-doubling"));
}

#[test]
fn a_closed_pipe_is_quiet() {
    for call in ["list", "completions zsh", "compare quickxsort --n 9 --metric comparisons"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let outcome = finish(command(call).stdout(writer));
        assert_eq!((outcome.status, outcome.stderr.as_str()), (Some(0), ""));
    }
}

#[test]
fn only_a_debug_build_warns_about_its_times() {
    let stderr = finish(&mut command("compare quickxsort --n 9 --runs 1")).stderr;
    assert_eq!(stderr.contains("debug build"), cfg!(debug_assertions));
}
