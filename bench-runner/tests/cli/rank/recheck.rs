//! A judge that is sometimes wrong.

use std::collections::HashSet;

use super::folder::{Folder, evens, sorted_evens, stop};
use crate::{finish, succeed};

/// It errs on one pair in twenty, whichever item is first, and stalls once if `stall` counts its questions.
const JUDGE: &str = r#"--stream -- sh -c 'while read a && read b; do
    echo $a $b >> log; i=$((i + 1)); [ $i = ${stall:-0} ] && sleep 60
    hash=$(( (a * a * a + b * b * b + 7919 * a * b) % 65521 )); wrong=$(( hash * hash % 65521 % 20 == 0 ))
    echo $(( 1 + ((a > b) != wrong) )); done'"#;

fn out_of_order(result: &str) -> usize {
    let keys = Vec::from_iter(
        result.lines().filter_map(|line| line.rsplit(',').next()?.parse::<u32>().ok()),
    );
    assert_eq!(keys.len(), 100);
    (0..keys.len()).map(|i| keys[i..].iter().filter(|&&key| key < keys[i]).count()).sum()
}

fn assert_no_pair_twice(kept: &str) {
    let pair = |line| {
        let line: serde_json::Value = serde_json::from_str(line).unwrap();
        let [a, b] = ["first", "second"].map(|side| line[side].to_string());
        if a < b { (a, b) } else { (b, a) }
    };
    assert_eq!(HashSet::<_>::from_iter(kept.lines().map(pair)).len(), kept.lines().count());
}

#[test]
fn a_run_that_is_killed_twice_still_mends_the_order() {
    let (folder, call) =
        (Folder::with(evens(100)), format!("--answers kept --recheck 50 --format csv {JUDGE}"));
    for (stall, logged) in [(300, 300), (350, 650)] {
        stop(folder.start(&call.replace("${stall:-0}", &stall.to_string()), "log", logged), "KILL");
    }
    let outcome = finish(&mut folder.rank(&call));
    assert!(out_of_order(&outcome.stdout) <= 40, "{}", out_of_order(&outcome.stdout));
    assert!(
        outcome.stderr.contains("answers are contradicted") && outcome.stderr.lines().count() == 6
    );
    let (kept, all) = (folder.read("kept"), folder.count("kept"));
    assert_eq!(
        kept.matches("recheck").count(),
        (all - kept.matches("recheck").count()).div_ceil(2)
    );
    assert_no_pair_twice(&kept);
    // The result stays, with the flag or without.
    assert_eq!(succeed(&mut folder.rank(&call)), outcome.stdout);
    assert_eq!(succeed(&mut folder.rank("--answers kept --format csv -- false")), outcome.stdout);
    assert_eq!(folder.count("kept"), all);
}

#[test]
fn it_can_be_added_to_a_finished_ranking_and_raised() {
    let folder = Folder::with(evens(100));
    let run = |flags: &str| {
        let result = succeed(&mut folder.rank(&format!("--answers kept {flags} {JUDGE}")));
        (result, folder.count("kept"))
    };
    let (believed, sort) = run("");
    let (mended, more) = run("--recheck 50 --jobs 4");
    assert!(out_of_order(&believed) > 150 && out_of_order(&mended) <= 40);
    assert_eq!((more, run("--recheck 100%").1), (sort + sort.div_ceil(2), 2 * sort));
    folder.write("items", format!("51\n{}", evens(100)));
    let added = run("--recheck 100").1;
    assert!(added <= 2 * (sort + 7) && run("--recheck 100 --jobs 2").1 == added);
    assert_no_pair_twice(&folder.read("kept"));
}

#[test]
fn right_answers_keep_their_order_whatever_the_list_and_flags() {
    let folder = Folder::with(evens(60));
    assert_eq!(folder.judged("--top 5 --recheck 50").0, sorted_evens(5));
    assert_eq!(folder.judged("--recheck 20").0, sorted_evens(60));
    folder.write("items", "40\n0\n100\n20\n80\n60\n");
    assert_eq!(folder.judged("--recheck 300").0, "0\n20\n40\n60\n80\n100\n");
    assert_no_pair_twice(&folder.read("kept"));
}
