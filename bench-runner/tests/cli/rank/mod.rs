//! `rank`, with answers on standard input and with shell scripts for judges.

#![cfg(unix)]

mod folder;
mod formats;
mod keys;
mod recheck;
mod store;
mod stream;

use std::process::Command;

use crate::{Outcome, finish, succeed};
use folder::{Folder, JUDGE, evens, lines, sorted_evens, stop};

#[test]
fn nothing_is_asked_that_the_file_answers_or_implies() {
    for jobs in ["", "--jobs 4"] {
        let folder = Folder::with(evens(100));
        let (result, asked) = folder.judged(jobs);
        assert!(result == sorted_evens(100) && asked <= 560 && asked == folder.count("kept"));
        for args in ["", "--jobs 9", "--top 100"] {
            assert_eq!(folder.judged(args), (sorted_evens(100), 0));
        }
        folder.write("items", format!("51\n{}", evens(100)));
        let (result, asked) = folder.judged(jobs);
        assert!(result.contains("\n50\n51\n52\n") && asked <= 7, "{asked}");
        folder.write("items", lines((0..20).rev().map(|i| 10 * i)));
        assert_eq!(folder.judged(jobs), (lines((0..20).map(|i| 10 * i)), 0));
    }
}

#[test]
fn the_first_few_take_few_questions() {
    let folder = Folder::with(evens(100));
    let (result, asked) = folder.judged("--top 3 --jobs 8");
    assert!(result == "0\n2\n4\n" && asked <= 115, "{asked}");
    assert_eq!(folder.judged("--top 2"), ("0\n2\n".into(), 0));
    folder.write("items", format!("1\n{}", evens(100)));
    assert_eq!(folder.judged("--top 3"), ("0\n1\n2\n".into(), 2));
    assert_eq!(folder.judged("--top 4"), ("0\n1\n2\n4\n".into(), 0));
}

#[test]
fn a_kill_or_ctrl_c_at_any_moment_loses_no_kept_answer() {
    let whole = Folder::with(evens(60));
    whole.judged("--jobs 3");
    let folder = Folder::with(evens(60));
    for (round, signal) in ["KILL", "INT"].into_iter().cycle().take(8).enumerate() {
        let before = folder.read("kept");
        stop(folder.start(&format!("--answers kept --jobs 3 {JUDGE}"), "kept", 25 * round), signal);
        assert!(folder.read("kept").starts_with(&before));
    }
    assert_eq!(folder.judged("--jobs 3").0, sorted_evens(60));
    assert!(folder.count("kept") <= whole.count("kept"));
}

#[test]
fn a_torn_last_line_is_asked_again() {
    let folder = Folder::with(evens(10));
    folder.judged("");
    let whole = folder.read("kept");
    for (cut, asked) in [(1, 0), (2, 1), (40, 1)] {
        folder.write("kept", &whole[..whole.len() - cut]);
        assert_eq!(folder.judged(""), (sorted_evens(10), asked));
        assert_eq!(folder.read("kept").trim_end(), whole.trim_end());
    }
}

#[test]
fn a_full_disk_stops_the_run_and_leaves_whole_lines() {
    let folder = Folder::with(evens(30));
    let script =
        format!("trap '' XFSZ; ulimit -f 2; exec \"$0\" rank items --answers kept {JUDGE}");
    let mut limited = Command::new("sh");
    limited.args(["-c", &script, env!("CARGO_BIN_EXE_quickxsort")]).current_dir(folder.0.path());
    let outcome = finish(&mut limited);
    assert!(outcome.status == Some(1) && outcome.stderr.contains("cannot write to kept"));
    let kept = folder.count("kept");
    assert!(kept > 10 && folder.read("kept").ends_with("}\n"));
    let (result, asked) = folder.judged("");
    assert_eq!((result, kept + asked), Folder::with(evens(30)).judged(""));
}

