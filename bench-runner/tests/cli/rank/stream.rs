//! Judges that keep running, and judges that misbehave.

use super::folder::{Folder, evens, sorted_evens};
use crate::{finish, succeed};

const ANSWER: &str = "[ $a -lt $b ] && echo 1 || echo 2";

#[test]
fn one_judge_starts_for_each_job_and_gets_either_item_first() {
    let folder = Folder::with(evens(100));
    let judge = format!(
        "echo >> starts; while read a && read b; do echo $a $b >> log; {ANSWER}; done; echo >> ends"
    );
    assert_eq!(
        succeed(&mut folder.rank(&format!("--stream -- sh -c '{judge}'"))),
        sorted_evens(100)
    );
    // The item that is being inserted stays from one question to the next, but not on one side.
    let log = folder.read("log");
    let asked = Vec::from_iter(log.lines().map(|line| line.split_once(' ').unwrap()));
    let stays = asked.windows(2).filter(|two| two[0].0 == two[1].0 || two[0].1 == two[1].1).count();
    assert!((170..260).contains(&stays), "{stays} of {}", asked.len());
    assert_eq!([folder.count("starts"), folder.count("ends")], [1, 1]);
    assert_eq!(
        succeed(&mut folder.rank(&format!("--stream --jobs 3 -- sh -c '{judge}'"))),
        sorted_evens(100)
    );
    assert_eq!([folder.count("starts"), folder.count("ends")], [4, 4]);
}

#[test]
fn a_judge_that_stops_answering_ends_the_run_and_loses_nothing() {
    for (then, cause) in [
        ("exit 3", "ended (exit status: 3)"),
        ("kill -9 $$", "ended (signal: 9"),
        ("exec sleep 60 >&-", "closed its output"),
        ("sleep 20 2> /dev/null & exit", "ended (exit status: 0)"),
        ("read a; read b; echo maybe", "`maybe`, where"),
        ("read a; read b; printf \"1\\n2\\n\"; read a", "`1 2`, where"),
    ] {
        let folder = Folder::with(evens(20));
        let judge = format!("for i in 1 2 3 4 5; do read a; read b; {ANSWER}; done; {then}");
        let outcome =
            finish(&mut folder.rank(&format!("--answers kept --stream -- sh -c '{judge}'")));
        assert!(outcome.status == Some(1) && outcome.stderr.contains(cause), "{}", outcome.stderr);
        assert_eq!((folder.count("kept"), folder.judged("").0), (5, sorted_evens(20)));
    }
}

#[test]
fn long_items_block_no_pipe() {
    let folder = Folder::with(["a", "b"].map(|letter| letter.repeat(150_000) + "\n").concat());
    for flag in ["", "--stream"] {
        let outcome = finish(&mut folder.rank(&format!("{flag} -- cat")));
        assert!(outcome.status == Some(1) && outcome.stderr.contains("should print 1, 2 or ="));
        assert!(outcome.stderr.len() < 1000);
        assert_eq!(succeed(&mut folder.rank(&format!("{flag} -- echo ="))), folder.read("items"));
    }
    assert_eq!(succeed(&mut folder.rank("--format table -- echo =")).matches('b').count(), 150_000);
}

#[test]
fn a_judge_that_stalls_fails_at_the_timeout_and_loses_nothing() {
    let five = format!("for i in 1 2 3 4 5; do read a; read b; {ANSWER}; done");
    let once = format!("read a; read b; {ANSWER}; [ $(wc -l < kept) -lt 5 ] && exit");
    for (flag, judge) in [
        ("--stream", format!("{five}; exec sleep 600")),
        ("--stream", format!("{five}; read a; read b; printf 1; exec sleep 600")),
        ("", format!("{once}; exec sleep 600")),
        ("", format!("{once}; exec sleep 600 >&-")),
    ] {
        let folder = Folder::with(evens(20));
        let outcome = finish(
            &mut folder.rank(&format!("--answers kept --timeout 2 {flag} -- sh -c '{judge}'")),
        );
        assert!(
            outcome.status == Some(1)
                && outcome
                    .stderr
                    .contains("`, the judge did not finish within the --timeout of 2 s"),
            "{}",
            outcome.stderr
        );
        assert_eq!((folder.count("kept"), folder.judged("").0), (5, sorted_evens(20)));
    }
    for wrong in ["0 -- true", "-1 -- true", "soon -- true", "inf -- true", "5"] {
        assert_eq!(
            finish(&mut Folder::with("").rank(&format!("--timeout {wrong}"))).status,
            Some(2)
        );
    }
}

#[test]
fn a_judge_that_favours_a_side_is_reported_with_its_share() {
    for (answer, warning) in [
        ("echo 1", "it gave 1 in 100% of"),
        ("echo 2", "it gave 2 in 100% of"),
        (&format!("[ $(((a + b) % 3)) = 0 ] && echo 1 || {{ {ANSWER}; }}"), "it gave 1 in 6"),
        (ANSWER, ""),
        ("echo =", ""),
    ] {
        let judge = format!("while read a && read b; do {answer}; done");
        let outcome =
            finish(&mut Folder::with(evens(100)).rank(&format!("--stream -- sh -c '{judge}'")));
        assert!(
            outcome.status == Some(0) && outcome.stderr.contains(warning),
            "{}",
            outcome.stderr
        );
        assert_eq!(outcome.stderr.is_empty(), warning.is_empty());
    }
}
