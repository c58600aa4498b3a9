//! Answers files that are old, edited, or changed during a run.

use std::os::unix::fs::MetadataExt;
use std::os::unix::process::CommandExt;
use std::process::Command;

use super::folder::{Folder, JUDGE, evens, sorted_evens};
use crate::{finish, succeed};

fn line(answer: &str, first: &str, second: &str) -> String {
    format!(r#"{{"schema":1,"answer":"{answer}","first":"{first}","second":"{second}"}}"#) + "\n"
}

/// A judge that runs `at_5` before its fifth answer, and `at_10` before its tenth.
fn meddler(at_5: &str, at_10: &str) -> String {
    let meddle =
        format!("i=$((i + 1)); [ $i = 5 ] && {{ {at_5}; }}; [ $i = 10 ] && {{ {at_10}; }}");
    format!(
        "--answers kept --stream -- sh -c 'while read a && read b; do {meddle}; [ $a -lt $b ] && echo 1 || echo 2; done'"
    )
}

#[test]
fn a_file_of_the_first_release_opens_whole_and_its_questions_stay() {
    let (folder, released) =
        (Folder::with(include_str!("5165738.txt")), include_str!("5165738.jsonl"));
    let typed = "1\n2\n2\nu\n1\n=\n2\n1\n1\n2\n2\n1\n2\n1\n1\n2\n2\n2\n1\n1\n2\n";
    let result = folder.typed("--answers new", typed).stdout;
    assert_eq!(folder.read("new"), released);
    folder.write("kept", released);
    assert_eq!(succeed(&mut folder.rank("--answers kept -- false")), result);
    assert_eq!(
        (result.as_str(), folder.read("kept").as_str()),
        (include_str!("5165738.out"), released)
    );
}

#[test]
fn of_two_answers_on_a_pair_the_later_stands() {
    let folder = Folder::with("a\nb\n");
    for (later, result) in [
        (line("second", "a", "b"), "b\na\n"),
        (line("first", "b", "a"), "b\na\n"),
        (line("first", "b", "a") + &line("undo", "a", "b"), "a\nb\n"),
    ] {
        folder.write("kept", line("first", "a", "b") + &later);
        let outcome = finish(&mut folder.rank("--answers kept -- false"));
        assert_eq!((&*outcome.stdout, &*outcome.stderr), (result, ""));
    }
}

#[test]
fn a_cycle_is_reported_without_a_flag() {
    let folder = Folder::with("a\nb\nc\n");
    for (last, cycle) in
        [("first", "`c` < `a` < `b` < `c`"), ("equal", "`b` < `c` = `a` < `b`"), ("second", "")]
    {
        folder.write(
            "kept",
            line("first", "a", "b") + &line("first", "b", "c") + &line(last, "c", "a"),
        );
        let outcome = finish(&mut folder.rank("--answers kept -- false"));
        assert!(outcome.status == Some(0) && outcome.stderr.contains(cycle), "{}", outcome.stderr);
        assert_eq!(outcome.stderr.contains("contradict each other"), !cycle.is_empty());
    }
}

#[test]
fn no_answer_is_lost_to_an_editor() {
    let whole = Folder::with(evens(12));
    whole.judged("");
    for (at_5, at_10) in [
        ("true", "mv kept old"),
        ("true", "rm kept"),
        ("true", "cp kept new; mv new kept"),
        ("cp kept buffer", "mv buffer kept"),
        ("cp kept buffer", "cat buffer > kept"),
        (": > kept", "printf %s \"$(cat kept)\" > new; cat new > kept"),
    ] {
        let folder = Folder::with(evens(12));
        assert_eq!(succeed(&mut folder.rank(&meddler(at_5, at_10))), sorted_evens(12));
        assert_eq!(folder.read("kept"), whole.read("kept"), "{at_10}");
    }
}

#[test]
fn an_edit_during_a_run_stays() {
    let folder = Folder::with(evens(12));
    folder.write("more", line("first", "x", "y"));
    succeed(&mut folder.rank(&meddler("cat more >> kept", "sed 1d kept > new; mv new kept")));
    assert!(folder.read("kept").contains(&folder.read("more")));
    let whole = Folder::with(evens(12));
    assert_eq!(folder.count("kept"), whole.judged("").1);
}

#[test]
fn answers_go_beside_a_file_that_has_become_something_else() {
    let folder = Folder::with(evens(12));
    let outcome = finish(&mut folder.rank(&meddler("echo notes > kept", "true")));
    assert!(
        outcome.status == Some(1) && outcome.stderr.ends_with("are in kept.saved.\n"),
        "{}",
        outcome.stderr
    );
    assert_eq!((folder.read("kept"), folder.count("kept.saved")), ("notes\n".into(), 5));
}

#[test]
fn a_file_that_is_touched_while_judges_start_stays_ours() {
    let folder = Folder::with(evens(60));
    let judge = "read a; read b; touch kept; [ $a -lt $b ] && echo 1 || echo 2";
    let result = succeed(&mut folder.rank(&format!("--answers kept --jobs 8 -- sh -c '{judge}'")));
    assert_eq!(folder.judged(""), (result, 0));
}

#[test]
fn a_read_only_file_is_refused_only_if_a_question_is_left() {
    let folder = Folder::with(evens(10));
    folder.judged("");
    folder.write("kept", folder.read("kept") + r#"{"schema":1,"ans"#);
    folder.write("log", "");
    // Root may write to any file, so another user then runs a copy of the command.
    let script = "cp \"$0\" quickxsort && chmod 755 . quickxsort && chmod 644 items && chmod 444 kept && chmod 666 log";
    succeed(
        Command::new("sh")
            .args(["-c", script, env!("CARGO_BIN_EXE_quickxsort")])
            .current_dir(folder.0.path()),
    );
    let (before, owner) = (folder.read("kept"), folder.0.path().metadata().unwrap().uid());
    let run = || {
        let mut command = Command::new(folder.0.path().join("quickxsort"));
        command.args(folder.rank(&format!("--answers kept {JUDGE}")).get_args());
        finish(command.current_dir(folder.0.path()).uid(if owner == 0 { 65_534 } else { owner }))
    };
    assert_eq!(run().stdout, sorted_evens(10));
    folder.write("items", format!("5\n{}", evens(10)));
    let refused = run();
    assert!(refused.status == Some(2) && refused.stderr.contains("cannot keep answers in kept"));
    assert_eq!((folder.read("kept"), folder.count("log")), (before, 0));
}