#[test]
fn an_undo_holds_after_a_restart() {
    let folder = Folder::with("a\nb\nc\n");
    let first = folder.typed("--answers kept", "u\n1\n\nu\nq\n");
    assert!(first.status == Some(1) && first.stdout.is_empty() && first.stderr.contains("in kept"));
    assert!(!first.stderr.contains("error"));
    let again = folder.typed("--answers kept", "2\n2\n2\n");
    assert_eq!(again.stdout, folder.typed("", "2\r\n2\r\n2").stdout);
    assert!(again.status == Some(0) && again.stdout != folder.typed("", "1\n2\n2\n").stdout);
}

#[test]
fn a_second_run_on_one_file_is_refused() {
    let folder = Folder::with(evens(10));
    let first = folder.start("--answers kept -- sh -c 'echo >> log; sleep 60'", "log", 1);
    let second = finish(&mut folder.rank(&format!("--answers kept {JUDGE}")));
    stop(first, "KILL");
    assert!(second.status == Some(1) && second.stderr.contains("another run"));
    assert_eq!(folder.judged("").0, sorted_evens(10));
}

#[test]
fn a_file_that_is_something_else_is_not_written_to() {
    let folder = Folder::with("4\n2");
    for (name, cause) in
        [("items", "not an answers file"), (".", "regular"), ("no/kept", "cannot keep")]
    {
        let outcome = finish(&mut folder.rank(&format!("--answers {name} {JUDGE}")));
        assert!(outcome.status == Some(2) && outcome.stderr.contains(cause), "{}", outcome.stderr);
    }
    assert_eq!((folder.read("items"), folder.count("log")), ("4\n2".into(), 0));
}

#[test]
fn a_judge_that_fails_is_named_with_its_pair() {
    let folder = Folder::with("tea\ncoffee\n");
    for (judge, cause) in [
        ("false", "failed"),
        ("true", "nothing"),
        ("echo tea", "`tea`, where"),
        ("yes 1", "`1 1"),
        ("./none", "start"),
    ] {
        let Outcome { status, stdout, stderr } = finish(&mut folder.rank(&format!("-- {judge}")));
        assert!(status == Some(1) && stdout.is_empty() && stderr.contains(cause), "{stderr}");
        assert!(stderr.contains("`tea`") && stderr.contains("`coffee`"));
    }
}

#[test]
fn answers_that_were_under_way_are_kept() {
    let folder = Folder::with(evens(20));
    let judge = "mkdir first 2> /dev/null && exit 3; sleep 0.5; echo 1";
    let outcome =
        finish(&mut folder.rank(&format!("--answers kept --top 1 --jobs 4 -- sh -c '{judge}'")));
    assert!(outcome.status == Some(1) && folder.count("kept") >= 3, "{}", outcome.stderr);
}

#[test]
fn odd_lists_do_what_one_expects() {
    for (items, expected) in
        [("", ""), ("\n \n", ""), ("tea", "tea\n"), ("tea\r\ntea\r\n", "tea\ntea\n")]
    {
        assert_eq!(succeed(&mut Folder::with(items).rank("")), expected);
    }
    assert_eq!(Folder::with("3\n1\n3\n2\n").judged("--top 3").0, "1\n2\n3\n");
    assert_eq!(Folder::with("b\nc\na\n").typed("", "=\n=\n").stdout, "b\nc\na\n");

    let folder = Folder::with("name,price\n\"two\nlines\",1\n\u{1b}[2J$(touch x),2\n");
    let asked = folder.typed("--column name", "perhaps\n");
    assert!(asked.status == Some(1) && asked.stderr.contains("`perhaps` is no answer"));
    assert!(asked.stderr.contains("no answer will be kept") && !asked.stderr.contains('\u{1b}'));
    let result =
        succeed(&mut folder.rank("--column name --answers kept -- sh -c 'cat > log; echo ='"));
    assert_eq!((&*result, folder.count("log")), ("two lines\n\u{1b}[2J$(touch x)\n", 2));
    assert_eq!(succeed(&mut folder.rank("--column name --answers kept -- false")), result);
}
