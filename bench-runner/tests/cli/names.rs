//! The ways to name a sort, and a length.

use crate::{column, command, finish, json};

fn label(name: &str) -> String {
    column(&json(&format!("predict '{name}'")), "/sort")[0].as_str().unwrap().into()
}

#[test]
fn the_papers_names_work_in_any_case() {
    for (name, ours) in [
        ("Mergesort", "mergesort/none/median:3"),
        ("Insertionsort", "binary-insertion"),
        ("MergeInsertion", "merge-insertion"),
        ("MI+IS", "combination"),
        ("BottomUpHeapsort", "bottom-up-heapsort"),
        ("WeakHeapsort", "weak-heapsort"),
        ("RelaxedWeakHeapsort", "relaxed-weak-heapsort"),
        ("InPlaceMergesort", "in-place-mergesort"),
        ("QuickHeapsort", "external-heapsort/none/sqrt"),
        ("Improved QuickHeapsort", "external-heapsort-improved/none/sqrt"),
        ("UltimateHeapsort", "ultimate-heapsort"),
        ("QuickMergesort", "mergesort/none/sqrt"),
        ("QuickMergesort (IS)", "mergesort/binary-insertion/sqrt"),
        ("QuickMergesort(MI)", "mergesort/merge-insertion/sqrt"),
        ("QuickMergesort-MI+IS", "mergesort/combination/sqrt"),
        ("WikiSort", "block-mergesort"),
        ("QuickWeakHeapsort", "external-weak-heapsort/none/sqrt"),
        ("ExternalWeakHeapsort", "external-weak-heapsort/none/median:3"),
        ("ExternalHeapsort/median-of-5", "external-heapsort/none/median:5"),
        ("Mergesort/MI/pseudomedian-of-9", "mergesort/merge-insertion/pseudomedian:9"),
        ("Mergesort/(1,2)-Insertion/median-of-√n", "mergesort/one-two-insertion/sqrt"),
        ("MergeInsertion/(1,2)-Insertionsort", "combination"),
        ("StraightInsertionsort", "straight-insertion"),
        ("InSituMergesort", "in-situ-mergesort"),
        ("Quicksort", "quicksort"),
        ("std::sort", "introsort"),
        ("std::stable_sort", "std-stable"),
        ("QuickMergesort/InPlaceMergesort", "mergesort/none/sqrt/in-place-mergesort"),
        ("Reinhardt/MergeInsertion:40/Median:5", "reinhardt/merge-insertion:40/median:5"),
    ] {
        for name in [name.into(), name.to_lowercase(), name.to_uppercase()] {
            assert_eq!(label(&name), ours);
        }
    }
}

#[test]
fn any_part_may_be_left_out() {
    for (name, whole) in [
        ("mergesort/sqrt", "mergesort/none/sqrt"),
        ("mergesort/median:5/none", "mergesort/none/median:5"),
        ("mergesort/mergesort-stopper", "mergesort/none/median:3/mergesort-stopper"),
        (
            "mergesort/combination/mergesort-stopper",
            "mergesort/combination/median:3/mergesort-stopper",
        ),
        ("mergesort/median-of-medians:30", "mergesort/none/median:3/median-of-medians:30"),
        ("mergesort/power:0.4", "mergesort/none/power:0.4"),
        ("mergesort/median-of-medians", "mergesort/none/median-of-medians"),
    ] {
        assert_eq!(label(name), whole);
    }
    assert!(finish(&mut command("predict mergesort/sqtr")).stderr.contains("`sqrt`"));
}

#[test]
fn sorts_may_be_parted_by_commas() {
    for call in ["compare --runs 1 -n 10", "predict -n 10"] {
        let document = json(&format!("{call} 'mergesort,(1,2)-Insertion' introsort, quicksort"));
        assert_eq!(
            column(&document, "/sort"),
            ["mergesort/none/median:3", "one-two-insertion", "introsort", "quicksort"]
        );
    }
}

#[test]
fn verify_takes_a_label_and_checks_each_part_once() {
    let document = json("verify mergesort-simple/merge-insertion-small:5/median:5 median:7");
    assert_eq!(
        column(&document, "/name"),
        ["mergesort-simple", "merge-insertion-small", "median:K"]
    );
}

#[test]
fn lengths_may_still_be_padded_with_zeros() {
    assert_eq!(column(&json("predict mergesort --n 064"), "/n"), [64]);
    assert_eq!(column(&json("predict mergesort --n 008,016 --n 1,0100"), "/n"), [8, 16, 1, 100]);
}

#[test]
fn a_comma_of_thousands_is_never_taken_for_a_list_in_silence() {
    for call in ["compare --n 1,000", "predict mergesort --n 131,072", "compare --n 8..9,000"] {
        let outcome = finish(&mut command(call));
        assert!(outcome.status == Some(2) && outcome.stderr.contains("as 1000"), "{call}");
    }
    assert!(finish(&mut command("predict mergesort --n 8,192")).stderr.contains("write 8192"));
    assert_eq!(finish(&mut command("predict mergesort --n 8,1920")).stderr, "");
}
